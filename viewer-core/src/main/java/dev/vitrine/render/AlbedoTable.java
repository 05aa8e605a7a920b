package dev.vitrine.render;

/**
 * How much of a uniform white environment each lobe reflects, by view angle and roughness. Red and
 * green are the shares of F0 and F90 for GGX, and blue is the albedo of sheen. Columns step evenly
 * in the square root of the view's cosine, which spends them where the values change fastest.
 */
final class AlbedoTable {
  static final int SIZE = 32;

  private static final int SAMPLES = 128;
  private static final double MOST_GRAZING = 1e-3;

  private final Spiral spiral = new Spiral(SAMPLES);
  private final float[] texels = new float[SIZE * SIZE * 4];

  private AlbedoTable() {}

  static float[] compute() {
    AlbedoTable table = new AlbedoTable();
    for (int row = 0; row < SIZE; row++) {
      double roughness = row / (SIZE - 1.0);
      Fibres fibres = new Fibres(roughness, table.spiral, SAMPLES);
      for (int column = 0; column < SIZE; column++) {
        double root = column / (SIZE - 1.0);
        double cosView = Math.max(root * root, MOST_GRAZING);
        int at = (row * SIZE + column) * 4;
        table.integrateGgx(cosView, roughness * roughness, at);
        table.texels[at + 2] = (float) Math.min(fibres.albedo(cosView), 1);
      }
    }
    return table.texels;
  }

  /**
   * Samples only the normals that the eye can see, as a spherical cap (Dupuy and Benyoub), which
   * leaves little noise.
   */
  private void integrateGgx(double cosView, double alpha, int at) {
    double sinView = Math.sqrt(1 - cosView * cosView);
    double viewMasking = masking(cosView, alpha);
    double stretchedX = alpha * sinView / viewMasking;
    double stretchedZ = cosView / viewMasking;
    double total = 0;
    double grazing = 0;
    for (int i = 0; i < SAMPLES; i++) {
      double capZ = (1 - spiral.share(i)) * (1 + stretchedZ) - stretchedZ;
      double capRadius = Math.sqrt(1 - capZ * capZ);
      double x = alpha * (capRadius * spiral.cos(i) + stretchedX);
      double y = alpha * capRadius * spiral.sin(i);
      double z = capZ + stretchedZ;
      double length = Math.sqrt(x * x + y * y + z * z);
      double cosHalf = (x * sinView + z * cosView) / length;
      double cosLight = 2 * cosHalf * z / length - cosView;
      if (cosLight > 0) {
        double unshadowed =
            cosLight
                * (cosView + viewMasking)
                / (cosLight * viewMasking + cosView * masking(cosLight, alpha));
        double away = 1 - cosHalf;
        total += unshadowed;
        grazing += unshadowed * away * away * away * away * away;
      }
    }
    texels[at] = (float) ((total - grazing) / SAMPLES);
    texels[at + 1] = (float) (grazing / SAMPLES);
  }

  private static double masking(double cosine, double alpha) {
    return Math.sqrt(alpha * alpha + (1 - alpha * alpha) * cosine * cosine);
  }
}
