package dev.vitrine.trace.geometry;

import dev.vitrine.bvh.BoxTree;
import dev.vitrine.bvh.BoxTree.Node;
import dev.vitrine.bytes.Bytes;
import java.util.function.ToIntFunction;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * Trees with four children to a node, as traversal.glsl reads them, in slots of four texels. The
 * root of all is slot zero.
 *
 * <p>A node's words are its least corner and the size of a step along each axis; then for each axis
 * the children's low sides and their high sides, as a byte of steps each; then a link to each
 * child. An instance takes two slots: the rows that take the world to its mesh, a link to that
 * mesh's tree and its material; then the rows that take its mesh to the world.
 */
final class NodeTable {
  static final int SLOT_WORDS = 16;

  /** A link is one of these with a slot, or else a count of triangles above the first one. */
  static final int NODE = 1 << 31;

  static final int INSTANCE = 1 << 30;
  static final int COUNT_SHIFT = 24;

  /** The shader's stack has room for two trees that are so deep, one within the other. */
  static final int MOST_LEVELS = 24;

  private static final int CHILDREN = 4;
  private static final int STEPS = 254;

  /** In steps: more than the shader's rounding can move a side. */
  private static final double PADDING = 0.01;

  private final Texels texels;
  private int slots = 1;

  /** How a tree ends: in links to leaves of up to so many items. */
  record Leaves(int most, ToIntFunction<Node> link) {}

  NodeTable(int expectedSlots) {
    this.texels = new Texels(expectedSlots * 4);
  }

  /** Builds all of a tree, and gives the link to it. */
  int addTree(BoxTree tree, Node root, Leaves leaves, boolean outermost) {
    return write(outermost ? 0 : claim(1), tree, root, leaves, MOST_LEVELS);
  }

  /** Gives its slot. */
  int addInstance(Matrix4dc placement, int treeLink, int material) {
    int slot = claim(2);
    int at = slot * SLOT_WORDS;
    Matrix4dc inverse = placement.invertAffine(new Matrix4d());
    for (int i = 0; i < 12; i++) {
      texels.putFloat(at + i, inverse.get(i % 4, i / 4));
      texels.putFloat(at + SLOT_WORDS + i, placement.get(i % 4, i / 4));
    }
    texels.putInt(at + 12, treeLink);
    texels.putInt(at + 13, material);
    return slot;
  }

  /** Gives the first of some slots in a row. */
  int claim(int count) {
    slots += count;
    return slots - count;
  }

  Texels texels() {
    return texels;
  }

  Bytes toRows() {
    return texels.toRows(slots * 4);
  }

  private int write(int slot, BoxTree tree, Node node, Leaves leaves, int levels) {
    Node[] children = new Node[CHILDREN];
    int count = divide(tree, node, levels, Math.min(leaves.most, 2), children);
    int at = slot * SLOT_WORDS;
    for (int axis = 0; axis < 3; axis++) {
      writeSides(at, axis, node, children, count);
    }
    for (int i = 0; i < count; i++) {
      Node child = children[i];
      int link =
          child.count() <= leaves.most
              ? leaves.link.applyAsInt(child)
              : write(claim(1), tree, child, leaves, levels - 1);
      texels.putInt(at + 12 + i, link);
    }
    return NODE | slot;
  }

  /**
   * Splits the largest child that has more than the fewest items, until there are four. Where the
   * levels that are left might not do, they are made even instead.
   */
  private static int divide(BoxTree tree, Node node, int levels, int fewest, Node[] children) {
    boolean even = levels <= 16 && node.count() > 1 << (2 * (levels - 1));
    children[0] = node;
    int count = 1;
    for (; count < CHILDREN; count++) {
      int largest = -1;
      for (int i = 0; i < count; i++) {
        if (children[i].count() > fewest
            && (largest < 0 || size(children[i], even) > size(children[largest], even))) {
          largest = i;
        }
      }
      if (largest < 0) {
        break;
      }
      Node parent = children[largest];
      int middle = even ? (parent.start() + parent.end()) >>> 1 : tree.split(parent);
      children[largest] = tree.node(parent.start(), middle);
      children[count] = tree.node(middle, parent.end());
    }
    return count;
  }

  private static double size(Node node, boolean byCount) {
    return byCount ? node.count() : node.area();
  }

  /** A child that is missing has its sides the wrong way round, and its link is to no triangles. */
  private void writeSides(int at, int axis, Node node, Node[] children, int count) {
    float least = node.box()[axis];
    double step = ((double) node.box()[axis + 3] - least) / STEPS;
    double scale = step > 0 ? 1 / step : 0;
    int lows = 0;
    int highs = 0;
    for (int i = 0; i < CHILDREN; i++) {
      int low = 255;
      int high = 0;
      if (i < count) {
        low = Math.max((int) ((children[i].box()[axis] - (double) least) * scale - PADDING), 0);
        high = (int) Math.ceil((children[i].box()[axis + 3] - (double) least) * scale + PADDING);
      }
      lows |= (low & 255) << (8 * i);
      highs |= (high & 255) << (8 * i);
    }
    texels.putFloat(at + axis, least);
    texels.putFloat(at + 3 + axis, step);
    texels.putInt(at + 6 + 2 * axis, lows);
    texels.putInt(at + 7 + 2 * axis, highs);
  }
}
