package dev.vitrine.gltf.mesh;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Bounds;
import dev.vitrine.asset.Elements;
import dev.vitrine.async.WorkQueue;
import dev.vitrine.bytes.ComponentType;
import dev.vitrine.gltf.accessor.Accessor;
import dev.vitrine.gltf.document.Property;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * Vertex data or indices, and what reading through them shows. Primitives that share an accessor
 * share its stream, so nothing is read twice. Each survey adds steps; its results are there once
 * those have run.
 */
final class VertexStream {
  private final Property json;
  private final Supplier<Elements> source;
  private final float[] min = {Float.MAX_VALUE, Float.MAX_VALUE, Float.MAX_VALUE};
  private final float[] max = {-Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE};
  private @Nullable Elements elements;
  private @Nullable Elements mended;
  private boolean measured;
  private boolean checked;
  private boolean finite = true;
  private long largestIndex = -1;
  private @Nullable Map<VertexStream, long[]> largestJointByWeights;

  VertexStream(Property json, Supplier<Elements> source) {
    this.json = json;
    this.source = source;
  }

  /** Where the file first refers to it. */
  Property json() {
    return json;
  }

  Elements elements() {
    if (elements == null) {
      elements = source.get();
    }
    return elements;
  }

  void surveyPositions(WorkQueue steps) {
    if (!measured) {
      measured = true;
      steps.addRanges(
          elements().count(),
          (first, length) -> extendBounds(elements().range(first, length).toFloats()));
    }
  }

  void surveyIndices(WorkQueue steps) {
    if (!measured) {
      measured = true;
      steps.addRanges(
          elements().count(),
          (first, length) -> {
            int largest = Integer.MIN_VALUE;
            for (int index : elements().range(first, length).toInts()) {
              // Flipping the top bit makes a signed comparison an unsigned one.
              largest = Math.max(largest, index ^ Integer.MIN_VALUE);
            }
            largestIndex = Math.max(largestIndex, (largest ^ Integer.MIN_VALUE) & 0xffffffffL);
          });
    }
  }

  void surveyJoints(VertexStream weights, WorkQueue steps) {
    if (largestJointByWeights == null) {
      largestJointByWeights = new HashMap<>();
    }
    long[] largest = {-1};
    if (largestJointByWeights.putIfAbsent(weights, largest) == null) {
      steps.addRanges(
          Math.min(elements().count(), weights.elements().count()),
          (first, length) -> {
            int[] joints = elements().range(first, length).toInts();
            float[] shares = weights.elements().range(first, length).toFloats();
            Accessor.zeroNonFinite(shares);
            for (int i = 0; i < joints.length; i++) {
              if (shares[i] != 0 && (joints[i] & 0xffffffffL) > largest[0]) {
                largest[0] = joints[i] & 0xffffffffL;
              }
            }
          });
    }
  }

  /** The largest joint that has any of those weights; -1 if there is none. */
  long largestJoint(VertexStream weights) {
    return requireNonNull(requireNonNull(largestJointByWeights).get(weights))[0];
  }

  void surveyNumbers(WorkQueue steps) {
    if (!checked && elements().type() == ComponentType.FLOAT) {
      checked = true;
      steps.addRanges(
          elements().count(),
          (first, length) ->
              finite &= !Accessor.zeroNonFinite(elements().range(first, length).toFloats()));
    }
  }

  boolean isFinite() {
    return finite;
  }

  long largestIndex() {
    return largestIndex;
  }

  /** Null if no vertex is anywhere. */
  @Nullable Bounds bounds() {
    return min[0] > max[0]
        ? null
        : new Bounds(new Vector3d(min[0], min[1], min[2]), new Vector3d(max[0], max[1], max[2]));
  }

  /** The elements, mended by {@code repair} if a survey found numbers that are not finite. */
  Elements finiteElements(UnaryOperator<Elements> repair, String remedy) {
    if (!finite && mended == null) {
      json.repaired("holds numbers that are not finite", remedy);
      mended = repair.apply(elements());
    }
    return mended != null ? mended : elements();
  }

  private void extendBounds(float[] xyz) {
    for (int at = 0; at < xyz.length; at += 3) {
      if (!VertexRepairs.isFinite(xyz, at)) {
        finite = false;
        continue;
      }
      for (int axis = 0; axis < 3; axis++) {
        float value = xyz[at + axis];
        if (value < min[axis]) {
          min[axis] = value;
        }
        if (value > max[axis]) {
          max[axis] = value;
        }
      }
    }
  }
}
