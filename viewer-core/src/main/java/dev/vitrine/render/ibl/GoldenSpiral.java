package dev.vitrine.render.ibl;

import org.joml.Vector3d;

/**
 * Points spread evenly over a disc or a lobe: equal steps outwards, each turned by the golden
 * angle.
 */
final class GoldenSpiral {
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private final double[] cosines;
  private final double[] sines;

  GoldenSpiral(int count) {
    cosines = new double[count];
    sines = new double[count];
    for (int i = 0; i < count; i++) {
      cosines[i] = Math.cos(i * GOLDEN_ANGLE);
      sines[i] = Math.sin(i * GOLDEN_ANGLE);
    }
  }

  /** The share of all points that lie further in. */
  double share(int point) {
    return (point + 0.5) / cosines.length;
  }

  /** The unit vector of a point, at some cosine from +Z. */
  Vector3d direction(int point, double cosine) {
    double sine = Math.sqrt(1 - cosine * cosine);
    return new Vector3d(sine * cosines[point], sine * sines[point], cosine);
  }

  double cos(int point) {
    return cosines[point];
  }

  double sin(int point) {
    return sines[point];
  }
}
