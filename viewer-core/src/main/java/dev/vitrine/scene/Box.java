package dev.vitrine.scene;

import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A box along the axes that starts empty and grows. */
public final class Box {
  private final Vector3d min = new Vector3d();
  private final Vector3d max = new Vector3d();

  public Box() {
    clear();
  }

  public void clear() {
    min.set(Double.POSITIVE_INFINITY);
    max.set(Double.NEGATIVE_INFINITY);
  }

  public boolean isEmpty() {
    return min.x > max.x;
  }

  public Vector3dc min() {
    return min;
  }

  public Vector3dc max() {
    return max;
  }

  public Vector3d center(Vector3d dest) {
    return isEmpty() ? dest.zero() : dest.set(min).add(max).mul(0.5);
  }

  public Vector3d size(Vector3d dest) {
    return isEmpty() ? dest.zero() : dest.set(max).sub(min);
  }

  /** Of the sphere through the corners. */
  public double radius() {
    return isEmpty() ? 0 : max.distance(min) / 2;
  }

  /** A coordinate that is not a number is passed over. */
  /** The distance from a point to the farthest corner. */
  public double reachFrom(Vector3dc point) {
    return Vector3d.length(
        Math.max(max.x - point.x(), point.x() - min.x),
        Math.max(max.y - point.y(), point.y() - min.y),
        Math.max(max.z - point.z(), point.z() - min.z));
  }

  public void add(double x, double y, double z) {
    min.set(x < min.x ? x : min.x, y < min.y ? y : min.y, z < min.z ? z : min.z);
    max.set(x > max.x ? x : max.x, y > max.y ? y : max.y, z > max.z ? z : max.z);
  }

  public void add(Box other) {
    if (!other.isEmpty()) {
      add(other.min.x, other.min.y, other.min.z);
      add(other.max.x, other.max.y, other.max.z);
    }
  }

  /** Takes in another box, after that has been transformed. */
  public void addTransformed(Vector3dc low, Vector3dc high, Matrix4dc m) {
    double x = (low.x() + high.x()) / 2;
    double y = (low.y() + high.y()) / 2;
    double z = (low.z() + high.z()) / 2;
    double halfX = high.x() - x;
    double halfY = high.y() - y;
    double halfZ = high.z() - z;
    double centerX = m.m00() * x + m.m10() * y + m.m20() * z + m.m30();
    double centerY = m.m01() * x + m.m11() * y + m.m21() * z + m.m31();
    double centerZ = m.m02() * x + m.m12() * y + m.m22() * z + m.m32();
    double reachX =
        Math.abs(m.m00()) * halfX + Math.abs(m.m10()) * halfY + Math.abs(m.m20()) * halfZ;
    double reachY =
        Math.abs(m.m01()) * halfX + Math.abs(m.m11()) * halfY + Math.abs(m.m21()) * halfZ;
    double reachZ =
        Math.abs(m.m02()) * halfX + Math.abs(m.m12()) * halfY + Math.abs(m.m22()) * halfZ;
    add(centerX - reachX, centerY - reachY, centerZ - reachZ);
    add(centerX + reachX, centerY + reachY, centerZ + reachZ);
  }
}
