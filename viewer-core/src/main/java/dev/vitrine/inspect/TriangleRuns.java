package dev.vitrine.inspect;

import dev.vitrine.scene.Box;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * A mesh's triangles in their own order, with a box round each run of them. Neighbours in a file
 * are mostly neighbours in space, so the boxes spare a ray most triangles, and making them takes
 * one pass where sorting a tree would freeze the page.
 */
final class TriangleRuns {
  private static final int CORNERS_IN_RUN = 3 * 256;

  /** Lets no ray slip between two triangles through rounding. */
  private static final double EDGE_SLACK = 1e-9;

  private final float[] positions;
  private final int[] corners;
  private final List<Box> boxes = new ArrayList<>();
  private final Vector3d first = new Vector3d();
  private final Vector3d toSecond = new Vector3d();
  private final Vector3d toThird = new Vector3d();
  private final Vector3d across = new Vector3d();

  /** Three vertices, and the share of the second and of the third in a point between them. */
  record Spot(int a, int b, int c, double towardsB, double towardsC) {}

  TriangleRuns(float[] positions, int[] corners) {
    this.positions = positions;
    this.corners = corners;
    for (int start = 0; start < corners.length; start += CORNERS_IN_RUN) {
      Box box = new Box();
      for (int corner = start, end = endOfRun(start); corner < end; corner++) {
        int at = corners[corner] * 3;
        box.add(positions[at], positions[at + 1], positions[at + 2]);
      }
      boxes.add(box);
    }
  }

  /** The nearest spot that the ray meets, which also becomes the ray's far end. */
  @Nullable Spot cast(Ray ray, boolean backFaces) {
    Spot nearest = null;
    for (int start = 0; start < corners.length; start += CORNERS_IN_RUN) {
      if (ray.meets(boxes.get(start / CORNERS_IN_RUN))) {
        for (int corner = start, end = endOfRun(start); corner < end; corner += 3) {
          Spot spot = meet(ray, corner, backFaces);
          nearest = spot != null ? spot : nearest;
        }
      }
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
