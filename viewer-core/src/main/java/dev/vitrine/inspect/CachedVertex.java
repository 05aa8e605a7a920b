package dev.vitrine.inspect;

import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import dev.vitrine.scene.Skeleton;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** One vertex, read out of its geometry once so that posing it allocates nothing. */
final class CachedVertex {
  final Vector3d position = new Vector3d();

  private final float[] rest;
  private final List<float[]> offsets = new ArrayList<>();
  private final List<int[]> joints = new ArrayList<>();
  private final List<float[]> weights = new ArrayList<>();
  private final Vector3d morphed = new Vector3d();
  private final Vector3d carried = new Vector3d();
  private final Matrix4d matrix = new Matrix4d();

  CachedVertex(Geometry geometry, int vertex) {
    rest = geometry.positions().range(vertex, 1).toFloats();
    for (var target : geometry.morphTargets()) {
      Elements offset = target.positions();
      offsets.add(offset == null ? new float[3] : offset.range(vertex, 1).toFloats());
    }
    for (Geometry.Influences set : geometry.influences()) {
      joints.add(set.joints().range(vertex, 1).toInts());
      weights.add(set.weights().range(vertex, 1).toFloats());
    }
  }

  void pose(float[] morphWeights, @Nullable Skeleton skeleton, Matrix4dc world) {
    morphed.set(rest[0], rest[1], rest[2]);
    for (int target = 0; target < Math.min(morphWeights.length, offsets.size()); target++) {
      float[] offset = offsets.get(target);
      morphed.fma(morphWeights[target], carried.set(offset[0], offset[1], offset[2]));
    }
    if (skeleton == null) {
      world.transformPosition(morphed, position);
    } else {
      skin(skeleton);
    }
  }

  private void skin(Skeleton skeleton) {
    double total = 0;
    position.zero();
    for (int i = 0; i < 4 * joints.size(); i++) {
      int joint = joints.get(i / 4)[i % 4];
      float weight = weights.get(i / 4)[i % 4];
      if (weight > 0 && joint < skeleton.joints().size()) {
        position.fma(weight, skeleton.matrix(joint, matrix).transformPosition(morphed, carried));
        total += weight;
      }
    }
    if (total > 0) {
      position.mul(1 / total);
    } else {
      skeleton.matrix(0, matrix).transformPosition(morphed, position);
    }
  }
}
