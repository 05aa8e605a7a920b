package dev.vitrine.splat.paint;

import dev.vitrine.material.Parameters;
import dev.vitrine.part.Message;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** One slice of one view, as the engine describes it. Positions are relative to its origin. */
final class Projection {
  /**
   * Beside the eye, a projection is far from the affine one that splats assume. So it is taken no
   * farther out than this tangent, or this share of the picture if that is more.
   */
  private static final double WIDEST = 1.3;

  private static final double ENDLESS = 1e30;

  private final Message view;
  private final Eye eye;
  private final Matrix4d matrix;
  private final Vector3d origin;
  private final double[] size;

  Projection(Message view, Eye eye) {
    this.view = view;
    this.eye = eye;
    this.matrix = new Matrix4d().set(view.numbers("viewProjection"));
    this.origin = new Vector3d(view.numbers("origin"));
    this.size = view.numbers("size");
  }

  Vector3dc origin() {
    return origin;
  }

  /** How many metres a pixel spans at a depth. */
  double pixelSize(double depth) {
    return 2 * (eye.orthographic() ? 1 : depth) / (size[1] * focalLength(1));
  }

  /** Fills the block View of splats.effect. */
  void describe(Parameters values) {
    values.set("ViewProjection", matrix);
    Vector3dc back = eye.back();
    if (eye.orthographic()) {
      values.set(
          "DepthPlane",
          -back.x(),
          -back.y(),
          -back.z(),
          back.dot(eye.position()) - back.dot(origin));
    } else {
      values.set("DepthPlane", matrix.m03(), matrix.m13(), matrix.m23(), matrix.m33());
    }
    double[] depths = view.numbers("depths");
    values.set("Depths", Math.max(depths[0], -ENDLESS), Math.min(depths[1], ENDLESS));
    values.set("HalfSize", size[0] / 2, size[1] / 2);
    values.set("AffineLimits", limit(0, -1), limit(1, -1), limit(0, 1), limit(1, 1));
    double[] cut = view.has("section") ? view.numbers("section") : new double[4];
    values.set("SectionPlane", cut[0], cut[1], cut[2], cut[3] + origin.dot(cut[0], cut[1], cut[2]));
  }

  private double limit(int axis, int side) {
    return side * Math.max(WIDEST, side * middle(axis) + WIDEST * focalLength(axis));
  }

  /** Where the eye looks, in clip space. A window that is off centre moves it. */
  private double middle(int axis) {
    return row(axis).dot(row(3));
  }

  private double focalLength(int axis) {
    return row(axis).fma(-middle(axis), row(3)).length();
  }

  private Vector3d row(int index) {
    return new Vector3d(matrix.get(0, index), matrix.get(1, index), matrix.get(2, index));
  }
}
