package dev.vitrine.page.shell;

import dev.vitrine.page.dom.Browser;
import dev.vitrine.page.dom.Listener;
import dev.vitrine.page.element.ViewerElement;

/** Tells a click on the picture from the end of a drag, and from a click on a panel. */
public final class PictureClicks {
  private static final double LONGEST_SLIP = 5;

  private final ViewerElement viewer;
  private double pressX;
  private double pressY;

  public PictureClicks(ViewerElement viewer) {
    this.viewer = viewer;
  }

  public void connect() {
    Browser.capture(
        "pointerdown",
        event -> {
          pressX = event.getClientX();
          pressY = event.getClientY();
        });
  }

  /** The type is {@code click} or {@code dblclick}. */
  public void on(String type, Listener listener) {
    viewer.on(
        type,
        event -> {
          boolean still =
              Math.hypot(event.getClientX() - pressX, event.getClientY() - pressY) <= LONGEST_SLIP;
          if (still && event.getTarget().matches("vitrine-viewer") && viewer.isLoaded()) {
            listener.handle(event);
          }
        });
  }
}
