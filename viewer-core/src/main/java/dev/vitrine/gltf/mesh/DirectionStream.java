package dev.vitrine.gltf.mesh;

import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import dev.vitrine.asset.VertexSet;
import java.util.Arrays;
import java.util.BitSet;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * Normals or tangents, which must be of unit length, a tangent with a w of 1 or -1. One that is
 * zero or not finite is lost, and is made again from the triangles round it.
 */
final class DirectionStream extends VertexStream {
  /** Leaves room for vectors that were quantised to a few bits. */
  private static final double SLACK = 0.1;

  /**
   * With more lost than this, it is not a matter of a few degenerate triangles, and MikkTSpace does
   * better than the neighbours.
   */
  private static final double MOST_LOST_TANGENTS = 0.01;

  private final boolean tangents;
  private final BitSet lost = new BitSet();
  private int inspected;
  private int lostCount;
  private boolean wrongLength;
  private boolean wrongSign;
  private float @Nullable [] draft;

  private DirectionStream(Source source, boolean tangents) {
    super(source);
    this.tangents = tangents;
  }

  static DirectionStream normals(Source source) {
    return new DirectionStream(source, false);
  }

  static DirectionStream tangents(Source source) {
    return new DirectionStream(source, true);
  }

  /** Whether so much is lost that the geometry is better off without the stream. */
  boolean isBeyondRepair() {
    return lostCount > 0
        && (tangents ? lostCount > MOST_LOST_TANGENTS * inspected : lostCount == inspected);
  }

  @Override
  boolean mayBeFaulty() {
    return true;
  }

  @Override
  void inspect(float[] values) {
    int width = stored().components();
    for (int at = 0; at < values.length; at += width, inspected++) {
      double square = lengthSquared(values, at);
      if (!(square > 0 && square < Double.POSITIVE_INFINITY)) {
        lost.set(inspected);
        lostCount++;
      } else if (Math.abs(square - 1) > 2 * SLACK) {
        wrongLength = true;
      }
      wrongSign |= tangents && !(width == 4 && Math.abs(Math.abs(values[at + 3]) - 1) < SLACK);
    }
  }

  /**
   * Each geometry that draws the stream lends its triangles to the lost vectors, before the stream
   * is mended.
   */
  void borrowFrom(Geometry geometry) {
    if (lostCount == 0 || isBeyondRepair()) {
      return;
    }
    VertexSet drawn = geometry.drawn();
    float[] positions = drawn.select(geometry.positions()).toFloats();
    int[] corners = drawn.toPlaces(geometry.triangleCorners());
    float[] values = draft();
    int width = stored().components();
    for (int corner = 0; corner < corners.length; corner++) {
      int vertex = drawn.vertex(corners[corner]);
      if (lost.get(vertex)) {
        int first = corner - corner % 3;
        Vector3d share =
            tangents ? soundTangents(drawn, corners, first) : areaNormal(positions, corners, first);
        for (int axis = 0; axis < 3; axis++) {
          values[vertex * width + axis] += (float) share.get(axis);
        }
      }
    }
  }

  @Override
  Elements mend() {
    if (lostCount == 0 && !wrongLength && !wrongSign) {
      return stored();
    }
    warn();
    if (isBeyondRepair()) {
      return stored();
    }
    float[] values = draft();
    draft = null;
    int width = stored().components();
    for (int at = 0; at < values.length; at += width) {
      double length = Math.sqrt(lengthSquared(values, at));
      boolean known = length > 0 && Double.isFinite(length);
      for (int axis = 0; axis < 3; axis++) {
        values[at + axis] =
            known ? (float) (values[at + axis] / length) : axis == (tangents ? 0 : 2) ? 1 : 0;
      }
      if (width == 4) {
        values[at + 3] = values[at + 3] < 0 ? -1 : 1;
      }
    }
    return Elements.ofFloats(values, width);
  }

  @Override
  Elements displacements(VertexStream target) {
    return target.holdsPlainIntegers() ? target.markedNormalized() : target.mended();
  }

  private void warn() {
    String kind = tangents ? "tangents" : "normals";
    if (lostCount > 0) {
      String without =
          tangents
              ? "New tangents are made where a material needs them"
              : "It is drawn as if it had none";
      json()
          .repaired(
              "holds " + kind + " that are zero or not finite: " + lostCount + " of " + inspected,
              isBeyondRepair() ? without : "They are made from the triangles round them");
    } else if (wrongLength) {
      json().repaired("holds " + kind + " that are not of unit length", "They are scaled to it");
    } else {
      json()
          .repaired(
              "holds tangents whose w is not 1 or -1",
              "It is read as -1 where it is negative, and otherwise as 1");
    }
  }

  /** The numbers while they are mended, with the lost vectors starting from zero. */
  private float[] draft() {
    if (draft == null) {
      draft = copy();
      int width = stored().components();
      for (int vertex = lost.nextSetBit(0); vertex >= 0; vertex = lost.nextSetBit(vertex + 1)) {
        Arrays.fill(draft, vertex * width, vertex * width + 3, 0);
      }
    }
    return draft;
  }

  private Vector3d soundTangents(VertexSet drawn, int[] corners, int first) {
    Vector3d sum = new Vector3d();
    for (int corner = first; corner < first + 3; corner++) {
      int vertex = drawn.vertex(corners[corner]);
      if (!lost.get(vertex)) {
        sum.add(vector(draft(), vertex * stored().components()));
      }
    }
    return sum;
  }

  private static Vector3d areaNormal(float[] positions, int[] corners, int first) {
    Vector3d origin = vector(positions, corners[first] * 3);
    return vector(positions, corners[first + 1] * 3)
        .sub(origin)
        .cross(vector(positions, corners[first + 2] * 3).sub(origin));
  }

  private static Vector3d vector(float[] values, int at) {
    return new Vector3d(values[at], values[at + 1], values[at + 2]);
  }

  private static double lengthSquared(float[] values, int at) {
    double x = values[at];
    double y = values[at + 1];
    double z = values[at + 2];
    return x * x + y * y + z * z;
  }
}
