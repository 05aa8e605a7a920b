package dev.vitrine.render.ibl;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Pixels;
import java.util.List;

/**
 * What a lobe makes of a white environment, by view angle and roughness. Columns step evenly in the
 * square root of the view's cosine, which spends them where the values change fastest.
 *
 * <p>The lower half holds albedos: GGX's shares of F0 and F90, then sheen's. The upper half says
 * for each of those two shares where its light comes from: how far from the normal to the mirror
 * direction, and how far down the environment's levels a lobe is as wide.
 */
public final class AlbedoTable {
  public static final int SIZE = 32;
  public static final int ROWS = 2 * SIZE;

  private static final int SAMPLES = 128;
  private static final double MOST_GRAZING = 1e-3;

  /** Exactly head on, the normal is the mirror direction and no lean could be read off. */
  private static final double MOST_HEAD_ON = 0.995;

  private final GoldenSpiral spiral = new GoldenSpiral(SAMPLES);
  private final float[] texels = new float[SIZE * ROWS * 4];

  /** By row, the mean cosine of the prefiltered lobe. It falls as that widens. */
  private final double[] prefilteredFocus = new double[SIZE];

  /** Weighted directions of light in the plane of the view, with x towards the mirror direction. */
  private static final class Sum {
    double weight;
    double x;
    double z;

    void add(double amount, double lightX, double lightZ) {
      weight += amount;
      x += amount * lightX;
      z += amount * lightZ;
    }
  }

  private AlbedoTable() {
    for (int row = 0; row < SIZE; row++) {
      prefilteredFocus[row] = PrefilterLobe.ggx(roughnessOf(row), SAMPLES).focus();
    }
  }

  /** Eight bits hold the square root of each value, which is finest near zero, as the eye is. */
  public static Pixels pixels() {
    float[] values = compute();
    byte[] roots = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      roots[i] = (byte) (Math.sqrt(Math.min(values[i], 1)) * 255 + 0.5);
    }
    return new Pixels.Levels(SIZE, ROWS, PixelFormat.RGBA8, List.of(Bytes.of(roots)));
  }

  static float[] compute() {
    AlbedoTable table = new AlbedoTable();
    for (int row = 0; row < SIZE; row++) {
      SheenLobe sheen = new SheenLobe(roughnessOf(row), table.spiral, SAMPLES);
      for (int column = 0; column < SIZE; column++) {
        double root = column / (SIZE - 1.0);
        double cosView = Math.max(MOST_GRAZING, Math.min(root * root, MOST_HEAD_ON));
        int at = (row * SIZE + column) * 4;
        table.integrateGgx(cosView, roughnessOf(row), at);
        table.texels[at + 2] = (float) Math.min(sheen.albedo(cosView), 1);
      }
    }
    return table.texels;
  }

  private static double roughnessOf(int row) {
    return row / (SIZE - 1.0);
  }

  /**
   * Samples only the normals that the eye can see, as a spherical cap (Dupuy and Benyoub), which
   * leaves little noise.
   */
  private void integrateGgx(double cosView, double roughness, int at) {
    double alpha = roughness * roughness;
    double sinView = Math.sqrt(1 - cosView * cosView);
    double viewMasking = masking(cosView, alpha);
    double stretchedX = alpha * sinView / viewMasking;
    double stretchedZ = cosView / viewMasking;
    Sum facing = new Sum();
    Sum grazing = new Sum();
    for (int i = 0; i < SAMPLES; i++) {
      double capZ = (1 - spiral.share(i)) * (1 + stretchedZ) - stretchedZ;
      double capRadius = Math.sqrt(1 - capZ * capZ);
      double x = alpha * (capRadius * spiral.cos(i) + stretchedX);
      double y = alpha * capRadius * spiral.sin(i);
      double z = capZ + stretchedZ;
      double inverseLength = 1 / Math.sqrt(x * x + y * y + z * z);
      double cosHalf = (x * sinView + z * cosView) * inverseLength;
      double cosLight = 2 * cosHalf * z * inverseLength - cosView;
      if (cosLight > 0) {
        double unshadowed =
            cosLight
                * (cosView + viewMasking)
                / (cosLight * viewMasking + cosView * masking(cosLight, alpha));
        double away = 1 - cosHalf;
        double fresnel = away * away * away * away * away;
        double lightX = sinView - 2 * cosHalf * x * inverseLength;
        facing.add(unshadowed * (1 - fresnel), lightX, cosLight);
        grazing.add(unshadowed * fresnel, lightX, cosLight);
      }
    }
    texels[at] = (float) (facing.weight / SAMPLES);
    texels[at + 1] = (float) (grazing.weight / SAMPLES);
    matchLobe(facing, sinView, cosView, roughness, at + SIZE * SIZE * 4);
    matchLobe(grazing, sinView, cosView, roughness, at + SIZE * SIZE * 4 + 2);
  }

  private static double masking(double cosine, double alpha) {
    return Math.sqrt(alpha * alpha + (1 - alpha * alpha) * cosine * cosine);
  }

  /** Finds the prefiltered lobe with the same mean direction and spread. */
  private void matchLobe(Sum lobe, double sinView, double cosView, double roughness, int at) {
    double ofMirror = lobe.x / sinView;
    double ofNormal = lobe.z - ofMirror * cosView;
    double focus = Math.sqrt(lobe.x * lobe.x + lobe.z * lobe.z) / lobe.weight;
    int row = 1;
    while (row < SIZE - 1 && prefilteredFocus[row] > focus) {
      row++;
    }
    double beyond =
        (prefilteredFocus[row - 1] - focus) / (prefilteredFocus[row - 1] - prefilteredFocus[row]);
    texels[at] = (float) Math.max(0, Math.min(ofMirror / (ofMirror + ofNormal), 1));
    double matched = Math.max(0, Math.min((row - 1 + beyond) / (SIZE - 1), roughness));
    texels[at + 1] = (float) (PrefilterLobe.levelOf(matched) / PrefilterLobe.LAST_LEVEL);
  }
}
