package dev.vitrine.asset;

import org.joml.Matrix4dc;
import org.joml.Quaterniondc;
import org.joml.Vector3dc;

/** A transform relative to a parent. */
public sealed interface Placement {
  /** Scale, then rotation, then translation. */
  record Parts(Vector3dc translation, Quaterniondc rotation, Vector3dc scale)
      implements Placement {}

  /** An affine matrix, which may shear. */
  record Matrix(Matrix4dc matrix) implements Placement {}
}
