package dev.vitrine.convert.splat;

import dev.vitrine.asset.Basis;

/**
 * How a file's right-handed axes lie in the scene that was captured.
 *
 * @param xIsRight whether +X points to the right. In glTF it points to the left.
 */
public record Axes(Basis.Up up, boolean xIsRight) {
  /** Right, down and forward: a camera's axes in computer vision, which training keeps. */
  public static final Axes OF_TRAINING = new Axes(Basis.Up.MINUS_Y, true);

  Basis basis() {
    return new Basis(Basis.Unit.METRE, up);
  }

  /** The quaternion that makes it face as glTF does: half a turn about its up axis, or none. */
  float[] turn() {
    if (!xIsRight) {
      return new float[] {0, 0, 0, 1};
    }
    return up == Basis.Up.Y || up == Basis.Up.MINUS_Y
        ? new float[] {0, 1, 0, 0}
        : new float[] {0, 0, 1, 0};
  }
}
