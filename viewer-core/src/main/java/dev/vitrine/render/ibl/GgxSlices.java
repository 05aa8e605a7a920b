package dev.vitrine.render.ibl;

/**
 * Seen from the side, GGX is a narrow streak near the horizon with a wide tail towards the normal,
 * which no one round lobe of the prefiltered environment is like. So it is cut in three, by how far
 * its facets tilt towards the eye. A slice's texel holds its shares of F0 and F90, how far it leans
 * from the normal to the mirror direction, and the environment's level that is as wide.
 */
final class GgxSlices {
  static final int COUNT = 3;

  private static final int SAMPLES = 128;

  /** The slopes, in units of alpha, at which one slice fades into the next. */
  private static final double[] CUTS = {1 / 3.0, 1};

  /** A slice is placed once for all materials, as if for one between a dielectric and a metal. */
  private static final double TYPICAL_F0 = 0.2;

  private final GoldenSpiral spiral = new GoldenSpiral(SAMPLES);

  /** By row, the {@link PrefilterLobe#width} of that roughness. */
  private final double[] prefilteredWidths = new double[AlbedoTable.SIZE];

  /** Sums over directions of light. Z is the normal, and x points towards the mirror direction. */
  private static final class Slice {
    double ofF0;
    double ofF90;
    double weight;
    double x;
    double width;
    double z;

    void add(double amount, double fresnel, double lightX, double lightY, double lightZ) {
      ofF0 += amount * (1 - fresnel);
      ofF90 += amount * fresnel;
      double typical = amount * (TYPICAL_F0 + (1 - TYPICAL_F0) * fresnel);
      weight += typical;
      x += typical * lightX;
      width += typical * Math.abs(lightY);
      z += typical * lightZ;
    }

    /** The mean direction is a mix of the normal and the mirror direction, by this factor. */
    double lean(double sinView, double cosView) {
      double ofMirror = x / sinView;
      return ofMirror / (ofMirror + z - ofMirror * cosView);
    }
  }

  GgxSlices() {
    for (int row = 0; row < AlbedoTable.SIZE; row++) {
      prefilteredWidths[row] = PrefilterLobe.ggx(AlbedoTable.roughnessOf(row), SAMPLES).width();
    }
  }

  void tabulate(AlbedoTable table) {
    for (int row = 0; row < AlbedoTable.SIZE; row++) {
      double roughness = AlbedoTable.roughnessOf(row);
      for (int column = 0; column < AlbedoTable.SIZE; column++) {
        double cosView = AlbedoTable.cosViewOf(column);
        double sinView = Math.sqrt(1 - cosView * cosView);
        Slice[] slices = integrate(sinView, cosView, roughness * roughness);
        for (int band = 0; band < COUNT; band++) {
          Slice slice = slices[band];
          double level = levelOfWidth(slice.width / slice.weight);
          table.set(
              band, row, column, slice.ofF0, slice.ofF90, slice.lean(sinView, cosView), level);
        }
      }
    }
  }

  /**
   * Samples only the normals that the eye can see, as a spherical cap (Dupuy and Benyoub), which
   * leaves little noise. Head on the lobe is round, and the cuts fade out: each slice is all of it.
   */
  private Slice[] integrate(double sinView, double cosView, double alpha) {
    double viewMasking = masking(cosView, alpha);
    double stretchedX = alpha * sinView / viewMasking;
    double stretchedZ = cosView / viewMasking;
    Slice[] slices = {new Slice(), new Slice(), new Slice()};
    for (int i = 0; i < SAMPLES; i++) {
      double capZ = (1 - spiral.share(i)) * (1 + stretchedZ) - stretchedZ;
      double capRadius = Math.sqrt(1 - capZ * capZ);
      double tilt = capRadius * spiral.cos(i) + stretchedX;
      double x = alpha * tilt;
      double y = alpha * capRadius * spiral.sin(i);
      double z = capZ + stretchedZ;
      double inverseLength = 1 / Math.sqrt(x * x + y * y + z * z);
      double cosHalf = (x * sinView + z * cosView) * inverseLength;
      double reach = 2 * cosHalf * inverseLength;
      double cosLight = reach * z - cosView;
      if (cosLight > 0) {
        double unshadowed =
            cosLight
                * (cosView + viewMasking)
                / (cosLight * viewMasking + cosView * masking(cosLight, alpha));
        double away = 1 - cosHalf;
        double fresnel = away * away * away * away * away;
        double left = 1;
        for (int band = 0; band < COUNT; band++) {
          double beyond = band < CUTS.length ? past(tilt, CUTS[band] * z) : 0;
          double share = sinView * (left - beyond) + (1 - sinView) / COUNT;
          left = beyond;
          slices[band].add(
              share * unshadowed / SAMPLES, fresnel, sinView - reach * x, reach * y, cosLight);
        }
      }
    }
    return slices;
  }

  /** Rises smoothly from zero, through a half at the cut, to one. */
  private static double past(double tilt, double cut) {
    double squared = tilt > 0 ? tilt * tilt / (cut * cut) : 0;
    return 1 - 1 / (1 + squared * squared);
  }

  private static double masking(double cosine, double alpha) {
    return Math.sqrt(alpha * alpha + (1 - alpha * alpha) * cosine * cosine);
  }

  private double levelOfWidth(double width) {
    int row = 1;
    while (row < AlbedoTable.SIZE - 1 && prefilteredWidths[row] < width) {
      row++;
    }
    double narrower = prefilteredWidths[row - 1];
    double between = Math.min((width - narrower) / (prefilteredWidths[row] - narrower), 1);
    return PrefilterLobe.levelOf((row - 1 + between) / (AlbedoTable.SIZE - 1));
  }
}
