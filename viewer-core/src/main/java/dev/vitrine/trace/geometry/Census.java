package dev.vitrine.trace.geometry;

import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.snapshot.SentScene;

/**
 * What can be told of a scene by counting. That settles the shader, which can then link while the
 * tree is built.
 */
final class Census {
  static final int MOST_TRIANGLES = 4_000_000;
  static final int MOST_INSTANCES = 500_000;

  /** A shape whose copies have no more triangles than this is quicker to trace as those copies. */
  private static final int FEW_TRIANGLES = 2048;

  private final boolean[] instanced;
  private double triangles;
  private double instances;
  private boolean colored;

  Census(SentScene scene) {
    double[] uses = new double[scene.shapeCount()];
    scene.draws().forEach(draw -> uses[draw.shape()] += draw.instanceCount());
    this.instanced = new boolean[uses.length];
    for (int shape = 0; shape < uses.length; shape++) {
      int count = scene.shape(shape).triangleCount();
      instanced[shape] = uses[shape] > 1 && uses[shape] * count > FEW_TRIANGLES;
      triangles += instanced[shape] ? count : uses[shape] * count;
      instances += instanced[shape] ? uses[shape] : 0;
      colored |= count > 0 && scene.shape(shape).hasColors();
    }
  }

  /** Whether a shape has a tree of its own. All others share one, in the world's coordinates. */
  boolean isInstanced(int shape) {
    return instanced[shape];
  }

  boolean hasInstances() {
    return instances > 0;
  }

  boolean hasColors() {
    return colored;
  }

  void requireWithin(int mostTriangles) {
    if (triangles == 0) {
      throw new Failure(
          ProblemCode.PATH_TRACING_UNAVAILABLE, "Only triangles are traced, and none is on show.");
    }
    requireAtMost(triangles, mostTriangles, "triangles");
    requireAtMost(instances, MOST_INSTANCES, "instances");
  }

  static void requireAtMost(double count, int most, String things) {
    if (count > most) {
      throw new Failure(
          ProblemCode.PATH_TRACING_UNAVAILABLE,
          "The model has "
              + (long) count
              + " "
              + things
              + ", and this device traces at most "
              + most
              + ". Simplify it, or hide some of it.");
    }
  }
}
