package dev.vitrine.scene;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** The joints of a skin, as the transforms that move them. */
public final class Skeleton {
  private final List<Transform> joints;
  private final List<Matrix4dc> inverseBindMatrices;

  public Skeleton(List<Transform> joints, List<Matrix4dc> inverseBindMatrices) {
    this.joints = joints;
    this.inverseBindMatrices = inverseBindMatrices;
  }

  public List<Transform> joints() {
    return joints;
  }

  /** From the mesh as it was bound to the world, for a vertex that follows this joint alone. */
  public Matrix4d matrix(int joint, Matrix4d dest) {
    return joints.get(joint).world().mulAffine(inverseBindMatrices.get(joint), dest);
  }
}
