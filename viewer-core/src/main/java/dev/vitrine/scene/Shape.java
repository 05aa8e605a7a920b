package dev.vitrine.scene;

import dev.vitrine.asset.Bounds;
import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import dev.vitrine.asset.Splats;
import dev.vitrine.asset.VertexSet;
import dev.vitrine.gpu.Topology;
import dev.vitrine.material.UserEffect;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Geometry, and how far its joints and morph targets can carry it. That is measured once, when
 * first needed.
 */
public final class Shape {
  private final @Nullable Splats splats;
  private Geometry geometry;
  private @Nullable MorphReach morphReach;
  private @Nullable List<Box> jointBoxes;

  private @Nullable Shape wireframe;
  private @Nullable Shape withNormals;

  public Shape(Geometry geometry) {
    this(geometry, null);
  }

  Shape(Geometry geometry, @Nullable Splats splats) {
    this.geometry = geometry;
    this.splats = splats;
  }

  /** If there are any, they are drawn and the geometry is not. */
  public @Nullable Splats splats() {
    return splats;
  }

  void setHull(Elements points, Bounds bounds) {
    geometry =
        new Geometry(
            Topology.POINTS,
            points,
            null,
            null,
            false,
            null,
            List.of(),
            null,
            List.of(),
            List.of(),
            VertexSet.range(0, points.count()),
            bounds);
  }

  public Geometry geometry() {
    return geometry;
  }

  public Shape wireframe() {
    if (wireframe == null) {
      wireframe = geometry.triangleCount() > 0 ? new Shape(geometry.edges()) : this;
    }
    return wireframe;
  }

  /** This shape, or if it is a surface without normals, the same with some that are made for it. */
  public Shape withNormals(UserEffect.Normals maker) {
    if (withNormals == null) {
      boolean lacking = geometry.normals() == null && geometry.triangleCount() > 0;
      withNormals = lacking ? new Shape(geometry.withNormals(maker.of(geometry))) : this;
    }
    return withNormals;
  }

  void addBounds(float[] morphWeights, Matrix4dc world, Box box) {
    addMorphed(geometry.bounds().min(), geometry.bounds().max(), morphWeights, world, box);
  }

  /**
   * A skinned vertex is an average of where each joint would take it, so it lies within these
   * boxes' box.
   */
  void addSkinnedBounds(float[] morphWeights, Skeleton skeleton, Matrix4d scratch, Box box) {
    if (jointBoxes == null) {
      jointBoxes = measureJoints();
    }

    for (int joint = 0; joint < Math.min(jointBoxes.size(), skeleton.joints().size()); joint++) {
      Box bound = jointBoxes.get(joint);
      if (!bound.isEmpty()) {
        addMorphed(bound.min(), bound.max(), morphWeights, skeleton.matrix(joint, scratch), box);
      }
    }
  }

  private void addMorphed(
      Vector3dc min, Vector3dc max, float[] weights, Matrix4dc matrix, Box box) {
    if (geometry.morphTargets().isEmpty()) {
      box.addTransformed(min, max, matrix);
      return;
    }
    if (morphReach == null) {
      morphReach = new MorphReach(geometry);
    }
    morphReach.addBounds(min, max, weights, matrix, box);
  }

  private List<Box> measureJoints() {
    List<Box> boxes = new ArrayList<>(List.of(new Box()));
    VertexSet drawn = geometry.drawn();
    float[] positions = drawn.select(geometry.positions()).toFloats();
    boolean[] weighted = new boolean[drawn.count()];
    for (Geometry.Influences set : geometry.influences()) {
      int[] joints = drawn.select(set.joints()).toInts();
      float[] weights = drawn.select(set.weights()).toFloats();
      for (int i = 0; i < joints.length; i++) {
        if (weights[i] > 0) {
          while (boxes.size() <= joints[i]) {
            boxes.add(new Box());
          }
          int at = i / 4 * 3;
          boxes.get(joints[i]).add(positions[at], positions[at + 1], positions[at + 2]);
          weighted[i / 4] = true;
        }
      }
    }
    // A vertex with no weight follows the first joint.
    for (int at = 0; at < positions.length; at += 3) {
      if (!weighted[at / 3]) {
        boxes.get(0).add(positions[at], positions[at + 1], positions[at + 2]);
      }
    }
    return boxes;
  }
}
