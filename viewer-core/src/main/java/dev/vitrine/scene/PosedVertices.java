package dev.vitrine.scene;

import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import dev.vitrine.asset.VertexSet;
import java.util.Arrays;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/**
 * Works out on the CPU where the vertex shader puts vertices, for framing and picking. Only
 * vertices that are drawn count: {@code first} and {@code count} are places in {@link
 * Geometry#drawn}.
 */
public final class PosedVertices {
  private PosedVertices() {}

  /**
   * Positions in the mesh's own space, after morphing: three numbers for each vertex of the range.
   */
  public static float[] morphed(Geometry geometry, float[] morphWeights, int first, int count) {
    VertexSet vertices = geometry.drawn().slice(first, count);
    float[] positions = vertices.select(geometry.positions()).toFloats();
    for (int target = 0;
        target < Math.min(morphWeights.length, geometry.morphTargets().size());
        target++) {
      Elements offsets = geometry.morphTargets().get(target).positions();
      if (offsets != null && morphWeights[target] != 0) {
        float[] values = vertices.select(offsets).toFloats();
        for (int i = 0; i < positions.length; i++) {
          positions[i] += morphWeights[target] * values[i];
        }
      }
    }
    return positions;
  }

  /** Every drawn vertex of a part's first instance. */
  public static double[] inWorld(MeshRenderer mesh, int part) {
    Geometry geometry = mesh.shapes().get(part).geometry();
    float[] local = morphed(geometry, mesh.morphWeights(), 0, geometry.drawn().count());
    double[] world = new double[local.length];
    Skeleton skeleton = mesh.skeleton(part);
    if (skeleton == null) {
      place(local, mesh.world(0, new Matrix4d()), world);
    } else {
      skin(local, geometry, 0, skeleton, world);
    }
    return world;
  }

  /** Carries positions to the world. */
  public static void place(float[] positions, Matrix4dc world, double[] dest) {
    Arrays.fill(dest, 0, positions.length, 0);
    for (int at = 0; at < positions.length; at += 3) {
      addTransformed(positions, at, world, 1, dest);
    }
  }

  /** Carries the positions of a range of vertices to the world by their joints. */
  public static void skin(
      float[] positions, Geometry geometry, int first, Skeleton skeleton, double[] dest) {
    int count = positions.length / 3;
    VertexSet vertices = geometry.drawn().slice(first, count);
    @Nullable Matrix4d[] matrices = new Matrix4d[skeleton.joints().size()];
    double[] totals = new double[count];
    Arrays.fill(dest, 0, positions.length, 0);
    for (Geometry.Influences set : geometry.influences()) {
      int[] joints = vertices.select(set.joints()).toInts();
      float[] weights = vertices.select(set.weights()).toFloats();
      for (int i = 0; i < joints.length; i++) {
        if (weights[i] > 0 && joints[i] < matrices.length) {
          Matrix4d matrix = matrices[joints[i]];
          if (matrix == null) {
            matrix = skeleton.matrix(joints[i], new Matrix4d());
            matrices[joints[i]] = matrix;
          }
          addTransformed(positions, i / 4 * 3, matrix, weights[i], dest);
          totals[i / 4] += weights[i];
        }
      }
    }
    for (int vertex = 0; vertex < count; vertex++) {
      if (totals[vertex] == 0) {
        addTransformed(positions, vertex * 3, skeleton.matrix(0, new Matrix4d()), 1, dest);
        continue;
      }
      for (int i = vertex * 3; i < vertex * 3 + 3; i++) {
        dest[i] /= totals[vertex];
      }
    }
  }

  private static void addTransformed(
      float[] positions, int at, Matrix4dc m, double weight, double[] dest) {
    double x = positions[at];
    double y = positions[at + 1];
    double z = positions[at + 2];
    dest[at] += weight * (m.m00() * x + m.m10() * y + m.m20() * z + m.m30());
    dest[at + 1] += weight * (m.m01() * x + m.m11() * y + m.m21() * z + m.m31());
    dest[at + 2] += weight * (m.m02() * x + m.m12() * y + m.m22() * z + m.m32());
  }
}
