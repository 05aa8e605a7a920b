package dev.vitrine.gltf.node;

import dev.vitrine.asset.Skin;
import dev.vitrine.async.WorkQueue;
import dev.vitrine.gltf.accessor.Accessor;
import dev.vitrine.gltf.accessor.Accessors;
import dev.vitrine.gltf.document.IndexedList;
import dev.vitrine.gltf.document.Property;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Reads skins. */
public final class Skins {
  private static final Matrix4dc IDENTITY = new Matrix4d();

  private Skins() {}

  /** The skin's matrices are filled in once the buffers have loaded. */
  public static Skin read(
      Property json, IndexedList nodes, Accessors accessors, WorkQueue afterLoading) {
    int[] joints = json.get("joints").indicesInto(nodes);
    if (joints.length == 0) {
      throw json.get("joints").invalid("must list at least one node");
    }
    List<Matrix4dc> matrices = new ArrayList<>(Collections.nCopies(joints.length, IDENTITY));
    Property reference = json.get("inverseBindMatrices");
    if (reference.exists()) {
      Accessor accessor = accessors.get(reference, 16, 16);
      if (accessor.count() < joints.length) {
        throw reference.invalid(
            "has " + accessor.count() + " matrices for " + joints.length + " joints");
      }
      afterLoading.add(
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
