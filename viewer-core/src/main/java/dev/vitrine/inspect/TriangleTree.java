package dev.vitrine.inspect;

import dev.vitrine.bvh.BoxTree;
import dev.vitrine.scene.Box;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * A mesh's triangles under a tree of boxes, which grows only where rays reach it: all of it would
 * freeze the page.
 */
final class TriangleTree {
  private static final int MOST_IN_LEAF = 32;

  /** Lets no ray slip between two triangles through rounding. */
  private static final double EDGE_SLACK = 1e-9;

  private final float[] positions;
  private final int[] corners;
  private final BoxTree tree;
  private final Branch root;
  private final Vector3d first = new Vector3d();
  private final Vector3d toSecond = new Vector3d();
  private final Vector3d toThird = new Vector3d();
  private final Vector3d across = new Vector3d();

  /** Three vertices, and the share of the second and of the third in a point between them. */
  record Spot(int a, int b, int c, double towardsB, double towardsC) {}

  private static final class Branch {
    final BoxTree.Node node;
    final Box box = new Box();
    final List<Branch> children = new ArrayList<>();

    Branch(BoxTree.Node node) {
      this.node = node;
      float[] sides = node.box();
      box.add(sides[0], sides[1], sides[2]);
      box.add(sides[3], sides[4], sides[5]);
    }
  }

  TriangleTree(float[] positions, int[] corners) {
    this.positions = positions;
    this.corners = corners;
    this.tree = BoxTree.ofTriangles(positions, corners);
    this.root = new Branch(tree.root());
  }

  /** The nearest spot that the ray meets, which also becomes the ray's far end. */
  @Nullable Spot cast(Ray ray, boolean backFaces) {
    Spot nearest = null;
    List<Branch> waiting = new ArrayList<>(List.of(root));
    while (!waiting.isEmpty()) {
      Branch branch = waiting.remove(waiting.size() - 1);
      BoxTree.Node node = branch.node;
      if (!ray.meets(branch.box)) {
        continue;
      }
      if (node.count() > MOST_IN_LEAF) {
        if (branch.children.isEmpty()) {
          int middle = tree.split(node);
          branch.children.add(new Branch(tree.node(node.start(), middle)));
          branch.children.add(new Branch(tree.node(middle, node.end())));
        }
        waiting.addAll(branch.children);
        continue;
      }
      for (int place = node.start(); place < node.end(); place++) {
        Spot spot = meet(ray, tree.item(place) * 3, backFaces);
        nearest = spot != null ? spot : nearest;
      }
    }
    return nearest;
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
