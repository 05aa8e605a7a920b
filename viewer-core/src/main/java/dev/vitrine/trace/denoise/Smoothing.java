package dev.vitrine.trace.denoise;

/**
 * How far a picture of some count of samples is smoothed. The filter narrows and then fades as the
 * samples grow, so that a converged picture is the tracer's own.
 *
 * @param levels passes of the filter, each with its taps twice as far apart as the last
 * @param strength the share of the filtered picture in the result
 */
public record Smoothing(int levels, double strength) {
  private static final int FADES_FROM = 64;
  private static final int GONE_AT = 1024;

  public static Smoothing at(int samples) {
    if (samples >= GONE_AT) {
      return new Smoothing(0, 0);
    }
    int levels = samples <= 32 ? 4 : 3;
    double faded =
        Math.log((double) samples / FADES_FROM) / Math.log((double) GONE_AT / FADES_FROM);
    return new Smoothing(levels, 1 - Math.max(faded, 0));
  }

  /** How many pixels away one pixel can change another: the taps, and the variance's one more. */
  public int reach() {
    return levels == 0 ? 0 : 1 << levels;
  }
}
