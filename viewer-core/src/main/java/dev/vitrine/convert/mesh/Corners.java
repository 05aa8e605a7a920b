package dev.vitrine.convert.mesh;

/**
 * The corners of triangles, lines or points. Each names a position, and may name a normal and
 * texture coordinates.
 */
public final class Corners {
  public static final int NONE = -1;

  private final IntList positions = new IntList();
  private final IntList normals = new IntList();
  private final IntList texCoords = new IntList();
  private final IntList colors = new IntList();

  public int size() {
    return positions.size();
  }

  public int position(int corner) {
    return positions.get(corner);
  }

  public int normal(int corner) {
    return normals.getOr(corner, NONE);
  }

  public int texCoord(int corner) {
    return texCoords.getOr(corner, NONE);
  }

  /** One of {@link Colors}, which takes the place of its position's. */
  public int color(int corner) {
    return colors.getOr(corner, Colors.NONE);
  }

  public void add(int position, int normal, int texCoord, int color) {
    int corner = size();
    positions.add(position);
    setDetails(corner, normal, texCoord, color);
  }

  public void clear() {
    positions.clear();
    normals.clear();
    texCoords.clear();
    colors.clear();
  }

  void add(Corners from, int corner) {
    add(from.position(corner), from.normal(corner), from.texCoord(corner), from.color(corner));
  }

  void set(int corner, Corners from, int source) {
    positions.set(corner, from.position(source));
    setDetails(corner, from.normal(source), from.texCoord(source), from.color(source));
  }

  void setNormal(int corner, int normal) {
    normals.setOr(corner, normal, NONE);
  }

  private void setDetails(int corner, int normal, int texCoord, int color) {
    setNormal(corner, normal);
    texCoords.setOr(corner, texCoord, NONE);
    colors.setOr(corner, color, Colors.NONE);
  }
}
