package dev.vitrine.render.frame;

import dev.vitrine.gpu.Rect;
import dev.vitrine.gpu.Target;
import dev.vitrine.scene.ViewWindow;
import dev.vitrine.scene.Viewpoint;

/**
 * One picture of a scene: from where, through which window, and where it goes.
 *
 * @param pixelRatio its pixels to a CSS pixel, which points are sized in
 * @param screenRatio the same for the screen. The denser that is, the fewer samples are needed
 */
public record View(
    Viewpoint viewpoint,
    ViewWindow window,
    Target target,
    Rect viewport,
    double pixelRatio,
    double screenRatio) {

  /** A centred view at the bottom left of a target, with a pixel for each of the screen's. */
  public static View of(Viewpoint viewpoint, Target target, int width, int height) {
    ViewWindow window = ViewWindow.centered((double) width / height);
    return new View(viewpoint, window, target, Rect.ofSize(width, height), 1, 1);
  }
}
