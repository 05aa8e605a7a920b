package dev.vitrine.usdz;

import dev.vitrine.scene.Box;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** The plane that a model is put on. Its origin is on the plane, and +Y points away from it. */
enum Anchor {
  FLOOR("horizontal"),
  WALL("vertical");

  private final String alignment;

  Anchor(String alignment) {
    this.alignment = alignment;
  }

  /** As Apple's Preliminary_AnchoringAPI calls it. */
  String alignment() {
    return alignment;
  }

  /** Stands a model on the floor, or hangs it by its back. Up a wall is the anchor's -Z. */
  Matrix4d placing(Box model) {
    Vector3d middle = model.center(new Vector3d());
    return this == FLOOR
        ? new Matrix4d().translation(-middle.x, -model.min().y(), -middle.z)
        : new Matrix4d()
            .set3x3(new Matrix3d(1, 0, 0, 0, 0, -1, 0, 1, 0))
            .translate(-middle.x, -middle.y, -model.min().z());
  }
}
