package dev.vitrine.trace.geometry;

import dev.vitrine.part.Message;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.joml.Intersectiond;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Casts rays through the packed tables as the shader does, and counts what that takes. */
final class TableWalker {
  private final ByteBuffer nodes;
  private final ByteBuffer triangles;
  double distance;
  int material;
  boolean front;
  int steps;
  int deepest;

  TableWalker(Message packed) {
    this.nodes = words(packed, "Nodes");
    this.triangles = words(packed, "Triangles");
  }

  static ByteBuffer words(Message packed, String table) {
    return ByteBuffer.wrap(packed.bytes(table).toArray()).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Where a ray meets a triangle from either side, or infinity. */
  static double meet(Vector3dc origin, Vector3dc direction, Vector3dc[] corners) {
    double along =
        Intersectiond.intersectRayTriangle(
            origin, direction, corners[0], corners[1], corners[2], Double.MIN_NORMAL);
    return along > 0 ? along : Double.POSITIVE_INFINITY;
  }

  void cast(Vector3dc origin, Vector3dc direction) {
    distance = Double.POSITIVE_INFINITY;
    follow(NodeTable.NODE, origin, direction, 0, 1);
  }

  private void follow(int link, Vector3dc origin, Vector3dc direction, int ofInstance, int level) {
    int target = link & 0xffffff;
    int at = target * NodeTable.SLOT_WORDS * Integer.BYTES;
    if ((link & NodeTable.NODE) != 0) {
      steps++;
      deepest = Math.max(deepest, level);
      for (int child = 0; child < 4; child++) {
        if (meetsBox(at, child, origin, direction)) {
          follow(nodes.getInt(at + 48 + 4 * child), origin, direction, ofInstance, level + 1);
        }
      }
    } else if ((link & NodeTable.INSTANCE) != 0) {
      Matrix4d toMesh = new Matrix4d();
      for (int i = 0; i < 12; i++) {
        toMesh.set(i % 4, i / 4, nodes.getFloat(at + 4 * i));
      }
      follow(
          nodes.getInt(at + 48),
          toMesh.transformPosition(new Vector3d(origin)),
          toMesh.transformDirection(new Vector3d(direction)),
          nodes.getInt(at + 52),
          1);
    } else {
      for (int i = 0; i < link >> NodeTable.COUNT_SHIFT; i++) {
        test(target + i, origin, direction, ofInstance);
      }
    }
  }

  private boolean meetsBox(int at, int child, Vector3dc origin, Vector3dc direction) {
    double entry = 0;
    double exit = distance;
    for (int axis = 0; axis < 3; axis++) {
      double start = nodes.getFloat(at + 4 * axis) - origin.get(axis);
      double step = nodes.getFloat(at + 12 + 4 * axis);
      double low = start + step * (nodes.get(at + 24 + 8 * axis + child) & 255);
      double high = start + step * (nodes.get(at + 28 + 8 * axis + child) & 255);
      double speed = direction.get(axis);
      entry = Math.max(entry, (speed < 0 ? high : low) / speed);
      exit = Math.min(exit, (speed < 0 ? low : high) / speed);
    }
    return entry <= exit;
  }

  private void test(int triangle, Vector3dc origin, Vector3dc direction, int ofInstance) {
    steps++;
    Vector3d[] corners = new Vector3d[3];
    int own = 0;
    for (int corner = 0; corner < 3; corner++) {
      int at = 48 * triangle + 16 * corner;
      corners[corner] =
          new Vector3d(
              triangles.getFloat(at), triangles.getFloat(at + 4), triangles.getFloat(at + 8));
      own |= (triangles.get(at + 15) & 255) << 8 * corner;
    }
    double along = meet(origin, direction, corners);
    if (along < distance) {
      distance = along;
      material = ofInstance + own;
      front = corners[1].sub(corners[0]).cross(corners[2].sub(corners[0])).dot(direction) < 0;
    }
  }
}
