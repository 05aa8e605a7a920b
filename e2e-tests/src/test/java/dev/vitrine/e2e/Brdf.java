package dev.vitrine.e2e;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A lobe as glTF or its extension writes it, with the tangent as X and the normal as Z. */
@FunctionalInterface
interface Brdf {
  Vector3dc HEAD_ON = new Vector3d(0, 0, 1);

  /** Both directions point away from the surface, and are above it. */
  double value(Vector3dc view, Vector3dc light);

  default double timesCosine(Vector3dc view, Vector3dc light) {
    return light.z() > 0 ? value(view, light) * light.z() : 0;
  }

  static Vector3dc fromTheSide(double degrees) {
    return HEAD_ON.rotateY(Math.toRadians(degrees), new Vector3d());
  }

  static Brdf ggx(double alphaX, double alphaY, double f0) {
    return (view, light) -> {
      Vector3d half = view.add(light, new Vector3d()).normalize();
      double fresnel = f0 + (1 - f0) * Math.pow(1 - half.dot(view), 5);
      double spread = half.div(alphaX, alphaY, 1).lengthSquared();
      double masking =
          light.z() * view.mul(alphaX, alphaY, 1, new Vector3d()).length()
              + view.z() * light.mul(alphaX, alphaY, 1, new Vector3d()).length();
      return fresnel / (Math.PI * alphaX * alphaY * spread * spread) * 0.5 / masking;
    };
  }

  static Brdf sheen(double roughness) {
    double alpha = roughness * roughness;
    return (view, light) -> {
      double cosHalf = view.add(light, new Vector3d()).normalize().z;
      double distribution =
          (2 + 1 / alpha) * Math.pow(1 - cosHalf * cosHalf, 0.5 / alpha) / (2 * Math.PI);
      double shadowing = 1 + sheenLambda(view.z(), alpha) + sheenLambda(light.z(), alpha);
      return distribution / (shadowing * 4 * view.z() * light.z());
    };
  }

  private static double sheenLambda(double cosine, double alpha) {
    return Math.exp(
        cosine < 0.5
            ? sheenFit(cosine, alpha)
            : 2 * sheenFit(0.5, alpha) - sheenFit(1 - cosine, alpha));
  }

  private static double sheenFit(double x, double alpha) {
    double t = (1 - alpha) * (1 - alpha);
    return mix(21.5473, 25.3245, t)
            / (1 + mix(3.82987, 3.32435, t) * Math.pow(x, mix(0.19823, 0.16801, t)))
        + mix(-1.9776, -1.27393, t) * x
        + mix(-4.32054, -4.85967, t);
  }

  private static double mix(double from, double to, double t) {
    return from + (to - from) * t;
  }
}
