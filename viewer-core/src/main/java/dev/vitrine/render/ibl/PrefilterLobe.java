package dev.vitrine.render.ibl;

import dev.vitrine.material.Directives;
import java.util.List;

/**
 * The share of light from each direction that one level of a prefiltered environment gathers: GGX
 * as it is seen head on, or the cosine, which gives the irradiance.
 */
public final class PrefilterLobe {
  private static final PrefilterLobe COSINE = new PrefilterLobe(0.89, true, 1000);

  /**
   * In the order of their width, which puts the cosine where GGX of about this roughness would be.
   * Wide lobes are on small levels and can afford the many taps that they need.
   */
  static final List<PrefilterLobe> LEVELS =
      List.of(ggx(0, 1), ggx(0.16, 16), ggx(0.34, 48), ggx(0.58, 192), COSINE, ggx(1, 500));

  static final int IRRADIANCE_LEVEL = LEVELS.indexOf(COSINE);
  static final int LAST_LEVEL = LEVELS.size() - 1;

  private final double roughness;
  private final boolean diffuse;
  private final int taps;
  private final double totalWeight;

  private PrefilterLobe(double roughness, boolean diffuse, int taps) {
    this.roughness = roughness;
    this.diffuse = diffuse;
    this.taps = taps;
    double total = 0;
    for (int tap = 0; tap < taps; tap++) {
      total += tapWeight(tapCosine((tap + 0.5) / taps));
    }
    this.totalWeight = total;
  }

  /** Tells shaders what the levels hold. */
  public static void describeLevels(Directives directives) {
    StringBuilder percentages = new StringBuilder();
    for (PrefilterLobe level : LEVELS) {
      percentages.append(percentages.length() == 0 ? "" : ", ");
      percentages.append((int) Math.round(100 * level.roughness));
    }
    directives
        .set("IRRADIANCE_LEVEL", IRRADIANCE_LEVEL)
        .set("LAST_LEVEL", LAST_LEVEL)
        .set("LEVEL_ROUGHNESS_PERCENTAGES", percentages.toString());
  }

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

  int taps() {
    return taps;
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

  /** The share of the light that is gathered from each steradian, at a cosine from the axis. */
  double density(double cosine) {
    return cosine > 0 ? tapWeight(cosine) / (tapSolidAngle(cosine) * totalWeight) : 0;
  }

  /** The mean distance of its directions from a plane through its axis. */
  double width() {
    double sum = 0;
    for (int tap = 0; tap < taps; tap++) {
      double cosine = tapCosine((tap + 0.5) / taps);
      sum += tapWeight(cosine) * Math.sqrt(Math.max(1 - cosine * cosine, 0));
    }
    return 2 / Math.PI * sum / totalWeight;
  }

  /** At one, taps are spread evenly over the hemisphere. */
  private double alpha2() {
    return diffuse ? 1 : roughness * roughness * roughness * roughness;
  }
}
