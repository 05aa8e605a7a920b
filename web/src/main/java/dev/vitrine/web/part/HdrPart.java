package dev.vitrine.web.part;

import dev.vitrine.hdr.HdrDecoding;
import dev.vitrine.web.io.BrowserScheduler;
import org.teavm.jso.JSExport;

/** hdr.js. */
public final class HdrPart {
  private HdrPart() {}

  @JSExport
  public static Inbox serve(Inbox engine) {
    return WorkerPart.serve(HdrDecoding.service(new BrowserScheduler()), engine);
  }
}
