package dev.vitrine.scene;

import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import dev.vitrine.material.UserEffect;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/**
 * Geometry, and how far its joints and morph targets can carry it. That is measured once, when
 * first needed.
 */
public final class Shape {
  private final Geometry geometry;
  private double @Nullable [] morphReach;
  private @Nullable List<Box> jointBoxes;

  private @Nullable Shape wireframe;
  private @Nullable Shape withNormals;

  public Shape(Geometry geometry) {
    this.geometry = geometry;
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
    box.addTransformed(
        geometry.bounds().min(), geometry.bounds().max(), morphPadding(morphWeights), world);
  }

  /**
   * A skinned vertex is an average of where each joint would take it, so it lies within these
   * boxes' box.
   */
  void addSkinnedBounds(float[] morphWeights, Skeleton skeleton, Matrix4d scratch, Box box) {
    if (jointBoxes == null) {
      jointBoxes = measureJoints();
    }
    double padding = morphPadding(morphWeights);
    for (int joint = 0; joint < Math.min(jointBoxes.size(), skeleton.joints().size()); joint++) {
      Box bound = jointBoxes.get(joint);
      if (!bound.isEmpty()) {
        box.addTransformed(bound.min(), bound.max(), padding, skeleton.matrix(joint, scratch));
      }
    }
  }

  private double morphPadding(float[] weights) {
    double padding = 0;
    for (int target = 0;
        target < Math.min(weights.length, geometry.morphTargets().size());
        target++) {
      if (morphReach == null) {
        morphReach = measureMorphs();
      }
      padding += Math.abs(weights[target]) * morphReach[target];
    }
    return padding;
  }

  private double[] measureMorphs() {
    double[] reach = new double[geometry.morphTargets().size()];
    for (int target = 0; target < reach.length; target++) {
      Elements offsets = geometry.morphTargets().get(target).positions();
      for (float offset : offsets == null ? new float[0] : offsets.toFloats()) {
        if (Math.abs(offset) > reach[target]) {
          reach[target] = Math.abs(offset);
        }
      }
    }
    return reach;
  }

  private List<Box> measureJoints() {
    List<Box> boxes = new ArrayList<>();
    float[] positions = geometry.positions().toFloats();
    for (Geometry.Influences set : geometry.influences()) {
      int[] joints = set.joints().toInts();
      float[] weights = set.weights().toFloats();
      for (int i = 0; i < joints.length; i++) {
        if (weights[i] > 0) {
          while (boxes.size() <= joints[i]) {
            boxes.add(new Box());
          }
          int at = i / 4 * 3;
          boxes.get(joints[i]).add(positions[at], positions[at + 1], positions[at + 2]);
        }
      }
    }
    return boxes;
  }
}
