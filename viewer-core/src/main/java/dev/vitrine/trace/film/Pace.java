package dev.vitrine.trace.film;

/**
 * How many pixels to trace in one batch, by how long the last ones took to pass their fences. The
 * GPU is to be kept busy, yet never have more than about a frame's work ahead of a real-time frame.
 */
final class Pace {
  static final double FEWEST_PIXELS = 8192;

  /** From handing a batch over to its end, with another ahead of it. */
  private static final double GOAL_MILLISECONDS = 20;

  /** Some browsers look at a fence once a frame. That much of a wait may be theirs. */
  private static final double MOST_LAG_MILLISECONDS = 20;

  private static final double MOST_GROWTH = 2;
  private static final double MOST_SHRINKING = 0.25;
  private static final double OVERRUN = 1.5;

  /** What held the pace down may have been something else, so the ceiling rises by these. */
  private static final double EASING_A_BATCH = 1.01;

  private static final double EASING_A_SAMPLE = 1.25;

  /** These also wait for uploads, and for the driver to finish the shader. */
  private static final int FIRST_BATCHES = 2;

  private double pixels = FEWEST_PIXELS;
  private int batches;
  private double lag = MOST_LAG_MILLISECONDS;

  /** Rows of sky cost next to nothing, and must not earn a batch that then lands on glass. */
  private double ceiling = Double.POSITIVE_INFINITY;

  double pixels() {
    return pixels;
  }

  void note(double batchPixels, double milliseconds) {
    lag = Math.min(lag, milliseconds);
    double room = Math.max((lag + GOAL_MILLISECONDS) / Math.max(milliseconds, 1), MOST_SHRINKING);
    ceiling *= EASING_A_BATCH;
    if (++batches > FIRST_BATCHES && room * OVERRUN < 1) {
      ceiling = Math.min(ceiling, Math.max(batchPixels * room * OVERRUN, FEWEST_PIXELS));
    }
    pixels = Math.max(Math.min(batchPixels * Math.min(room, MOST_GROWTH), ceiling), FEWEST_PIXELS);
  }

  void sampleEnded() {
    ceiling *= EASING_A_SAMPLE;
  }
}
