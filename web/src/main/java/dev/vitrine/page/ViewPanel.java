package dev.vitrine.page;

import dev.vitrine.page.dom.Browser;
import dev.vitrine.page.dom.Element;
import dev.vitrine.page.element.Viewer;

/** The standard views and full screen. */
final class ViewPanel {
  private final Viewer viewer;

  ViewPanel(Viewer viewer) {
    this.viewer = viewer;
  }

  void connect() {
    for (Element button : Element.body().findAll("[data-orbit]")) {
      button.on(
          "click",
          event -> {
            viewer.setAttribute("camera-target", "auto auto auto");
            viewer.setAttribute("camera-orbit", button.data("orbit"));
          });
    }
    Element fullScreen = Element.byId("full-screen");
    fullScreen.show(Browser.offersFullScreen());
    fullScreen.on("click", event -> Browser.toggleFullScreen());
  }
}
