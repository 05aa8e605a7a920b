package dev.vitrine.web.part;

import dev.vitrine.trace.TracePainter;
import org.teavm.jso.JSExport;

/** tracer.js. */
public final class TracerPart {
  private TracerPart() {}

  @JSExport
  public static PainterLine open(PainterPart.Host host) {
    return PainterPart.open(host, TracePainter::new);
  }
}
