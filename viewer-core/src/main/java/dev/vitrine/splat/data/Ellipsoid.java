package dev.vitrine.splat.data;

import dev.vitrine.bytes.Bytes;
import java.util.ArrayList;
import java.util.List;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** One splat's shape, for what is worked out on a few of them. */
public record Ellipsoid(
    Vector3dc center, Quaterniondc rotation, Vector3dc deviations, double opacity) {
  private static final int FLOATS = 11;

  /** Mends what the packer mends. */
  public static Ellipsoid of(
      float[] positions, float[] rotations, float[] scales, float[] opacities, int index) {
    int at = 4 * index;
    Quaterniond rotation =
        new Quaterniond(rotations[at], rotations[at + 1], rotations[at + 2], rotations[at + 3]);
    return new Ellipsoid(
        vector(positions, 3 * index),
        rotation.lengthSquared() == 0 ? rotation.identity() : rotation.normalize(),
        vector(scales, 3 * index).absolute(),
        Math.min(opacities[index], 1));
  }

  public static Bytes toBytes(List<Ellipsoid> all) {
    float[] floats = new float[all.size() * FLOATS];
    int at = 0;
    for (Ellipsoid each : all) {
      for (int axis = 0; axis < 3; axis++) {
        floats[at + axis] = (float) each.center.get(axis);
        floats[at + 3 + axis] = (float) each.deviations.get(axis);
      }
      floats[at + 6] = (float) each.rotation.x();
      floats[at + 7] = (float) each.rotation.y();
      floats[at + 8] = (float) each.rotation.z();
      floats[at + 9] = (float) each.rotation.w();
      floats[at + 10] = (float) each.opacity;
      at += FLOATS;
    }
    return Words.toBytes(floats, floats.length);
  }

  public static List<Ellipsoid> in(Bytes bytes) {
    float[] floats = Words.toFloats(bytes);
    List<Ellipsoid> all = new ArrayList<>();
    for (int at = 0; at < floats.length; at += FLOATS) {
      Quaterniond rotation =
          new Quaterniond(floats[at + 6], floats[at + 7], floats[at + 8], floats[at + 9]);
      all.add(new Ellipsoid(vector(floats, at), rotation, vector(floats, at + 3), floats[at + 10]));
    }
    return all;
  }

  public double longestDeviation() {
    return Math.max(deviations.x(), Math.max(deviations.y(), deviations.z()));
  }

  private static Vector3d vector(float[] values, int at) {
    return new Vector3d(values[at], values[at + 1], values[at + 2]);
  }
}
