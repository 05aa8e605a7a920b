package dev.vitrine.page.share;

import dev.vitrine.page.dom.Browser;
import dev.vitrine.page.dom.Element;

/** The link as a QR code, for a phone to take over from a desktop. */
final class PhoneCode {
  private boolean requested;

  void show(String link) {
    Element group = Element.byId("share-phone");
    group.show(Browser.isDesktop());
    if (!group.isShown()) {
      return;
    }
    Element.byId("share-code").setAttribute("text", link);
    if (!requested) {
      requested = true;
      Browser.when(
          Browser.runScript("qr-code.js"),
          done -> {},
          reason -> {
            requested = false;
            group.show(false);
          });
    }
  }
}
