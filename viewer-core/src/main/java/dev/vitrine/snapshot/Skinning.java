package dev.vitrine.snapshot;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Blends the joints of a vertex as the vertex shader does. Each set has four for each vertex. */
record Skinning(List<Matrix4dc> bones, List<int[]> jointSets, List<float[]> weightSets) {
  Matrix4dc matrixOf(int vertex) {
    Matrix4d sum = new Matrix4d().scaling(0);
    double total = 0;
    for (int set = 0; set < jointSets.size(); set++) {
      for (int at = vertex * 4; at < vertex * 4 + 4; at++) {
        int joint = jointSets.get(set)[at];
        float weight = weightSets.get(set)[at];
        if (weight > 0 && joint < bones.size()) {
          sum.fma4x3(bones.get(joint), weight);
          total += weight;
        }
      }
    }
    return total == 0 ? bones.get(0) : sum.scaleLocal(1 / total);
  }
}
