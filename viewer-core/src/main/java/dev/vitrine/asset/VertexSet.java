package dev.vitrine.asset;

import dev.vitrine.bytes.Bytes;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Some of a geometry's vertices, in ascending order. Consecutive ones, the usual case, take no
 * memory and are read in place.
 */
public final class VertexSet {
  private static final int WINDOW_BYTES = 1 << 16;

  /** Copying this much that is not wanted costs about as much as a further call to copy. */
  private static final int GAP_BYTES = 1 << 12;

  /** Null if the vertices are consecutive. */
  private final int @Nullable [] listed;

  /** The first vertex, or its place in {@link #listed}. */
  private final int start;

  private final int count;

  private VertexSet(int @Nullable [] listed, int start, int count) {
    this.listed = listed;
    this.start = start;
    this.count = count;
  }

  public static VertexSet range(int first, int count) {
    return new VertexSet(null, first, count);
  }

  /** The vertex {@code base + i} for each bit {@code i} that is set. */
  public static VertexSet of(BitSet marks, int base) {
    int count = marks.cardinality();
    int first = Math.max(0, marks.nextSetBit(0));
    if (marks.length() - first == count) {
      return range(base + first, count);
    }
    int[] listed = new int[count];
    for (int place = 0, bit = first; place < count; bit = marks.nextSetBit(bit + 1)) {
      listed[place++] = base + bit;
    }
    return new VertexSet(listed, 0, count);
  }

  public int count() {
    return count;
  }

  /** The vertex at a place from 0 to {@code count() - 1}. */
  public int vertex(int place) {
    return listed == null ? start + place : listed[start + place];
  }

  /** Those at some consecutive places, so that a large set can be read piece by piece. */
  public VertexSet slice(int first, int length) {
    return new VertexSet(listed, start + first, length);
  }

  /** These, and {@code added} more from {@code first} on, which lie past them all. */
  public VertexSet plus(int first, int added) {
    if (listed == null && start + count == first) {
      return range(start, count + added);
    }
    int[] all = new int[count + added];
    Arrays.setAll(all, place -> place < count ? vertex(place) : first + place - count);
    return new VertexSet(all, 0, all.length);
  }

  /** Overwrites each of some vertices of the set with its place, and returns the array. */
  public int[] toPlaces(int[] vertices) {
    int lowest = count == 0 ? 0 : vertex(0);
    int[] places = listed == null ? null : new int[vertex(count - 1) - lowest + 1];
    for (int place = 0; places != null && place < count; place++) {
      places[vertex(place) - lowest] = place;
    }
    for (int i = 0; i < vertices.length; i++) {
      vertices[i] = places == null ? vertices[i] - lowest : places[vertices[i] - lowest];
    }
    return vertices;
  }

  /**
   * A stream's elements for these vertices alone. The cost follows their number, and not the length
   * of the stream.
   */
  public Elements select(Elements stream) {
    if (listed == null) {
      return stream.range(start, count);
    }
    int size = stream.components() * stream.type().size();
    int stride = stream.stride();
    byte[] packed = new byte[count * size];
    byte[] window =
        new byte[Math.min(WINDOW_BYTES, (vertex(count - 1) - vertex(0)) * stride) + size];
    for (int place = 0; place < count; ) {
      int first = vertex(place);
      int last = lastInWindow(place, stride);
      stream
          .bytes()
          .copyTo(
              stream.offset() + first * stride, window, 0, (vertex(last) - first) * stride + size);
      for (; place <= last; place++) {
        int from = (vertex(place) - first) * stride;
        for (int i = 0; i < size; i++) {
          packed[place * size + i] = window[from + i];
        }
      }
    }
    return Elements.packed(
        Bytes.of(packed), stream.components(), stream.type(), stream.normalized());
  }

  private int lastInWindow(int first, int stride) {
    int last = first;
    while (last + 1 < count
        && (vertex(last + 1) - vertex(last)) * stride <= GAP_BYTES
        && (vertex(last + 1) - vertex(first)) * stride <= WINDOW_BYTES) {
      last++;
    }
    return last;
  }
}
