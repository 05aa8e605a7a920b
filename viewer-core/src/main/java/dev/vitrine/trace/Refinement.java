package dev.vitrine.trace;

import dev.vitrine.async.Scheduler;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Rect;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Texture;
import dev.vitrine.paint.PainterContext;
import dev.vitrine.render.frame.FrameTargets;
import dev.vitrine.trace.film.Exposure;
import dev.vitrine.trace.film.Tracer;
import dev.vitrine.trace.scene.Shot;
import org.jspecify.annotations.Nullable;

/** One view on screen, from its real-time picture to its last sample. */
final class Refinement implements Resource {
  static final double FADE_MILLISECONDS = 400;

  /** With fewer samples than this, some of the real-time picture stays to hide their noise. */
  static final int PRESENTABLE_SAMPLES = 8;

  /** A hidden tab and a viewer off screen have no frames, and the work stops this long after. */
  static final double UNWATCHED_MILLISECONDS = 100;

  /** However slow the frames, a fade has several. */
  private static final double LONGEST_FADE_STEP = 0.25;

  /** Denoising takes time from tracing, so a picture is shown when it would look better. */
  private static final double GROWTH_WORTH_SHOWING = 1.25;

  private static final double SHORTEST_SHOWING_MILLISECONDS = 100;
  private static final double LONGEST_SHOWING_MILLISECONDS = 1000;

  private final Tracer tracer;
  private final Device device;
  private final Scheduler clock;
  private final Runnable onChange;
  private final Exposure exposure;
  private FrameTargets.@Nullable Image realTime;
  private int goal;
  private int shown;
  private double shownAt;
  private double watchedAt;
  private double share;

  Refinement(Tracer tracer, PainterContext context, int goal) {
    Shot shot = tracer.shot();
    this.tracer = tracer;
    this.device = context.gpu().device();
    this.clock = context.scheduler();
    this.onChange = context.onChange();
    this.goal = goal;
    this.exposure = tracer.expose(shot, Rect.ofSize(shot.width(), shot.height()), goal);
  }

  boolean isOf(Shot shot) {
    return exposure.isCurrent() && exposure.shot().equals(shot);
  }

  /** Says whether it can stop at this many samples, and will then. */
  boolean aimFor(int samples) {
    boolean possible = exposure.aimFor(samples);
    goal = possible ? samples : goal;
    return possible;
  }

  /** Works on for a frame, and says whether there is something new to {@link #draw}. */
  boolean advance() {
    double now = clock.now();
    double step = Math.min((now - watchedAt) / FADE_MILLISECONDS, LONGEST_FADE_STEP);
    watchedAt = now;
    exposure.run(() -> clock.now() - watchedAt < UNWATCHED_MILLISECONDS, onChange);
    boolean fresh = isWorthShowing(now - shownAt);
    if (fresh) {
      shown = exposure.samples();
      shownAt = now;
    }
    double earned = Math.min((double) shown / Math.min(goal, PRESENTABLE_SAMPLES), 1);
    boolean fading = share < earned;
    if (fading) {
      share = Math.min(share + step, earned);
      onChange.run();
    }
    return fresh || fading;
  }

  /** Hands the GPU no more until the next {@link #advance}. */
  void pause() {
    watchedAt = Double.NEGATIVE_INFINITY;
  }

  /** Whether the next draw must find the real-time picture on the screen. */
  boolean needsRealTime() {
    return share < 1 && realTime == null;
  }

  /** Those of the picture on show. */
  int samples() {
    return shown;
  }

  boolean isFinished() {
    return shown == goal && share == 1;
  }

  /** Puts its picture on the screen, which may hold the real-time one. */
  void draw(boolean overRealTime) {
    if (shown == 0) {
      return;
    }
    if (share == 1) {
      dropRealTime();
    } else if (overRealTime) {
      keepRealTime();
    }
    Texture under = realTime == null ? null : realTime.texture();
    tracer.developer().blend(exposure, shown, device.screen(), under, share);
  }

  @Override
  public void dispose() {
    exposure.dispose();
    dropRealTime();
  }

  private boolean isWorthShowing(double age) {
    boolean done = exposure.isDone();
    int samples = exposure.samples();
    boolean better =
        samples >= shown * GROWTH_WORTH_SHOWING && age >= SHORTEST_SHOWING_MILLISECONDS;
    return samples > shown && (shown == 0 || done || better || age >= LONGEST_SHOWING_MILLISECONDS);
  }

  private void keepRealTime() {
    if (realTime == null) {
      Shot shot = exposure.shot();
      realTime =
          FrameTargets.Image.create(
              device, Texture.Descriptor.flat(PixelFormat.RGBA8, shot.width(), shot.height()));
    }
    device.resolve(device.screen(), realTime.target());
  }

  private void dropRealTime() {
    if (realTime != null) {
      realTime.dispose();
      realTime = null;
    }
  }
}
