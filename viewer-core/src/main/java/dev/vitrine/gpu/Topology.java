package dev.vitrine.gpu;

import org.jspecify.annotations.Nullable;

/** How vertices join up. */
public enum Topology {
  POINTS,
  LINES,
  LINE_LOOP,
  LINE_STRIP,
  TRIANGLES,
  TRIANGLE_STRIP,
  TRIANGLE_FAN;

  public boolean isSurface() {
    return compareTo(TRIANGLES) >= 0;
  }

  /**
   * The vertices of each triangle, line or point in turn, with all triangles wound alike.
   *
   * @param order the vertices that a draw visits, which may be returned; null for 0 to {@code count
   *     - 1}
   */
  public int[] asList(int @Nullable [] order, int count) {
    int length =
        switch (this) {
          case POINTS -> count;
          case LINES -> count / 2 * 2;
          case LINE_LOOP -> count * 2;
          case LINE_STRIP -> Math.max(count - 1, 0) * 2;
          case TRIANGLES, TRIANGLE_STRIP, TRIANGLE_FAN -> triangleCount(count) * 3;
        };
    if (order != null
        && order.length == length
        && (this == POINTS || this == LINES || this == TRIANGLES)) {
      return order;
    }
    int[] list = new int[length];
    for (int i = 0; i < length; i++) {
      int visit =
          switch (this) {
            case POINTS, LINES, TRIANGLES -> i;
            case LINE_LOOP, LINE_STRIP -> (i + 1) / 2 % count;
            case TRIANGLE_STRIP -> i / 3 + (i / 3 % 2 == 0 ? i % 3 : 2 - i % 3);
            case TRIANGLE_FAN -> i % 3 == 0 ? 0 : i / 3 + i % 3;
          };
      list[i] = order == null ? visit : order[visit];
    }
    return list;
  }

  public int triangleCount(int vertices) {
    return this == TRIANGLES ? vertices / 3 : isSurface() ? Math.max(vertices - 2, 0) : 0;
  }
}
