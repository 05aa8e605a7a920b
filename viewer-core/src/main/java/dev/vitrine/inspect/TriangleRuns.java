package dev.vitrine.inspect;

import dev.vitrine.scene.Box;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * A mesh's triangles in their own order, under a binary tree of boxes whose leaves are runs of
 * them. Neighbours in a file are mostly neighbours in space, so the boxes spare a ray most
 * triangles, and making them takes one pass where sorting a tree would freeze the page.
 */
final class TriangleRuns {
  private static final int CORNERS_IN_RUN = 3 * 256;

  /** Lets no ray slip between two triangles through rounding. */
  private static final double EDGE_SLACK = 1e-9;

  private final float[] positions;
  private final int[] corners;

  /** Box {@code i} holds boxes {@code 2i} and {@code 2i + 1}. The root is 1. */
  private final Box[] boxes;

  private final int firstLeaf;
  private final Vector3d first = new Vector3d();
  private final Vector3d toSecond = new Vector3d();
  private final Vector3d toThird = new Vector3d();
  private final Vector3d across = new Vector3d();

  /** Three vertices, and the share of the second and of the third in a point between them. */
  record Spot(int a, int b, int c, double towardsB, double towardsC) {}

  TriangleRuns(float[] positions, int[] corners) {
    this.positions = positions;
    this.corners = corners;
    this.firstLeaf = 2 * Integer.highestOneBit(Math.max(corners.length / CORNERS_IN_RUN, 1));
    this.boxes = new Box[2 * firstLeaf];
    for (int index = boxes.length - 1; index > 0; index--) {
      Box box = new Box();
      if (index < firstLeaf) {
        box.add(boxes[2 * index]);
        box.add(boxes[2 * index + 1]);
      } else {
        int start = (index - firstLeaf) * CORNERS_IN_RUN;
        for (int corner = start, end = endOfRun(start); corner < end; corner++) {
          int at = corners[corner] * 3;
          box.add(positions[at], positions[at + 1], positions[at + 2]);
        }
      }
      boxes[index] = box;
    }
  }

  /** The nearest spot that the ray meets, which also becomes the ray's far end. */
  @Nullable Spot cast(Ray ray, boolean backFaces) {
    return castInto(1, ray, backFaces);
  }

  private @Nullable Spot castInto(int box, Ray ray, boolean backFaces) {
    if (boxes[box].isEmpty() || !ray.meets(boxes[box])) {
      return null;
    }
    if (box < firstLeaf) {
      Spot earlier = castInto(2 * box, ray, backFaces);
      Spot nearer = castInto(2 * box + 1, ray, backFaces);
      return nearer != null ? nearer : earlier;
    }
    Spot nearest = null;
    int start = (box - firstLeaf) * CORNERS_IN_RUN;
    for (int corner = start, end = endOfRun(start); corner < end; corner += 3) {
      Spot spot = meet(ray, corner, backFaces);
      nearest = spot != null ? spot : nearest;
    }
    return nearest;
  }

  private int endOfRun(int start) {
    return Math.min(start + CORNERS_IN_RUN, corners.length);
  }

  /** Möller and Trumbore's test. */
  private @Nullable Spot meet(Ray ray, int at, boolean backFaces) {
    read(at, first);
    read(at + 1, toSecond).sub(first);
    read(at + 2, toThird).sub(first);
    double determinant = ray.direction.cross(toThird, across).dot(toSecond);
    if (determinant == 0 || (determinant < 0 && !backFaces)) {
      return null;
    }
    Vector3d offset = ray.origin.sub(first, first);
    double u = offset.dot(across) / determinant;
    double v = offset.cross(toSecond, across).dot(ray.direction) / determinant;
    double t = across.dot(toThird) / determinant;
    if (u >= -EDGE_SLACK
        && v >= -EDGE_SLACK
        && u + v <= 1 + EDGE_SLACK
        && t >= ray.near
        && t < ray.far) {
      ray.far = t;
      return new Spot(corners[at], corners[at + 1], corners[at + 2], u, v);
    }
    return null;
  }

  private Vector3d read(int corner, Vector3d dest) {
    int at = corners[corner] * 3;
    return dest.set(positions[at], positions[at + 1], positions[at + 2]);
  }
}
