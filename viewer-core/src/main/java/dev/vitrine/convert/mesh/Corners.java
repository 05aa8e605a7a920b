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

  /** Each corner's position, and then some spare room. Good until one is added. */
  public int[] positionArray() {
    return positions.array();
  }

  /** The same for the normals. */
  public int[] normalArray() {
    normals.padTo(size(), NONE);
    return normals.array();
  }

  /** Whether any may have more than a position and a normal. */
  public boolean mayBePainted() {
    return texCoords.size() + colors.size() > 0;
  }

  public void clear() {
    positions.clear();
    normals.clear();
    texCoords.clear();
    colors.clear();
  }

  /** A triangle's corners, with no normals and no texture coordinates. */
  void add(int[] triangle, int color) {
    for (int position : triangle) {
      positions.add(position);
    }
    for (int corner = size() - 3; color != Colors.NONE && corner < size(); corner++) {
      colors.setOr(corner, color, Colors.NONE);
    }
  }

  void reserve(int count) {
    positions.reserve(count);
  }

  void add(Corners from, int corner) {
    add(from.position(corner), from.normal(corner), from.texCoord(corner), from.color(corner));
  }

  void set(int corner, Corners from, int source) {
    positions.set(corner, from.position(source));
    setDetails(corner, from.normal(source), from.texCoord(source), from.color(source));
  }

  private void setDetails(int corner, int normal, int texCoord, int color) {
    normals.setOr(corner, normal, NONE);
    texCoords.setOr(corner, texCoord, NONE);
    colors.setOr(corner, color, Colors.NONE);
  }
}
