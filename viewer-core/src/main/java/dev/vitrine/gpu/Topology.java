package dev.vitrine.gpu;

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

  public int triangleCount(int vertices) {
    return this == TRIANGLES ? vertices / 3 : isSurface() ? Math.max(vertices - 2, 0) : 0;
  }
}
