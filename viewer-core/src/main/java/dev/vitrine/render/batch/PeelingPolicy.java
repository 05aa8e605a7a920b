package dev.vitrine.render.batch;

import dev.vitrine.scene.Box;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;

/**
 * Decides for how many layers of see-through surfaces the order is found pixel by pixel. Each layer
 * draws them twice more, so it is done where sorting can go wrong and the cost is bearable.
 */
final class PeelingPolicy {
  private static final int MOST_LAYERS = 3;

  /** In triangles, over all layers. */
  private static final double BUDGET = 1_500_000;

  private static final double TRIANGLES_THAT_A_CALL_COSTS = 500;

  /** What sixteen texture units leave, beside the engine's four and two for a layer's depths. */
  private static final int MOST_IMAGES = 10;

  private static final int MOST_GLASS_COMPARED = 256;

  private PeelingPolicy() {}

  /** The batches must be measured. */
  static int layersFor(List<Batch> batches) {
    List<Batch> seeThrough = new ArrayList<>(batches);
    seeThrough.removeIf(batch -> batch.drawn == 0);
    double cost = 0;
    for (Batch batch : seeThrough) {
      if (!canBePeeled(batch) || DrawList.compareOrder(batch, seeThrough.get(0)) != 0) {
        return 0;
      }
      cost += TRIANGLES_THAT_A_CALL_COSTS + trianglesOf(batch);
    }
    return canBeMisordered(seeThrough) ? (int) Math.min(BUDGET / cost, MOST_LAYERS) : 0;
  }

  /** A user's pass has the order that its author gave it. */
  private static boolean canBePeeled(Batch batch) {
    return batch.material().userPass() == null && batch.material().images().size() <= MOST_IMAGES;
  }

  private static double trianglesOf(Batch batch) {
    return (double) batch.key.shape().geometry().triangleCount() * batch.drawn;
  }

  /** Glass writes its depth, so on its own it goes wrong only where one piece holds another. */
  private static boolean canBeMisordered(List<Batch> seeThrough) {
    for (Batch batch : seeThrough) {
      if (!batch.layer.state().depth().writes()) {
        return seeThrough.size() > 1 || !isFlat(batch.bounds);
      }
    }
    for (int i = 0; i < Math.min(seeThrough.size(), MOST_GLASS_COMPARED); i++) {
      for (int j = 0; j < i; j++) {
        if (overlap(seeThrough.get(i).bounds, seeThrough.get(j).bounds)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isFlat(Box box) {
    Vector3d size = box.size(new Vector3d());
    return size.get(size.minComponent()) <= 1e-6 * box.radius();
  }

  private static boolean overlap(Box a, Box b) {
    for (int axis = 0; axis < 3; axis++) {
      if (a.min().get(axis) >= b.max().get(axis) || b.min().get(axis) >= a.max().get(axis)) {
        return false;
      }
    }
    return true;
  }
}
