package dev.vitrine.web.part;

import dev.vitrine.splat.paint.SplatPainter;
import org.teavm.jso.JSExport;

/** splats.js. */
public final class SplatsPart {
  private SplatsPart() {}

  @JSExport
  public static PainterLine open(PainterPart.Host host) {
    return PainterPart.open(host, SplatPainter::new);
  }
}
