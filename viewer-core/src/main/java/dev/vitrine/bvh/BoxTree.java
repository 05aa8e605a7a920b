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

  /** A larger node is judged by about this many of its items, so splitting it is a single pass. */
  private static final int SAMPLE = 256;

  private final float[] boxes;
  private final int[] items;
  private final float[] bins = new float[MOST_BINS * BOX];
  private final int[] counts = new int[MOST_BINS];
  private final double[] costsAbove = new double[MOST_BINS];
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
        boxes[corner * 2 + axis + 3] = -least(-a, least(-b, -c));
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
    empty(box);
    for (int place = start; place < end; place++) {
      grow(box, 0, boxes, place * BOX);
    }
    return new Node(start, end, box);
  }

  /** Sorts a node's items into two children, and gives the place where the second starts. */
  public int split(Node node) {
    int stride = node.count() / SAMPLE | 1;
    int binCount = Math.min(node.count(), MOST_BINS);
    double leastCost = Double.POSITIVE_INFINITY;
    double plane = 0;
    int splitAxis = 0;
    for (int axis = 0; axis < 3; axis++) {
      float low = Float.POSITIVE_INFINITY;
      float high = Float.NEGATIVE_INFINITY;
      for (int place = node.start; place < node.end; place += stride) {
        low = least(low, key(place, axis));
        high = -least(-high, -key(place, axis));
      }
      double width = ((double) high - low) / binCount;
      if (width > 0) {
        fillBins(node, stride, axis, low, width, binCount);
        empty(swept);
        for (int bin = 0, below = 0; bin < binCount - 1; bin++) {
          grow(swept, 0, bins, bin * BOX);
          below += counts[bin];
          double cost = below * areaOf(swept) + costsAbove[bin + 1];
          if (cost < leastCost) {
            leastCost = cost;
            plane = low + (bin + 1) * width;
            splitAxis = axis;
          }
        }
      }
    }
    int middle = partition(node, splitAxis, plane);
    // No plane parts items that lie on one another.
    return middle > node.start && middle < node.end ? middle : (node.start + node.end) >>> 1;
  }

  private void fillBins(Node node, int stride, int axis, float low, double width, int binCount) {
    empty(swept);
    for (int bin = 0; bin < binCount; bin++) {
      counts[bin] = 0;
      for (int side = 0; side < BOX; side++) {
        bins[bin * BOX + side] = swept[side];
      }
    }
    for (int place = node.start; place < node.end; place += stride) {
      int bin = Math.max(0, Math.min((int) ((key(place, axis) - low) / width), binCount - 1));
      counts[bin]++;
      grow(bins, bin * BOX, boxes, place * BOX);
    }
    for (int bin = binCount - 1, above = 0; bin > 0; bin--) {
      grow(swept, 0, bins, bin * BOX);
      above += counts[bin];
      costsAbove[bin] = above * areaOf(swept);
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

  private static void empty(float[] box) {
    for (int side = 0; side < BOX; side++) {
      box[side] = side < 3 ? Float.POSITIVE_INFINITY : Float.NEGATIVE_INFINITY;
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
}
