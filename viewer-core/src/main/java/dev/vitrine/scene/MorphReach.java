package dev.vitrine.scene;

import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * How far each morph target can carry a geometry's drawn vertices, along each axis and either way.
 */
final class MorphReach {
  private final List<Box> displacements = new ArrayList<>();
  private final Vector3d low = new Vector3d();
  private final Vector3d high = new Vector3d();
  private final Vector3d scratch = new Vector3d();

  MorphReach(Geometry geometry) {
    for (Geometry.MorphTarget target : geometry.morphTargets()) {
      Box box = new Box();
      Elements offsets = target.positions();
      float[] xyz = offsets == null ? new float[3] : geometry.drawn().select(offsets).toFloats();
      for (int at = 0; at < xyz.length; at += 3) {
        box.add(xyz[at], xyz[at + 1], xyz[at + 2]);
      }
      displacements.add(box);
    }
  }

  /**
   * Grows a box by wherever the weights, and then the matrix, can take the vertices between two
   * corners.
   */
  void addBounds(Vector3dc min, Vector3dc max, float[] weights, Matrix4dc matrix, Box box) {
    low.set(min);
    high.set(max);
    for (int target = 0; target < Math.min(weights.length, displacements.size()); target++) {
      float weight = weights[target];
      if (weight != 0) {
        Box reach = displacements.get(target);
        low.add((weight > 0 ? reach.min() : reach.max()).mul(weight, scratch));
        high.add((weight > 0 ? reach.max() : reach.min()).mul(weight, scratch));
      }
    }
    box.addTransformed(low, high, matrix);
  }
}
