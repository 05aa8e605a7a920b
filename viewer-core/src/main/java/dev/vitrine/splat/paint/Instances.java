package dev.vitrine.splat.paint;

import dev.vitrine.part.Message;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.render.store.SplatStore;
import dev.vitrine.splat.data.Cloud;
import dev.vitrine.splat.data.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** A model's clouds, and each place where one stands. Hidden ones keep their numbers. */
final class Instances {
  /** Floats count exactly up to here. */
  private static final int MOST_SPLATS = 1 << 24;

  private static final int MOST_INSTANCES = 1 << 16;

  private final List<Cloud> clouds = new ArrayList<>();
  private final List<Instance> all = new ArrayList<>();
  private final int stored;
  private final int placed;
  private final int indexBits;
  private double[] poses = {};
  private int revision;

  /** One cloud in one place. Its {@code index} is among those of its node. */
  static final class Instance {
    final Cloud cloud;
    final int node;
    final int part;
    final int index;
    final Matrix4d world = new Matrix4d();
    boolean shown;
    boolean highlighted;

    Instance(Cloud cloud, int node, int part, int index) {
      this.cloud = cloud;
      this.node = node;
      this.part = part;
      this.index = index;
    }
  }

  /** Fails if there are more than textures of this size can hold. */
  Instances(Message load, int maxTextureSize) {
    int first = 0;
    int largest = 1;
    for (Message described : load.children("clouds")) {
      Cloud cloud = new Cloud(described, first);
      clouds.add(cloud);
      first += cloud.count();
      largest = Math.max(largest, cloud.count());
    }
    this.stored = first;
    this.indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(largest - 1);
    double splats = 0;
    for (Message renderer : load.children("renderers")) {
      double[] of = renderer.numbers("of");
      Cloud cloud = clouds.get((int) of[2]);
      splats += of[3] * cloud.count();
      require(splats, Math.min(MOST_SPLATS, (double) Layout.ROW * maxTextureSize), "splats");
      require(
          all.size() + of[3],
          Math.min(MOST_INSTANCES, Math.pow(2, 31 - indexBits)),
          "primitives of splats");
      for (int index = 0; index < of[3]; index++) {
        all.add(new Instance(cloud, (int) of[0], (int) of[1], index));
      }
    }
    this.placed = (int) splats;
  }

  List<Cloud> clouds() {
    return clouds;
  }

  List<Instance> all() {
    return all;
  }

  /** The splats of all clouds. */
  int stored() {
    return stored;
  }

  /** The splats of all instances. */
  int placed() {
    return placed;
  }

  /** Enough to number the splats of any one cloud. */
  int indexBits() {
    return indexBits;
  }

  int highestDegree() {
    int degree = 0;
    for (Cloud cloud : clouds) {
      degree = Math.max(degree, cloud.degree());
    }
    return degree;
  }

  boolean hasClouds(boolean linear) {
    for (Cloud cloud : clouds) {
      if (cloud.isLinear() == linear) {
        return true;
      }
    }
    return false;
  }

  /** Grows when any has moved or changed. */
  int revision() {
    return revision;
  }

  void pose(double[] next) {
    if (Arrays.equals(next, poses)) {
      return;
    }
    poses = next;
    revision++;
    for (int i = 0; i < all.size(); i++) {
      Instance instance = all.get(i);
      double state = next[(i + 1) * SplatStore.POSE - 1];
      instance.world.set(next, i * SplatStore.POSE);
      // What a clip has scaled to nothing would still be drawn a pixel wide.
      instance.shown = state > 0 && instance.world.getScale(new Vector3d()).lengthSquared() > 0;
      instance.highlighted = state == 2;
    }
  }

  private static void require(double count, double limit, String what) {
    if (count > limit) {
      throw new Failure(
          ProblemCode.MODEL_TOO_LARGE,
          "The model has more than "
              + (int) limit
              + " "
              + what
              + ", counting every instance, which is the limit here. Crop it, thin it out, or split it into several files.");
    }
  }
}
