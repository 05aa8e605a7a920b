package dev.vitrine.page.space;

/** A position, direction or size in metres. */
public record Vector(double x, double y, double z) {
  public double along(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  public double length() {
    return Math.sqrt(x * x + y * y + z * z);
  }

  public Vector minus(Vector other) {
    return new Vector(x - other.x, y - other.y, z - other.z);
  }

  public double distance(Vector other) {
    return minus(other).length();
  }

  public Vector halfwayTo(Vector other) {
    return new Vector((x + other.x) / 2, (y + other.y) / 2, (z + other.z) / 2);
  }

  /** In radians. */
  public double angle(Vector other) {
    double cosine = (x * other.x + y * other.y + z * other.z) / (length() * other.length());
    return Math.acos(Math.max(-1, Math.min(cosine, 1)));
  }
}
