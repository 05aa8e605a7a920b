package dev.vitrine.xr;

import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A device's guess at the light in the room: a soft part, and the brightest lamp.
 *
 * @param probe from the space of the other three to the room's
 * @param harmonics red, green and blue of nine spherical harmonics of radiance
 * @param lampIrradiance on a surface that faces the lamp
 */
public record LightEstimate(
    Matrix4dc probe, List<Vector3dc> harmonics, Vector3dc towardsLamp, Vector3dc lampIrradiance) {

  /** The soft part, from a direction in the probe's space. It may dip below zero. */
  Vector3d ambient(Vector3dc from) {
    double x = from.x();
    double y = from.y();
    double z = from.z();
    // WebXR leaves the signs open. These are ARCore's, with the Condon-Shortley phase.
    return new Vector3d()
        .fma(0.282095, harmonics.get(0))
        .fma(-0.488603 * y, harmonics.get(1))
        .fma(0.488603 * z, harmonics.get(2))
        .fma(-0.488603 * x, harmonics.get(3))
        .fma(1.092548 * x * y, harmonics.get(4))
        .fma(-1.092548 * y * z, harmonics.get(5))
        .fma(0.315392 * (3 * z * z - 1), harmonics.get(6))
        .fma(-1.092548 * x * z, harmonics.get(7))
        .fma(0.546274 * (x * x - y * y), harmonics.get(8));
  }
}
