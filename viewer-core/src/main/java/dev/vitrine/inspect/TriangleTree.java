package dev.vitrine.inspect;

import dev.vitrine.scene.Box;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * A bounding volume hierarchy whose branches are split when a ray first reaches them. The first ray
 * therefore costs time in step with the triangles, and no ray pays for the whole tree.
 */
final class TriangleTree {
  private static final int LEAF_TRIANGLES = 8;

  /** Lets no ray slip between two triangles through rounding. */
  private static final double EDGE_SLACK = 1e-9;

  private final float[] positions;
  private final int[] corners;
  private final Branch root;
  private final Vector3d first = new Vector3d();
  private final Vector3d toSecond = new Vector3d();
  private final Vector3d toThird = new Vector3d();
  private final Vector3d across = new Vector3d();

  /** Three vertices, and the share of the second and of the third in a point between them. */
  record Spot(int a, int b, int c, double towardsB, double towardsC) {}

  private final class Branch {
    final int start;
    final int end;
    final Box box = new Box();
    @Nullable List<Branch> halves;

    Branch(int start, int end) {
      this.start = start;
      this.end = end;
      for (int i = start * 3; i < end * 3; i++) {
        int at = corners[i] * 3;
        box.add(positions[at], positions[at + 1], positions[at + 2]);
      }
    }
  }

  /** Takes over {@code corners}, three to a triangle, and reorders them. */
  TriangleTree(float[] positions, int[] corners) {
    this.positions = positions;
    this.corners = corners;
    this.root = new Branch(0, corners.length / 3);
  }

  /** The nearest spot that the ray meets, which also becomes the ray's far end. */
  @Nullable Spot cast(Ray ray, boolean backFaces) {
    Spot nearest = null;
    List<Branch> open = new ArrayList<>(List.of(root));
    while (!open.isEmpty()) {
      Branch branch = open.remove(open.size() - 1);
      if (!ray.meets(branch.box)) {
        continue;
      }
      if (branch.end - branch.start > LEAF_TRIANGLES) {
        if (branch.halves == null) {
          branch.halves = split(branch);
        }
        open.addAll(branch.halves);
        continue;
      }
      for (int triangle = branch.start; triangle < branch.end; triangle++) {
        Spot spot = meet(ray, triangle * 3, backFaces);
        nearest = spot != null ? spot : nearest;
      }
    }
    return nearest;
  }

  private List<Branch> split(Branch branch) {
    int axis = branch.box.size(across).maxComponent();
    double threeMiddles = 3 * branch.box.center(across).get(axis);
    int divide = branch.start;
    for (int triangle = branch.start; triangle < branch.end; triangle++) {
      double sum = 0;
      for (int i = triangle * 3; i < triangle * 3 + 3; i++) {
        sum += positions[corners[i] * 3 + axis];
      }
      if (sum < threeMiddles) {
        swap(triangle, divide++);
      }
    }
    if (divide == branch.start || divide == branch.end) {
      divide = (branch.start + branch.end) / 2;
    }
    return List.of(new Branch(branch.start, divide), new Branch(divide, branch.end));
  }

  private void swap(int one, int other) {
    for (int i = 0; i < 3; i++) {
      int corner = corners[one * 3 + i];
      corners[one * 3 + i] = corners[other * 3 + i];
      corners[other * 3 + i] = corner;
    }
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
