package dev.vitrine.e2e;

import dev.vitrine.samples.Rgba;
import org.joml.Vector3d;

/** An environment with one colour around each end of each axis. */
final class Compass {
  static final Rgba PLUS_X = Rgba.of(0.75, 0.25, 0.25);
  static final Rgba MINUS_X = Rgba.of(0.25, 0.75, 0.75);
  static final Rgba PLUS_Y = Rgba.of(0.25, 0.75, 0.25);
  static final Rgba MINUS_Y = Rgba.of(0.75, 0.25, 0.75);
  static final Rgba PLUS_Z = Rgba.of(0.25, 0.25, 0.75);
  static final Rgba MINUS_Z = Rgba.of(0.75, 0.75, 0.25);

  private Compass() {}

  static Rgba at(double u, double v) {
    Vector3d direction = direction(u, v);
    return switch (direction.maxComponent()) {
      case 0 -> direction.x > 0 ? PLUS_X : MINUS_X;
      case 1 -> direction.y > 0 ? PLUS_Y : MINUS_Y;
      default -> direction.z > 0 ? PLUS_Z : MINUS_Z;
    };
  }

  /** The inverse of u = atan2(z, x) / 2π + 0.5, with +Y in the top row. */
  static Vector3d direction(double u, double v) {
    double azimuth = 2 * Math.PI * (u - 0.5);
    double across = Math.sin(Math.PI * v);
    return new Vector3d(
        across * Math.cos(azimuth), Math.cos(Math.PI * v), across * Math.sin(azimuth));
  }
}
