package dev.vitrine.scene;

/**
 * The part of a viewpoint's image plane that a picture shows, in units of its half height. An eye
 * of a headset and a tile of a large still have one that is off centre.
 */
public record ViewWindow(double left, double right, double bottom, double top) {
  public static ViewWindow centered(double aspect) {
    return new ViewWindow(-aspect, aspect, -1, 1);
  }

  public double height() {
    return top - bottom;
  }
}
