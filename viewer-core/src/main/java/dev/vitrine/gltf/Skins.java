package dev.vitrine.gltf;

import dev.vitrine.asset.Skin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Reads skins. */
final class Skins {
  private static final Matrix4dc IDENTITY = new Matrix4d();

  private Skins() {}

  /** The skin's matrices are filled in once the buffers have loaded. */
  static Skin read(Property json, Listing nodes, ModelDraft model) {
    int[] joints = json.get("joints").indicesInto(nodes);
    if (joints.length == 0) {
      throw json.get("joints").invalid("must list at least one node");
    }
    List<Matrix4dc> matrices = new ArrayList<>(Collections.nCopies(joints.length, IDENTITY));
    Property reference = json.get("inverseBindMatrices");
    if (reference.exists()) {
      Accessor accessor = model.accessors().get(reference, 16, 16);
      if (accessor.count() < joints.length) {
        throw reference.invalid(
            "has " + accessor.count() + " matrices for " + joints.length + " joints");
      }
      model
          .afterLoading()
          .add(
              () -> {
                float[] numbers = accessor.floats();
                for (int joint = 0; joint < joints.length; joint++) {
                  matrices.set(joint, new Matrix4d().set(numbers, joint * 16));
                }
              });
    }
    return new Skin(json.get("name").label(), joints, matrices);
  }
}
