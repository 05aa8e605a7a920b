package dev.vitrine.page.share;

import dev.vitrine.page.dom.Browser;
import dev.vitrine.page.dom.Element;
import org.teavm.jso.file.Blob;

/** Hands a file to the person, named after the model. */
public final class Downloads {
  private Downloads() {}

  public static void save(Blob content, String modelName, String extension) {
    int dot = modelName.lastIndexOf('.');
    Element link = Element.byId("download");
    // The browser reads the file after the click, so each address lives until the next.
    Browser.forgetAddress(link.data("address"));
    String address = Browser.addressOf(content);
    link.setAttribute("data-address", address);
    link.setAttribute("href", address);
    link.setAttribute("download", (dot > 0 ? modelName.substring(0, dot) : modelName) + extension);
    link.click();
  }
}
