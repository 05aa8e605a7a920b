package dev.vitrine.web.part;

import dev.vitrine.usdz.Usdz;
import org.teavm.jso.JSExport;

/** usdz.js. */
public final class UsdzPart {
  private UsdzPart() {}

  @JSExport
  public static Inbox serve(Inbox engine) {
    return WorkerPart.serve(Usdz.service(new CanvasImageCodec()), engine);
  }
}
