package dev.vitrine.trace.light;

import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Texture;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;

/**
 * How much light a rough boundary reflects and refracts in one bounce. The rest meets a second
 * facet, so trace/lobes/glass.glsl divides by it, and frosted glass is no darker than clear.
 *
 * <p>There is a band for each index that a scene has. Its columns step in the square root of the
 * view's cosine and its rows in roughness. A texel has the albedo from outside, then from inside.
 */
final class GlassAlbedo {
  private static final int COLUMNS = 32;
  private static final int ROWS = 16;
  private static final int SAMPLES = 128;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  /** Indices share a band if their reflected amplitudes round to the same of these steps. */
  private static final int STEPS = 64;

  private final List<Integer> steps = new ArrayList<>();

  int bandOf(double ior) {
    int step = Math.max(1, Math.min((int) (STEPS * (ior - 1) / (ior + 1) + 0.5), STEPS - 1));
    if (!steps.contains(step)) {
      steps.add(step);
    }
    return steps.indexOf(step);
  }

  boolean isWanted() {
    return !steps.isEmpty();
  }

  Texture upload(Device device) {
    Rows texels = new Rows();
    for (int step : steps) {
      double ior = (STEPS + step) / (double) (STEPS - step);
      for (int row = 0; row < ROWS; row++) {
        double alpha = Math.max(square(row / (ROWS - 1.0)), 1e-4);
        for (int column = 0; column < COLUMNS; column++) {
          double cosView = Math.max(square(column / (COLUMNS - 1.0)), 1e-3);
          texels.add(albedo(cosView, alpha, ior), albedo(cosView, alpha, 1 / ior), 0, 0);
        }
      }
    }
    int height = steps.size() * ROWS;
    Texture texture =
        device.createTexture(Texture.Descriptor.flat(PixelFormat.RGBA16F, COLUMNS, height));
    texture.writeRows(0, height, texels.toArray(texels.count()));
    return texture;
  }

  /** The mean, over the facets that the view sees, of the light that no other facet hides. */
  static double albedo(double cosView, double alpha, double eta) {
    double sinView = Math.sqrt(1 - square(cosView));
    double viewLength = stretchedLength(cosView, alpha);
    Vector3d facet = new Vector3d();
    double sum = 0;
    for (int i = 0; i < SAMPLES; i++) {
      double height = 1 - (i + 0.5) / SAMPLES * (1 + cosView / viewLength);
      double radius = Math.sqrt(1 - square(height));
      facet
          .set(
              alpha * (radius * Math.cos(i * GOLDEN_ANGLE) + alpha * sinView / viewLength),
              alpha * radius * Math.sin(i * GOLDEN_ANGLE),
              height + cosView / viewLength)
          .normalize();
      double cosine = facet.x * sinView + facet.z * cosView;
      double beyond = Math.sqrt(Math.max(square(eta) - 1 + square(cosine), 0));
      double across = square(eta) * cosine;
      double reflectance =
          (square((cosine - beyond) / (cosine + beyond))
                  + square((across - beyond) / (across + beyond)))
              / 2;
      double cosReflected = 2 * cosine * facet.z - cosView;
      double cosRefracted = (cosView - (cosine - beyond) * facet.z) / eta;
      sum += reflectance * unhidden(cosView, cosReflected, alpha);
      sum += (1 - reflectance) * unhidden(cosView, cosRefracted, alpha);
    }
    return sum / SAMPLES;
  }

  /** Of the facets that the view sees, the share that the light sees too. */
  private static double unhidden(double cosView, double cosLight, double alpha) {
    double viewLength = stretchedLength(cosView, alpha);
    return cosLight > 0
        ? cosLight
            * (cosView + viewLength)
            / (cosLight * viewLength + cosView * stretchedLength(cosLight, alpha))
        : 0;
  }

  private static double stretchedLength(double cosine, double alpha) {
    return Math.sqrt(square(alpha) + (1 - square(alpha)) * square(cosine));
  }

  private static double square(double x) {
    return x * x;
  }
}
