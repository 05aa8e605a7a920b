package dev.vitrine.viewer;

import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.render.Renderer;
import dev.vitrine.scene.Viewpoint;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a frame is drawn and shown, so that the thread waits neither for a shader nor for a
 * first frame.
 */
final class FrameScheduler {
  /** Merging is wasted on a scene that changes again at once. */
  private static final int STILL_FRAMES_BEFORE_MERGING = 8;

  private final Host host;
  private final Scheduler scheduler;
  private final Viewpoint viewpoint;
  private int width;
  private int height;
  private boolean stale = true;

  /** What is being waited for, if anything. */
  private @Nullable Task<Task.Done> awaited;

  FrameScheduler(Host host, Scheduler scheduler, Viewpoint viewpoint) {
    this.host = host;
    this.scheduler = scheduler;
    this.viewpoint = viewpoint;
  }

  void resize(int pixelsAcross, int pixelsDown) {
    width = pixelsAcross;
    height = pixelsDown;
  }

  void invalidate() {
    stale = true;
  }

  boolean isCurrent() {
    return !stale && awaited == null;
  }

  /** Forgets what was being waited for: its renderer is gone. */
  void abandonFrame() {
    awaited = null;
    stale = true;
  }

  /**
   * Draws if the picture is out of date. If shaders are still linking, asks for another frame when
   * they are done.
   */
  void paint(Renderer renderer) {
    if (stale && isPrepared(renderer, () -> {})) {
      drawNow(renderer);
      if (renderer.stillFrames() >= STILL_FRAMES_BEFORE_MERGING) {
        renderer.merge(scheduler);
      }
    }
  }

  void drawNow(Renderer renderer) {
    if (stale && draw(renderer)) {
      host.show(renderer);
    }
  }

  /**
   * A first frame can take the driver seconds, and showing it would wait for that. So it is shown
   * once it is finished.
   */
  void drawFirst(Renderer renderer, Runnable onShown) {
    if (!isPrepared(renderer, () -> drawFirst(renderer, onShown))) {
      return;
    }
    if (!draw(renderer)) {
      onShown.run();
      return;
    }
    await(
        renderer.finished(),
        () -> {
          if (stale) {
            drawNow(renderer);
          } else {
            host.show(renderer);
          }
          onShown.run();
        });
    // The thread has nothing else to do until the GPU is through.
    renderer.merge(scheduler);
  }

  private boolean isPrepared(Renderer renderer, Runnable later) {
    if (awaited != null) {
      return false;
    }
    Task<Task.Done> linked = renderer.prepare();
    if (linked.isEnded()) {
      linked.result();
      return true;
    }
    await(linked, later);
    return false;
  }

  private void await(Task<Task.Done> task, Runnable next) {
    awaited = task;
    task.listen(done -> resume(task, next), failure -> resume(task, () -> {}));
  }

  private void resume(Task<Task.Done> task, Runnable next) {
    if (task.equals(awaited)) {
      awaited = null;
      // Should the step fail, the frame meets the same failure and reports it.
      host.requestFrame();
      next.run();
    }
  }

  /** Says whether there was any room to draw in. */
  private boolean draw(Renderer renderer) {
    stale = false;
    if (width > 0 && height > 0) {
      renderer.draw(viewpoint, width, height);
    }
    return width > 0 && height > 0;
  }
}
