package dev.vitrine.animation;

/** Steps between two values: straight for numbers, along the shorter arc for quaternions. */
final class Blending {
  private static final double ALMOST_PARALLEL = 0.9999;

  private Blending() {}

  /** Fills {@code dest}, which may be either input. */
  static void mix(
      float[] from,
      int fromStart,
      float[] to,
      int toStart,
      double share,
      boolean rotation,
      float[] dest) {
    double fromWeight = 1 - share;
    double toWeight = share;
    if (rotation) {
      double cosine = 0;
      for (int i = 0; i < 4; i++) {
        cosine += from[fromStart + i] * to[toStart + i];
      }
      if (Math.abs(cosine) < ALMOST_PARALLEL) {
        double angle = Math.acos(Math.abs(cosine));
        fromWeight = Math.sin(angle * fromWeight) / Math.sin(angle);
        toWeight = Math.sin(angle * toWeight) / Math.sin(angle);
      }
      toWeight = cosine < 0 ? -toWeight : toWeight;
    }
    for (int i = 0; i < dest.length; i++) {
      dest[i] = (float) (fromWeight * from[fromStart + i] + toWeight * to[toStart + i]);
    }
  }

  static void normalize(float[] quaternion) {
    double square = 0;
    for (float part : quaternion) {
      square += part * part;
    }
    if (square == 0) {
      quaternion[3] = 1;
      return;
    }
    for (int i = 0; i < 4; i++) {
      quaternion[i] = (float) (quaternion[i] / Math.sqrt(square));
    }
  }
}
