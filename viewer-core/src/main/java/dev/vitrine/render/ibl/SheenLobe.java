package dev.vitrine.render.ibl;

/**
 * Estevez and Kulla's sheen at one roughness, integrated over the hemisphere. lobes/sheen.glsl has
 * the same lobe.
 */
final class SheenLobe {
  private static final double SMOOTHEST = 0.1;
  private static final int SHADOWING_STEPS = 64;

  private final GoldenSpiral spiral;
  private final double alpha;

  /** Of half vectors that follow the distribution of fibres. */
  private final double[] sines;

  /** At even steps in the square root of the cosine. */
  private final double[] shadowing = new double[SHADOWING_STEPS + 1];

  SheenLobe(double roughness, GoldenSpiral spiral, int samples) {
    this.spiral = spiral;
    this.alpha = Math.pow(Math.max(roughness, SMOOTHEST), 2);
    this.sines = new double[samples];
    for (int i = 0; i < samples; i++) {
      sines[i] = Math.pow(spiral.share(i), alpha / (2 * alpha + 1));
    }
    for (int step = 0; step <= SHADOWING_STEPS; step++) {
      shadowing[step] = lambda((double) step * step / (SHADOWING_STEPS * SHADOWING_STEPS));
    }
  }

  double albedo(double cosView) {
    double sinView = Math.sqrt(1 - cosView * cosView);
    double viewShadowing = 1 + lambda(cosView);
    double total = 0;
    for (int i = 0; i < sines.length; i++) {
      double z = Math.sqrt(1 - sines[i] * sines[i]);
      double cosHalf = sines[i] * spiral.cos(i) * sinView + z * cosView;
      double cosLight = 2 * cosHalf * z - cosView;
      if (cosLight > 0) {
        total +=
            cosHalf
                / (z
                    * cosView
                    * (viewShadowing
                        + shadowing[(int) (Math.sqrt(cosLight) * SHADOWING_STEPS + 0.5)]));
      }
    }
    return total / sines.length;
  }

  private double lambda(double cosine) {
    return Math.exp(cosine < 0.5 ? fit(cosine) : 2 * fit(0.5) - fit(1 - cosine));
  }

  private double fit(double x) {
    double smooth = (1 - alpha) * (1 - alpha);
    double height = 21.5473 + 3.7772 * smooth;
    double steepness = 3.82987 - 0.50552 * smooth;
    double power = 0.19823 - 0.03022 * smooth;
    return height / (1 + steepness * Math.pow(x, power))
        + (0.70367 * smooth - 1.9776) * x
        - 4.32054
        - 0.53913 * smooth;
  }
}
