package dev.vitrine.convert.mesh;

/** Measures one of a finished mesh's triangles at a time. It spells its vectors out, for speed. */
final class Face {
  // The direction that it faces, of unit length.
  double x;
  double y;
  double z;

  private final int[] positions;
  private final float[] coordinates;
  private double twiceArea;

  // The dot product of the two edges at each corner.
  private double dotAtFirst;
  private double dotAtSecond;
  private double dotAtThird;

  Face(Mesh mesh) {
    positions = mesh.corners(Primitive.Kind.TRIANGLES).positionArray();
    coordinates = mesh.positions().array();
  }

  /** Takes a triangle's first corner, and says whether it has an area and so a direction. */
  boolean measure(int first) {
    float[] xyz = coordinates;
    int a = 3 * positions[first];
    int b = 3 * positions[first + 1];
    int c = 3 * positions[first + 2];
    double ax = xyz[a];
    double ay = xyz[a + 1];
    double az = xyz[a + 2];
    double ux = xyz[b] - ax;
    double uy = xyz[b + 1] - ay;
    double uz = xyz[b + 2] - az;
    double vx = xyz[c] - ax;
    double vy = xyz[c + 1] - ay;
    double vz = xyz[c + 2] - az;
    double nx = uy * vz - uz * vy;
    double ny = uz * vx - ux * vz;
    double nz = ux * vy - uy * vx;
    twiceArea = Math.sqrt(nx * nx + ny * ny + nz * nz);
    x = nx / twiceArea;
    y = ny / twiceArea;
    z = nz / twiceArea;
    dotAtFirst = ux * vx + uy * vy + uz * vz;
    dotAtSecond = ux * ux + uy * uy + uz * uz - dotAtFirst;
    dotAtThird = vx * vx + vy * vy + vz * vz - dotAtFirst;
    return twiceArea > 0 && twiceArea <= Double.MAX_VALUE;
  }

  /**
   * How much it counts in the normal at its corner 0, 1 or 2. That is by area and angle, so a large
   * flat face stays flat beside its fillet, however it is cut up.
   */
  double weightAt(int corner) {
    double dot = corner == 0 ? dotAtFirst : corner == 1 ? dotAtSecond : dotAtThird;
    return twiceArea * Math.atan2(twiceArea, dot);
  }
}
