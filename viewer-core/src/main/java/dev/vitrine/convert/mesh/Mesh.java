package dev.vitrine.convert.mesh;

import dev.vitrine.convert.read.Faults;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;

/**
 * Geometry as mesh formats give it: lists of positions, normals and texture coordinates, and
 * polygons whose corners pick from each. A corner may name what comes later in the file; its reader
 * checks that before {@link #finish}.
 */
public final class Mesh {
  public static final int MAX_CORNERS = 90_000_000;

  /** The smoothing group of faces that are smooth wherever they meet at a shallow angle. */
  public static final int BY_ANGLE = -1;

  /** The smoothing group of faces that are smooth with no other. */
  public static final int FLAT = 0;

  private final Faults faults;
  private final Positions positions;
  private final FloatList normals = new FloatList();
  private final FloatList texCoords = new FloatList();
  private final Corners[] corners = {new Corners(), new Corners(), new Corners()};
  private final IntList smoothingGroups = new IntList();

  /** The first corner and the number of sides of each polygon that is still a fan. */
  private final IntList fans = new IntList();

  private VertexColors colors = VertexColors.ofFloats();
  private int smoothingGroup = BY_ANGLE;
  private boolean allNormalsUsable = true;

  public Mesh(Faults faults) {
    this.faults = faults;
    this.positions = new Positions(faults);
  }

  public Positions positions() {
    return positions;
  }

  public VertexColors colors() {
    return colors;
  }

  public void useIntegerColors() {
    colors = VertexColors.ofIntegers();
  }

  public Corners corners(Primitive.Kind kind) {
    return corners[kind.ordinal()];
  }

  public int normalCount() {
    return normals.size() / 3;
  }

  /** X, Y and Z of each, and then some spare room. Good until one is added. */
  public float[] normalArray() {
    return normals.array();
  }

  /** Of any length. One that has no direction counts as not given. */
  public void addNormal(double x, double y, double z) {
    double length = Math.sqrt(x * x + y * y + z * z);
    if (length > 0 && length <= Double.MAX_VALUE) {
      normals.add(x / length, y / length, z / length);
    } else {
      normals.add(0, 0, 0);
      allNormalsUsable = false;
    }
  }

  public boolean isNormal(int index) {
    return index != Corners.NONE
        && (allNormalsUsable
            || normals.get(3 * index) != 0
            || normals.get(3 * index + 1) != 0
            || normals.get(3 * index + 2) != 0);
  }

  public int texCoordCount() {
    return texCoords.size() / 2;
  }

  /** The same for U and V, with glTF's origin at the top left. */
  public float[] texCoordArray() {
    return texCoords.array();
  }

  /** With the origin of all these formats, at the bottom left. */
  public void addTexCoord(double u, double v) {
    texCoords.add(Math.abs(u) < Float.MAX_VALUE ? u : 0);
    texCoords.add(Math.abs(v) < Float.MAX_VALUE ? 1 - v : 0);
  }

  /**
   * For the faces that are added from now on. Those of one group above zero are smooth at any
   * angle.
   */
  public void setSmoothingGroup(int group) {
    smoothingGroup = group;
  }

  /**
   * Adds a polygon, a line through the corners, or a point at each, as the primitive's kind has it.
   */
  public void add(Corners outline, Primitive primitive) {
    Corners all = corners(primitive.kind());
    int start = all.size();
    int each = primitive.kind().cornersEach();
    if (outline.size() - each >= (MAX_CORNERS - start) / each) {
      throw faults.tooMany(MAX_CORNERS / each, each == 3 ? "triangles" : "lines or points");
    }
    for (int last = each - 1; last < outline.size(); last++) {
      if (each == 3) {
        smoothingGroups.setOr(all.size() / 3, smoothingGroup, BY_ANGLE);
        all.add(outline, 0);
      }
      if (each > 1) {
        all.add(outline, last - 1);
      }
      all.add(outline, last);
    }
    if (each == 3 && outline.size() > 3) {
      fans.add(start);
      fans.add(outline.size());
    }
    primitive.include(start, all.size());
  }

  /** Makes room for loose triangles that the file is known to hold, and that will be welded. */
  public void expectTriangles(int count) {
    if (count > MAX_CORNERS / 3) {
      throw faults.tooMany(MAX_CORNERS / 3, "triangles");
    }
    corners(Primitive.Kind.TRIANGLES).reserve(3 * count);
    // A closed surface has half as many vertices.
    positions.expectToWeld(count / 2);
  }

  /** One of those that are expected, by its three positions. It is smooth by angle. */
  public void addTriangle(int[] triangle, int color, Primitive primitive) {
    Corners all = corners(primitive.kind());
    all.add(triangle, color);
    primitive.include(all.size() - 3, all.size());
  }

  /**
   * Makes a point of every position, with the normal of the same index if there is one for each.
   */
  public void addCloud(Primitive points) {
    Corners all = corners(Primitive.Kind.POINTS);
    int start = all.size();
    boolean oriented = normalCount() == positions.count();
    for (int position = 0; position < positions.count(); position++) {
      all.add(position, oriented ? position : Corners.NONE, Corners.NONE, Colors.NONE);
    }
    points.include(start, all.size());
  }

  public boolean isEmpty() {
    return corners[0].size() + corners[1].size() + corners[2].size() == 0;
  }

  /** Cuts up the concave polygons properly, and gives every corner of a triangle a normal. */
  public void finish(Warnings warnings) {
    positions.endWelding();
    Corners triangles = corners(Primitive.Kind.TRIANGLES);
    EarClipper clipper = new EarClipper(positions, triangles);
    int left = 0;
    for (int i = 0; i < fans.size(); i += 2) {
      left += clipper.recut(fans.get(i), fans.get(i + 1)) ? 0 : 1;
    }
    if (left > 0) {
      warnings.warn(
          ProblemCode.MODEL_REPAIRED,
          faults.file()
              + " has concave polygons with too many corners to cut up, "
              + left
              + " in all, so their notches are filled. Export it as triangles.");
    }
    if (dropUnusableNormals(triangles) && !new GentleNormals(this, smoothingGroups).fillIn()) {
      new SmoothNormals(this, smoothingGroups).fillIn();
    }
  }

  /** Says whether any corner is then without one. */
  private boolean dropUnusableNormals(Corners triangles) {
    int[] indices = triangles.normalArray();
    boolean lacking = false;
    for (int corner = 0, count = triangles.size(); corner < count; corner++) {
      if (!isNormal(indices[corner])) {
        indices[corner] = Corners.NONE;
        lacking = true;
      }
    }
    return lacking;
  }
}
