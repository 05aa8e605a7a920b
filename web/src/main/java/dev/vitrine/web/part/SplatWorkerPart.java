package dev.vitrine.web.part;

import dev.vitrine.splat.work.SplatWork;
import org.teavm.jso.JSExport;

/** splat-worker.js. */
public final class SplatWorkerPart {
  private SplatWorkerPart() {}

  @JSExport
  public static Inbox serve(Inbox engine) {
    return WorkerPart.serve(new SplatWork(), engine);
  }
}
