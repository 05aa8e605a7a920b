package dev.vitrine.convert.mesh;

import java.util.Arrays;
import org.joml.Vector3d;

/**
 * Gives a normal to each corner of a triangle that has none: the mean of the faces round its
 * position that it is smooth with.
 */
final class SmoothNormals {
  /**
   * 35°: between the angles of a ten-sided and an eleven-sided prism, so that rounding decides
   * nothing.
   */
  static final double CREASE_ANGLE = Math.toRadians(35);

  private static final double CREASE_COSINE = Math.cos(CREASE_ANGLE);

  private static final double COPLANAR_COSINE = 1 - 1e-6;

  /**
   * Faces in further planes round one position keep their own normals, which keeps the work linear.
   */
  private static final int MOST_PLANES = 64;

  private final Mesh mesh;
  private final Corners corners;
  private final IntList groups;
  private final Plane[] planes = new Plane[MOST_PLANES];
  private final IntList planeOfCorner = new IntList();
  private final Face face;
  private final Vector3d direction = new Vector3d();
  private int planeCount;

  /** The faces round a position that point one way and are in one smoothing group. */
  private static final class Plane {
    final Vector3d direction = new Vector3d();
    final Vector3d sum = new Vector3d();
    double weight;
    int group;
    int normal;
  }

  SmoothNormals(Mesh mesh, IntList groups) {
    this.mesh = mesh;
    this.corners = mesh.corners(Primitive.Kind.TRIANGLES);
    this.groups = groups;
    this.face = new Face(mesh);
  }

  void fillIn() {
    // A linked list for each position, of its corners that lack a normal.
    int[] first = new int[mesh.positions().count()];
    int[] next = new int[corners.size()];
    int[] positions = corners.positionArray();
    int[] normals = corners.normalArray();
    Arrays.fill(first, Corners.NONE);
    for (int corner = 0; corner < next.length; corner++) {
      if (normals[corner] == Corners.NONE) {
        next[corner] = first[positions[corner]];
        first[positions[corner]] = corner;
      }
    }
    for (int head : first) {
      planeCount = 0;
      planeOfCorner.clear();
      for (int corner = head; corner != Corners.NONE; corner = next[corner]) {
        planeOfCorner.add(sortIntoPlane(corner));
      }
      for (int plane = 0; plane < planeCount; plane++) {
        smooth(plane);
      }
      for (int corner = head, i = 0; corner != Corners.NONE; corner = next[corner]) {
        int plane = planeOfCorner.get(i++);
        normals[corner] = plane != Corners.NONE ? planes[plane].normal : ownNormal(corner);
      }
    }
  }

  private int sortIntoPlane(int corner) {
    if (!measureFace(corner)) {
      return Corners.NONE;
    }
    int group = groups.getOr(corner / 3, Mesh.BY_ANGLE);
    int index = 0;
    while (index < planeCount
        && (planes[index].group != group
            || planes[index].direction.dot(direction) < COPLANAR_COSINE)) {
      index++;
    }
    if (index == MOST_PLANES) {
      return Corners.NONE;
    }
    if (index == planeCount) {
      if (planes[index] == null) {
        planes[index] = new Plane();
      }
      planes[index].direction.set(direction);
      planes[index].group = group;
      planes[index].weight = 0;
      planeCount++;
    }
    planes[index].weight += face.weightAt(corner % 3);
    return index;
  }

  private void smooth(int index) {
    Plane plane = planes[index];
    Vector3d sum = plane.sum.zero();
    for (int i = 0; i < planeCount; i++) {
      Plane other = planes[i];
      if (i == index || areSmooth(plane, other)) {
        sum.fma(other.weight, other.direction);
      }
    }
    // The two sides of a sheet may cancel out.
    if (!(sum.dot(plane.direction) > 0)) {
      sum.set(plane.direction);
    }
    int same = 0;
    while (same < index && !planes[same].sum.equals(sum.x, sum.y, sum.z)) {
      same++;
    }
    plane.normal = same < index ? planes[same].normal : addNormal(sum);
  }

  private static boolean areSmooth(Plane a, Plane b) {
    return a.group == b.group
        && a.group != Mesh.FLAT
        && (a.group != Mesh.BY_ANGLE || a.direction.dot(b.direction) > CREASE_COSINE);
  }

  /** A triangle without area is never seen, so any normal will do for it. */
  private int ownNormal(int corner) {
    if (measureFace(corner)) {
      return addNormal(direction);
    }
    return planeCount > 0 ? planes[0].normal : addNormal(direction.set(0, 0, 1));
  }

  /** Sets the direction of the corner's face, if it has one. */
  private boolean measureFace(int corner) {
    boolean hasArea = face.measure(corner - corner % 3);
    direction.set(face.x, face.y, face.z);
    return hasArea;
  }

  private int addNormal(Vector3d vector) {
    mesh.addNormal(vector.x, vector.y, vector.z);
    return mesh.normalCount() - 1;
  }
}
