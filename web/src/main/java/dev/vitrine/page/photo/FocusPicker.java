package dev.vitrine.page.photo;

import dev.vitrine.page.dom.Element;
import dev.vitrine.page.dom.Event;
import dev.vitrine.page.element.Hit;
import dev.vitrine.page.element.ViewerElement;
import dev.vitrine.page.shell.Panels;
import dev.vitrine.page.shell.PictureClicks;
import dev.vitrine.page.shell.Toast;
import dev.vitrine.page.space.Vector;

/** Focuses the lens on a point of the model: one that is clicked, or the one in the middle. */
public final class FocusPicker {
  private static final String FOCUS = "camera-focus";
  private static final String APERTURE = "camera-aperture";

  /** With no aperture all is sharp, and focusing would show nothing. */
  private static final String FIRST_APERTURE = "0.03";

  private final ViewerElement viewer;
  private final Element button = Element.byId("focus-pick");
  private boolean picking;

  public FocusPicker(ViewerElement viewer) {
    this.viewer = viewer;
  }

  public void connect(Panels panels, PictureClicks clicks) {
    button.on("click", event -> setPicking(!picking));
    clicks.on("click", this::pick);
    panels.onSwitch(() -> setPicking(false));
    viewer.on("loadstart", event -> setPicking(false));
    Element.byId("focus-middle").on("click", event -> viewer.removeAttribute(FOCUS));
  }

  private void setPicking(boolean wanted) {
    picking = wanted;
    button.setAttribute("aria-pressed", Boolean.toString(wanted));
  }

  private void pick(Event click) {
    if (!picking) {
      return;
    }
    Hit hit = viewer.pick(click.getClientX(), click.getClientY());
    if (hit == null) {
      Toast.show("Click on the model to focus there.");
      return;
    }
    Vector point = hit.getPosition().toVector();
    viewer.setAttribute(FOCUS, viewer.pose().pointAttribute(point));
    if (!viewer.hasAttribute(APERTURE)) {
      viewer.setAttribute(APERTURE, FIRST_APERTURE);
    }
    viewer.toggleAttribute("path-tracing", true);
  }
}
