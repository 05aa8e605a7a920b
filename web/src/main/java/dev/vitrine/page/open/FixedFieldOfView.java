package dev.vitrine.page.open;

import dev.vitrine.page.element.ViewerElement;
import dev.vitrine.page.text.Figures;
import java.util.Map;

/**
 * Pins the field of view, so that zooming moves the camera and nothing else. A pinned angle is
 * exact, so the page itself widens it in a tall window, where the model would be cut off at the
 * sides.
 */
final class FixedFieldOfView {
  private static final String MIN = "min-field-of-view";
  private static final String MAX = "max-field-of-view";
  private static final double HALF_ANGLE = Math.toRadians(15);

  private final ViewerElement viewer;
  private String pinned = "";

  FixedFieldOfView(ViewerElement viewer) {
    this.viewer = viewer;
  }

  void connect() {
    viewer.onResize(event -> refit());
  }

  Map<String, String> limitsFor(Map<String, String> view) {
    String asked = view.get("field-of-view");
    pinned = asked == null ? fitting() : asked;
    return Map.of(MIN, pinned, MAX, pinned);
  }

  /** Whoever opens a link has a window of their own. */
  void omitFrom(Map<String, String> view) {
    view.remove(MIN, pinned);
    view.remove(MAX, pinned);
  }

  private void refit() {
    boolean ours =
        pinned.equals(viewer.getAttribute(MIN)) && pinned.equals(viewer.getAttribute(MAX));
    if (!ours || viewer.hasAttribute("field-of-view") || fitting().equals(pinned)) {
      return;
    }
    if (viewer.isLoaded()) {
      // A change of limits sends the camera back to its attribute.
      viewer.setAttribute("camera-orbit", viewer.pose().orbitAttribute());
    }
    limitsFor(Map.of()).forEach(viewer::setAttribute);
  }

  private String fitting() {
    double tallness = Math.max(1, viewer.getClientHeight() / Math.max(1, viewer.getClientWidth()));
    return Figures.fixed(Math.toDegrees(2 * Math.atan(Math.tan(HALF_ANGLE) * tallness)), 0) + "deg";
  }
}
