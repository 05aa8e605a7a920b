package dev.vitrine.render.ibl;

import java.util.List;

/**
 * The share of light from each direction that one level of a prefiltered environment gathers: GGX
 * as it is seen head on, or the cosine, which gives the irradiance.
 */
public record PrefilterLobe(double roughness, boolean diffuse, int taps) {
  /**
   * In the order of their width, which puts the cosine where GGX of about this roughness would be.
   * Wide lobes are on small levels and can afford the many taps that they need.
   */
  static final List<PrefilterLobe> LEVELS =
      List.of(
          ggx(0, 1),
          ggx(0.16, 16),
          ggx(0.34, 48),
          ggx(0.58, 192),
          new PrefilterLobe(0.89, true, 1000),
          ggx(1, 500));

  public static final int IRRADIANCE_LEVEL = 4;
  public static final int LAST_LEVEL = 5;

  static PrefilterLobe ggx(double roughness, int taps) {
    return new PrefilterLobe(roughness, false, taps);
  }

  /** The level, with a fraction, that stands for GGX of some roughness. */
  static double levelOf(double roughness) {
    int level = 1;
    while (level < LAST_LEVEL && LEVELS.get(level).roughness < roughness) {
      level++;
    }
    double narrower = LEVELS.get(level - 1).roughness;
    return level - 1 + (roughness - narrower) / (LEVELS.get(level).roughness - narrower);
  }

  /**
   * The cosine from the axis within which a share of the taps lie. They follow the distribution of
   * normals.
   */
  double tapCosine(double share) {
    double ofWhole = share / (1 + alpha2());
    return 2 * (1 - ofWhole) / (1 + (alpha2() - 1) * ofWhole) - 1;
  }

  /** What is left of the lobe once the spacing of the taps has been accounted for. */
  double tapWeight(double cosine) {
    return diffuse
        ? cosine
        : 2 * cosine / (cosine + Math.sqrt(alpha2() + (1 - alpha2()) * cosine * cosine));
  }

  double tapSolidAngle(double cosine) {
    double spread = (cosine + 1) / 2 * (alpha2() - 1) + 1;
    return 4 * Math.PI * spread * spread / (alpha2() * (1 + alpha2()) * taps);
  }

  /** The mean cosine from the axis, which falls as the lobe widens. */
  double focus() {
    double sum = 0;
    double total = 0;
    for (int tap = 0; tap < taps; tap++) {
      double cosine = tapCosine((tap + 0.5) / taps);
      sum += tapWeight(cosine) * cosine;
      total += tapWeight(cosine);
    }
    return sum / total;
  }

  /** At one, taps are spread evenly over the hemisphere. */
  private double alpha2() {
    return diffuse ? 1 : roughness * roughness * roughness * roughness;
  }
}
