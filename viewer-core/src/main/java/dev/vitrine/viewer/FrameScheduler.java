package dev.vitrine.viewer;

import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.Rect;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.Problem;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;
import dev.vitrine.render.Renderer;
import dev.vitrine.render.frame.View;
import dev.vitrine.scene.ViewWindow;
import dev.vitrine.scene.Viewpoint;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a frame is drawn and shown, and at what size, so that the thread waits neither for a
 * shader nor for a first frame.
 */
public final class FrameScheduler {
  public static final double DEFAULT_MIN_RENDER_SCALE = ResolutionScaler.DEFAULT_FLOOR;

  private final Host host;
  private final Scheduler scheduler;
  private final Viewpoint viewpoint;
  private final Consumer<Failure> onFailure;
  private final ResolutionScaler scaler = new ResolutionScaler();
  private final Set<String> warned = new HashSet<>();
  private final Warnings warnings = this::warnOnce;
  private int width;
  private int height;
  private double screenRatio = 1;
  private @Nullable View view;
  private double share = 1;
  private boolean stale = true;
  private boolean wantsAnother;

  /** Whether the renderer holds a frame that has not been shown. */
  private boolean unshown;

  /** What is being waited for, if anything. */
  private @Nullable Task<Task.Done> awaited;

  FrameScheduler(Host host, Scheduler scheduler, Viewpoint viewpoint, Consumer<Failure> onFailure) {
    this.host = host;
    this.scheduler = scheduler;
    this.viewpoint = viewpoint;
    this.onFailure = onFailure;
  }

  /** The least share of the full resolution that slow frames fall to. */
  public void setMinRenderScale(double least) {
    scaler.setFloor(least);
  }

  void resize(double cssWidth, double cssHeight, double pixelRatio) {
    width = (int) Math.round(cssWidth * pixelRatio);
    height = (int) Math.round(cssHeight * pixelRatio);
    screenRatio = pixelRatio;
    view = null;
  }

  void invalidate() {
    stale = true;
  }

  boolean hasRoom() {
    return width > 0 && height > 0;
  }

  /** Whether the final picture is on screen. */
  boolean isFinished() {
    return !stale && !wantsAnother && share == 1 && awaited == null;
  }

  /** Forgets what was being waited for: its renderer is gone. */
  void abandonFrame() {
    awaited = null;
    view = null;
    stale = true;
    wantsAnother = false;
    warned.clear();
    scaler.stop();
  }

  void tick(double milliseconds) {
    scaler.tick(milliseconds, stale);
  }

  /**
   * Draws if the picture is out of date or can be bettered. If shaders are still linking, asks for
   * another frame when they are done.
   *
   * @param whole whether the full resolution is wanted, whatever the pace
   */
  void drawIfNeeded(Renderer renderer, boolean whole) {
    double wanted = whole ? 1 : scaler.share();
    if (stale || wantsAnother || (share < 1 && wanted == 1)) {
      if (!isPrepared(renderer, () -> {})) {
        scaler.stop();
        return;
      }
      if (draw(renderer, wanted)) {
        renderer.mergeIfDue(scheduler);
        show(renderer);
      }
    }
    if (wantsAnother || share < 1 || scaler.isWatching()) {
      host.requestFrame();
    }
  }

  /** Puts the present picture on screen at full resolution, waiting for shaders if it must. */
  void drawNow(Renderer renderer) {
    if (stale || share < 1 || (unshown && !renderer.holdsFrame())) {
      if (draw(renderer, 1)) {
        show(renderer);
      }
    } else if (unshown) {
      show(renderer);
    }
  }

  /**
   * A first frame can take the driver seconds, and showing it would wait for that. So it is shown
   * once it is finished.
   */
  void drawFirst(Renderer renderer, Runnable onShown) {
    scaler.stop();
    if (!isPrepared(renderer, () -> drawFirst(renderer, onShown))) {
      return;
    }
    if (!draw(renderer, 1)) {
      onShown.run();
      return;
    }
    await(
        renderer.device().finished(),
        () -> {
          requireMemory(renderer.device());
          drawNow(renderer);
          onShown.run();
        });
    // The thread has nothing else to do until the GPU is through.
    renderer.merge(scheduler);
  }

  /** Draws into a session's frame, which stays empty while shaders are linking. */
  void showViews(Renderer renderer, List<View> views) {
    scaler.stop();
    if (isPrepared(renderer, () -> {})) {
      renderer.show(views, warnings);
      renderer.mergeIfDue(scheduler);
    }
  }

  /** Frees the frame's buffers, while nobody is looking. */
  void rest(Renderer renderer) {
    scaler.stop();
    renderer.rest();
  }

  private static void requireMemory(Device device) {
    if (device.hasRunOutOfMemory()) {
      throw new Failure(
          ProblemCode.GPU_LIMIT,
          "The GPU has run out of memory for this model."
              + " Close other tabs, or give it smaller textures and fewer vertices.");
    }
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
    // After a failed link, the next frame meets the same failure and reports it.
    task.listen(done -> resume(task, next), failure -> resume(task, () -> {}));
  }

  private void resume(Task<Task.Done> task, Runnable next) {
    if (task.equals(awaited)) {
      awaited = null;
      host.requestFrame();
      try {
        next.run();
      } catch (RuntimeException e) {
        onFailure.accept(Failure.from(e));
      }
    }
  }

  private void show(Renderer renderer) {
    unshown = false;
    host.show(renderer);
  }

  /** Says whether there was any room to draw in. */
  private boolean draw(Renderer renderer, double wanted) {
    stale = false;
    if (!hasRoom()) {
      share = 1;
      unshown = false;
      wantsAnother = false;
      return false;
    }
    if (view == null || share != wanted) {
      view = viewAt(wanted, renderer.device());
    }
    share = wanted;
    renderer.draw(view, warnings);
    scaler.noteDrawn(share);
    unshown = true;
    wantsAnother = renderer.wantsAnotherFrame();
    return true;
  }

  private View viewAt(double wanted, Device device) {
    double scale =
        Math.min(wanted, (double) device.capabilities().maxTextureSize() / Math.max(width, height));
    Rect area =
        Rect.ofSize((int) Math.ceil(width * scale - 1e-6), (int) Math.ceil(height * scale - 1e-6));
    ViewWindow window = ViewWindow.centered((double) width / height);
    return new View(viewpoint, window, device.screen(), area, screenRatio * scale, screenRatio);
  }

  private void warnOnce(ProblemCode code, String message) {
    if (warned.add(message)) {
      host.warned(new Problem(code, message));
    }
  }
}
