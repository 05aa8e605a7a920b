package dev.vitrine.bvh;

import java.util.Arrays;

/**
 * A bounding volume hierarchy by the surface area heuristic, whose nodes are split when they are
 * asked for. The path tracer asks for all, and a pick only for those on its ray.
 *
 * <p>A box is six floats: its least corner, and then its greatest.
 */
public final class BoxTree {
  public static final int BOX = 6;

  private static final int MOST_BINS = 16;

  /** A node of so few items is cut in the middle of its longest side, which is seldom bettered. */
  private static final int FEW = 8;

  private final float[] boxes;
  private final int[] items;
  private final float[] bins = new float[MOST_BINS * BOX];
  private final int[] counts = new int[MOST_BINS];
  private final double[] costs = new double[MOST_BINS];
  private final float[] swept = new float[BOX];

  /** The items at the places from {@code start} up to {@code end}, and the box round them. */
  public record Node(int start, int end, float[] box) {
    public int count() {
      return end - start;
    }

    public double area() {
      return areaOf(box);
    }
  }

  /** Takes a box for each item, and reorders them. */
  public BoxTree(float[] boxes) {
    this.boxes = boxes;
    this.items = new int[boxes.length / BOX];
    Arrays.setAll(items, item -> item);
  }

  /** Over triangles: three numbers for each vertex, and three vertices for each of them. */
  public static BoxTree ofTriangles(float[] positions, int[] corners) {
    float[] boxes = new float[corners.length / 3 * BOX];
    for (int corner = 0; corner < corners.length; corner += 3) {
      for (int axis = 0; axis < 3; axis++) {
        float a = positions[corners[corner] * 3 + axis];
        float b = positions[corners[corner + 1] * 3 + axis];
        float c = positions[corners[corner + 2] * 3 + axis];
        boxes[corner * 2 + axis] = least(a, least(b, c));
        boxes[corner * 2 + axis + 3] = most(a, most(b, c));
      }
    }
    return new BoxTree(boxes);
  }

  public Node root() {
    return node(0, items.length);
  }

  /** Which item is at a place. That is settled once no node round it will be split again. */
  public int item(int place) {
    return items[place];
  }

  /** Of the items from one place up to another. */
  public Node node(int start, int end) {
    float[] box = new float[BOX];
    for (int axis = 0; axis < 3; axis++) {
      float low = Float.POSITIVE_INFINITY;
      float high = Float.NEGATIVE_INFINITY;
      for (int at = start * BOX + axis; at < end * BOX; at += BOX) {
        low = least(low, boxes[at]);
        high = most(high, boxes[at + 3]);
      }
      box[axis] = low;
      box[axis + 3] = high;
    }
    return new Node(start, end, box);
  }

  /**
   * Sorts a node's items into two children, and gives the place where the second starts. Planes are
   * judged by a sample of the items, so a large node costs a single pass.
   */
  public int split(Node node) {
    int stride = (int) Math.sqrt(node.count()) / 4 | 1;
    int binCount = Math.min(node.count() / 4 + 2, MOST_BINS);
    double leastCost = Double.POSITIVE_INFINITY;
    double plane = 0;
    int splitAxis = 0;
    for (int axis = 0; axis < 3; axis++) {
      float low = Float.POSITIVE_INFINITY;
      float high = Float.NEGATIVE_INFINITY;
      for (int place = node.start; place < node.end; place += stride) {
        float key = key(place, axis);
        low = least(low, key);
        high = most(high, key);
      }
      double width = ((double) high - low) / binCount;
      boolean judged = node.count() > FEW;
      if (width > 0 && judged) {
        weighPlanes(node, stride, axis, low, width, binCount);
      }
      for (int bin = 1; width > 0 && bin < binCount; bin++) {
        double cost = judged ? costs[bin] : -width * bin * (binCount - bin);
        if (cost < leastCost) {
          leastCost = cost;
          plane = low + bin * width;
          splitAxis = axis;
        }
      }
    }
    int middle = partition(node, splitAxis, plane);
    // No plane parts items that lie on one another.
    return middle > node.start && middle < node.end ? middle : (node.start + node.end) >>> 1;
  }

  /** For the plane under each bin: the area on each side of it, times the items there. */
  private void weighPlanes(Node node, int stride, int axis, float low, double width, int binCount) {
    for (int bin = 0; bin < binCount; bin++) {
      counts[bin] = 0;
      empty(bins, bin * BOX);
    }
    for (int place = node.start; place < node.end; place += stride) {
      int bin = Math.min((int) ((key(place, axis) - low) / width), binCount - 1);
      counts[bin]++;
      grow(bins, bin * BOX, boxes, place * BOX);
    }
    empty(swept, 0);
    for (int bin = binCount - 1, above = 0; bin > 0; bin--) {
      grow(swept, 0, bins, bin * BOX);
      above += counts[bin];
      costs[bin] = above * areaOf(swept);
    }
    empty(swept, 0);
    for (int bin = 0, below = 0; bin < binCount - 1; bin++) {
      grow(swept, 0, bins, bin * BOX);
      below += counts[bin];
      costs[bin + 1] += below * areaOf(swept);
    }
  }

  private int partition(Node node, int axis, double plane) {
    int low = node.start;
    int high = node.end - 1;
    while (low <= high) {
      if (key(low, axis) < plane) {
        low++;
      } else if (key(high, axis) < plane) {
        swap(low++, high--);
      } else {
        high--;
      }
    }
    return low;
  }

  private void swap(int one, int other) {
    int item = items[one];
    items[one] = items[other];
    items[other] = item;
    for (int side = 0; side < BOX; side++) {
      float value = boxes[one * BOX + side];
      boxes[one * BOX + side] = boxes[other * BOX + side];
      boxes[other * BOX + side] = value;
    }
  }

  /** Twice the middle of an item's box. */
  private float key(int place, int axis) {
    return boxes[place * BOX + axis] + boxes[place * BOX + axis + 3];
  }

  private static void empty(float[] box, int at) {
    for (int axis = at; axis < at + 3; axis++) {
      box[axis] = Float.POSITIVE_INFINITY;
      box[axis + 3] = Float.NEGATIVE_INFINITY;
    }
  }

  private static void grow(float[] box, int at, float[] others, int from) {
    for (int axis = 0; axis < 3; axis++) {
      float low = others[from + axis];
      float high = others[from + axis + 3];
      if (low < box[at + axis]) {
        box[at + axis] = low;
      }
      if (high > box[at + axis + 3]) {
        box[at + axis + 3] = high;
      }
    }
  }

  /** Half of it, which compares alike. */
  private static double areaOf(float[] box) {
    double x = box[3] - box[0];
    double y = box[4] - box[1];
    double z = box[5] - box[2];
    return x * y + y * z + z * x;
  }

  private static float least(float one, float other) {
    return other < one ? other : one;
  }

  private static float most(float one, float other) {
    return other > one ? other : one;
  }
}
