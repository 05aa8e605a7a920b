package dev.vitrine.convert.mesh;

import java.util.Arrays;

/**
 * The short way to what {@link SmoothNormals} gives, for the positions that no crease runs through,
 * which are most. If every face round one is within half the crease angle of their mean, all are
 * smooth with one another, and no two need be compared.
 */
final class GentleNormals {
  private static final double HALF_CREASE_COSINE = Math.cos(SmoothNormals.CREASE_ANGLE / 2);

  /** In place of a position's smoothing group: it has no face yet, or may lie on a crease. */
  private static final int UNSEEN = Integer.MIN_VALUE;

  private static final int CREASED = Mesh.FLAT;

  private final Mesh mesh;
  private final IntList groups;
  private final Face face;
  private final int cornerCount;
  private final int[] positions;
  private final int[] normals;

  /** For each position, the weighted sum of its faces' directions, and their one group. */
  private final double[] sums;

  private final int[] groupAt;

  GentleNormals(Mesh mesh, IntList groups) {
    Corners corners = mesh.corners(Primitive.Kind.TRIANGLES);
    this.mesh = mesh;
    this.groups = groups;
    face = new Face(mesh);
    cornerCount = corners.size();
    positions = corners.positionArray();
    normals = corners.normalArray();
    sums = new double[3 * mesh.positions().count()];
    groupAt = new int[mesh.positions().count()];
    Arrays.fill(groupAt, UNSEEN);
  }

  /** Says whether every corner has a normal now. */
  boolean fillIn() {
    for (int first = 0; first < cornerCount; first += 3) {
      if (face.measure(first)) {
        addToSums(first, groups.getOr(first / 3, Mesh.BY_ANGLE));
      }
    }
    for (int first = 0; first < cornerCount; first += 3) {
      if (face.measure(first)) {
        findCreases(first);
      }
    }
    return assign(addNormals());
  }

  private void addToSums(int first, int group) {
    for (int corner = first; corner < first + 3; corner++) {
      if (normals[corner] == Corners.NONE) {
        int position = positions[corner];
        int others = groupAt[position];
        double weight = face.weightAt(corner - first);
        groupAt[position] = others == UNSEEN || others == group ? group : CREASED;
        sums[3 * position] += weight * face.x;
        sums[3 * position + 1] += weight * face.y;
        sums[3 * position + 2] += weight * face.z;
      }
    }
  }

  private void findCreases(int first) {
    for (int corner = first; corner < first + 3; corner++) {
      int position = positions[corner];
      double x = sums[3 * position];
      double y = sums[3 * position + 1];
      double z = sums[3 * position + 2];
      double cosine = (x * face.x + y * face.y + z * face.z) / Math.sqrt(x * x + y * y + z * z);
      if (!(cosine > (groupAt[position] == Mesh.BY_ANGLE ? HALF_CREASE_COSINE : 0))) {
        groupAt[position] = CREASED;
      }
    }
  }

  /** Gives each position's, if it has one. */
  private int[] addNormals() {
    int[] normalAt = new int[groupAt.length];
    for (int position = 0; position < normalAt.length; position++) {
      boolean gentle = groupAt[position] != UNSEEN && groupAt[position] != CREASED;
      normalAt[position] = gentle ? mesh.normalCount() : Corners.NONE;
      if (gentle) {
        mesh.addNormal(sums[3 * position], sums[3 * position + 1], sums[3 * position + 2]);
      }
    }
    return normalAt;
  }

  private boolean assign(int[] normalAt) {
    boolean all = true;
    for (int corner = 0; corner < cornerCount; corner++) {
      if (normals[corner] == Corners.NONE) {
        normals[corner] = normalAt[positions[corner]];
        all &= normals[corner] != Corners.NONE;
      }
    }
    return all;
  }
}
