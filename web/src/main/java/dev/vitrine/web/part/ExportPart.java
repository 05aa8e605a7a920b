package dev.vitrine.web.part;

import dev.vitrine.export.Export;
import dev.vitrine.web.io.BrowserScheduler;
import dev.vitrine.web.json.BrowserJson;
import org.teavm.jso.JSExport;

/** export.js. */
public final class ExportPart {
  private ExportPart() {}

  @JSExport
  public static Inbox serve(Inbox engine) {
    return WorkerPart.serve(Export.service(BrowserJson::parse, new BrowserScheduler()), engine);
  }
}
