package dev.vitrine.inspect;

import dev.vitrine.scene.Box;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector4dc;

/** The points {@code origin + t * direction} from {@code near} to {@code far}. */
final class Ray {
  final Vector3d origin = new Vector3d();
  final Vector3d direction = new Vector3d();
  double near;
  double far = Double.POSITIVE_INFINITY;

  /** Keeps the part that a plane leaves: where its dot product with a point is below zero. */
  void cut(Vector4dc plane) {
    double height = origin.dot(plane.x(), plane.y(), plane.z()) + plane.w();
    double climb = direction.dot(plane.x(), plane.y(), plane.z());
    if (climb > 0) {
      far = Math.min(far, -height / climb);
    } else if (climb < 0) {
      near = Math.max(near, -height / climb);
    } else if (height > 0) {
      far = Double.NEGATIVE_INFINITY;
    }
  }

  /** The same ray in the space that a matrix places, where each point keeps its {@code t}. */
  Ray within(Matrix4dc placement) {
    Matrix4d inverse = placement.invertAffine(new Matrix4d());
    Ray local = new Ray();
    inverse.transformPosition(origin, local.origin);
    inverse.transformDirection(direction, local.direction);
    local.near = near;
    local.far = far;
    return local;
  }

  boolean meets(Box box) {
    double enter = near;
    double leave = far;
    for (int axis = 0; axis < 3; axis++) {
      double low = box.min().get(axis) - origin.get(axis);
      double high = box.max().get(axis) - origin.get(axis);
      double step = direction.get(axis);
      if (step != 0) {
        enter = Math.max(enter, (step > 0 ? low : high) / step);
        leave = Math.min(leave, (step > 0 ? high : low) / step);
      } else if (low > 0 || high < 0) {
        return false;
      }
    }
    return enter <= leave + 1e-9 * Math.abs(leave);
  }
}
