package dev.vitrine.render.ibl;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;

/**
 * Estevez and Kulla's sheen under an environment; lobes/sheen.glsl has the same lobe. Its light
 * comes from a ring low over the surface, and most from the eye's side. No level of the prefiltered
 * environment has that shape, but the irradiance and four other reads come near it when they are
 * added with weights of either sign. The weights are the least-squares fit to the lobe itself.
 */
final class SheenLobe {
  private static final double SMOOTHEST = 0.1;
  private static final int SAMPLES = 64;
  private static final int SPHERE_SAMPLES = 512;

  /** A level of the environment, read at an angle from the normal towards the eye. */
  private record Read(double sine, double cosine, int level) {
    double density(Vector3dc light) {
      return PrefilterLobe.LEVELS.get(level).density(sine * light.x() + cosine * light.z());
    }
  }

  private static final Read IRRADIANCE = new Read(0, 1, PrefilterLobe.IRRADIANCE_LEVEL);

  /** As sheenRadiance makes them, in surface/environment-light.glsl. */
  private static final List<Read> READS =
      List.of(
          new Read(0, 1, PrefilterLobe.LAST_LEVEL),
          new Read(0, -1, PrefilterLobe.LAST_LEVEL),
          new Read(Math.sqrt(0.75), 0.5, PrefilterLobe.IRRADIANCE_LEVEL - 1),
          new Read(-Math.sqrt(0.75), 0.5, PrefilterLobe.IRRADIANCE_LEVEL - 1));

  /** Over the hemisphere, and closest together at the horizon. X points to the eye's side. */
  private final Vector3d[] lights = new Vector3d[SAMPLES];

  /** The weights that best fit each light alone. The fit is linear, so a lobe's are their mean. */
  private final Vector4d[] fits = new Vector4d[SAMPLES];

  SheenLobe() {
    Vector4d[] overlaps = diagonal(0);
    Vector4d withIrradiance = new Vector4d(0);
    GoldenSpiral sphere = new GoldenSpiral(SPHERE_SAMPLES);
    double solidAngle = 4 * Math.PI / SPHERE_SAMPLES;
    for (int i = 0; i < SPHERE_SAMPLES; i++) {
      Vector3d light = sphere.direction(i, 1 - 2 * sphere.share(i));
      Vector4d excess = excessOverIrradiance(light);
      withIrradiance.fma(IRRADIANCE.density(light) * solidAngle, excess);
      for (int read = 0; read < READS.size(); read++) {
        overlaps[read].fma(excess.get(read) * solidAngle, excess);
      }
    }
    Vector4d[] solution = invert(overlaps);
    GoldenSpiral hemisphere = new GoldenSpiral(SAMPLES);
    for (int i = 0; i < SAMPLES; i++) {
      lights[i] = hemisphere.direction(i, hemisphere.share(i) * hemisphere.share(i));
      Vector4d wanted = excessOverIrradiance(lights[i]).sub(withIrradiance);
      fits[i] = new Vector4d(0);
      for (int read = 0; read < READS.size(); read++) {
        fits[i].fma(wanted.get(read), solution[read]);
      }
    }
  }

  /** Gauss-Jordan elimination, which needs no pivoting for a positive definite matrix. */
  private static Vector4d[] invert(Vector4d[] rows) {
    Vector4d[] inverse = diagonal(1);
    for (int pivot = 0; pivot < rows.length; pivot++) {
      double scale = rows[pivot].get(pivot);
      rows[pivot].div(scale);
      inverse[pivot].div(scale);
      for (int row = 0; row < rows.length; row++) {
        double factor = row == pivot ? 0 : -rows[row].get(pivot);
        rows[row].fma(factor, rows[pivot]);
        inverse[row].fma(factor, inverse[pivot]);
      }
    }
    return inverse;
  }

  private static Vector4d[] diagonal(double value) {
    Vector4d[] rows = new Vector4d[READS.size()];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = new Vector4d(0).setComponent(row, value);
    }
    return rows;
  }

  /** Fitting these differences keeps an even environment even, whatever the weights. */
  private static Vector4d excessOverIrradiance(Vector3dc light) {
    Vector4d excess = new Vector4d();
    for (int read = 0; read < READS.size(); read++) {
      excess.setComponent(read, READS.get(read).density(light) - IRRADIANCE.density(light));
    }
    return excess;
  }

  void tabulate(AlbedoTable table) {
    for (int row = 0; row < AlbedoTable.SIZE; row++) {
      double alpha = Math.pow(Math.max(AlbedoTable.roughnessOf(row), SMOOTHEST), 2);
      double[] lightShadowing = new double[SAMPLES];
      for (int i = 0; i < SAMPLES; i++) {
        lightShadowing[i] = shadowing(lights[i].z, alpha);
      }
      for (int column = 0; column < AlbedoTable.SIZE; column++) {
        Vector4d weights = new Vector4d(0);
        double albedo = integrate(AlbedoTable.cosViewOf(column), alpha, lightShadowing, weights);
        // At the very rim the published shadowing lets more out than came in.
        table.set(AlbedoTable.SHEEN_ALBEDO, row, column, Math.min(albedo, 1), 0, 0, 0);
        table.set(
            AlbedoTable.SHEEN_WEIGHTS, row, column, weights.x, weights.y, weights.z, weights.w);
      }
    }
  }

  /** Returns the albedo, and leaves the lobe's fit in {@code weights}. */
  private double integrate(
      double cosView, double alpha, double[] lightShadowing, Vector4d weights) {
    double sinView = Math.sqrt(1 - cosView * cosView);
    double viewShadowing = 1 + shadowing(cosView, alpha);
    double albedo = 0;
    for (int i = 0; i < SAMPLES; i++) {
      Vector3d light = lights[i];
      double up = light.z + cosView;
      double sinHalfSquared = 1 - up * up / (2 + 2 * (light.x * sinView + light.z * cosView));
      double distribution =
          (2 + 1 / alpha) * Math.pow(Math.max(sinHalfSquared, 0), 0.5 / alpha) / (2 * Math.PI);
      double solidAngle = 4 * Math.PI * Math.sqrt(light.z) / SAMPLES;
      double amount =
          distribution * solidAngle / (4 * cosView * (viewShadowing + lightShadowing[i]));
      albedo += amount;
      weights.fma(amount, fits[i]);
    }
    weights.div(albedo);
    return albedo;
  }

  private static double shadowing(double cosine, double alpha) {
    return Math.exp(
        cosine < 0.5 ? curve(cosine, alpha) : 2 * curve(0.5, alpha) - curve(1 - cosine, alpha));
  }

  private static double curve(double x, double alpha) {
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
