package dev.vitrine.gltf.mesh;

import dev.vitrine.asset.Geometry.Influences;
import dev.vitrine.asset.VertexSet;
import dev.vitrine.gltf.document.Property;
import java.util.List;

/**
 * What the joints and weights of a primitive's drawn vertices ask of a skin. Faulty weights need no
 * mended copy: whatever skins a vertex passes over negative ones, and divides by the sum of the
 * rest.
 */
final class InfluenceSurvey {
  /** Leaves room for weights that were each rounded to a byte. */
  private static final float SLACK = 0.03f;

  private long largestJoint = -1;
  private boolean negative;
  private boolean unbalanced;
  private boolean weightless;
  private boolean warned;

  void read(List<Influences> sets, VertexSet vertices) {
    float[] sums = new float[vertices.count()];
    for (Influences set : sets) {
      int[] joints = vertices.select(set.joints()).toInts();
      float[] weights = vertices.select(set.weights()).toFloats();
      for (int i = 0; i < joints.length; i++) {
        negative |= weights[i] < -SLACK;
        if (weights[i] > 0) {
          sums[i / 4] += weights[i];
          largestJoint = Math.max(largestJoint, joints[i] & 0xffffffffL);
        }
      }
    }
    for (float sum : sums) {
      weightless |= sum == 0;
      unbalanced |= sum != 0 && Math.abs(sum - 1) > SLACK;
    }
  }

  /** Refuses a joint that the skin lacks, and warns once of faulty weights. */
  void checkAgainst(int skin, int jointCount, Property primitive) {
    if (largestJoint >= jointCount) {
      throw primitive.invalid(
          "gives weight to joint "
              + largestJoint
              + ", but skins["
              + skin
              + "] has only "
              + jointCount);
    }
    if (warned) {
      return;
    }
    warned = true;
    if (negative) {
      primitive.repaired("has negative joint weights", "They are read as zero");
    }
    if (unbalanced) {
      primitive.repaired(
          "has joint weights that do not add up to 1", "They are scaled so that they do");
    }
    if (weightless) {
      primitive.repaired("has vertices with no joint weight", "They follow the skin's first joint");
    }
  }
}
