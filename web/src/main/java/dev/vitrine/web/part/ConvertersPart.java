package dev.vitrine.web.part;

import dev.vitrine.convert.Converters;
import dev.vitrine.format.Conversion;
import dev.vitrine.web.io.BrowserScheduler;
import dev.vitrine.web.json.BrowserJson;
import org.teavm.jso.JSExport;

/** converters.js. */
public final class ConvertersPart {
  private ConvertersPart() {}

  @JSExport
  public static Inbox serve(Inbox engine) {
    return WorkerPart.serve(
        Conversion.service(
            Converters.all(new CanvasImageCodec(), BrowserJson::parse, new BrowserScheduler())),
        engine);
  }
}
