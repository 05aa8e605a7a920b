package dev.vitrine.viewer;

import dev.vitrine.animation.Animator;
import dev.vitrine.async.Task;
import dev.vitrine.problem.Problem;
import dev.vitrine.render.Graphics;
import dev.vitrine.render.Renderer;

/** Where a viewer lives: it lends a device, shows frames, and hears the news. */
public interface Host extends Animator.Listener {
  /**
   * The shared graphics; the task waits while the context is lost, and fails if there can be none.
   */
  Task<Graphics> graphics();

  /** Asks for one call of {@link Viewer#frame}, at the next tick of whatever clock the host has. */
  void requestFrame();

  /** Has the renderer present its last frame, and puts that on screen. */
  void show(Renderer renderer);

  void showNothing();

  void loadStarted(String name, boolean local);

  void progressed(double fraction);

  void warned(Problem problem);

  /** A progressive load has its first picture, and textures are still to come. */
  void shapeShown();

  void loaded();

  void failed(Problem problem);

  void cameraChanged(boolean byUser);

  void environmentChanged();

  /** The picture on screen has another number of path-traced samples. */
  void refined(int samples, int total);
}
