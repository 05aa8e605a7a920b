package dev.vitrine.web.part;

import dev.vitrine.trace.geometry.ScenePacker;
import org.teavm.jso.JSExport;

/** tracer-tree.js. */
public final class TracerTreePart {
  private TracerTreePart() {}

  @JSExport
  public static Inbox serve(Inbox engine) {
    return WorkerPart.serve(ScenePacker.service(), engine);
  }
}
