package dev.vitrine.scene;

import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Where a picture is taken from, and through what lens. */
public final class Viewpoint {
  private final Vector3d position = new Vector3d();
  private final Vector3d back = new Vector3d(0, 0, 1);
  private final Vector3d up = new Vector3d(0, 1, 0);
  private final Vector3d right = new Vector3d(1, 0, 0);
  private boolean orthographic;
  private double halfHeight = 1;
  private double near = Double.NEGATIVE_INFINITY;
  private double far = Double.POSITIVE_INFINITY;
  private double focus = Double.POSITIVE_INFINITY;

  public Vector3dc position() {
    return position;
  }

  /** The opposite of the direction of view. */
  public Vector3dc back() {
    return back;
  }

  public Vector3dc up() {
    return up;
  }

  public Vector3dc right() {
    return right;
  }

  public boolean isOrthographic() {
    return orthographic;
  }

  /** Half the height of the picture: in metres if orthographic, otherwise at a distance of one. */
  public double halfHeight() {
    return halfHeight;
  }

  public void setPose(Vector3dc eye, Vector3dc backward, Vector3dc roughlyUp) {
    position.set(eye);
    back.set(backward).normalize();
    roughlyUp.cross(back, right).normalize();
    back.cross(right, up);
  }

  /** Takes the place and heading of a transform, without its scale. */
  public void setPose(Matrix4dc world) {
    setPose(
        world.getTranslation(position),
        back.set(world.m20(), world.m21(), world.m22()),
        up.set(world.m10(), world.m11(), world.m12()));
  }

  public void setPerspective(double verticalFieldOfView) {
    orthographic = false;
    halfHeight = Math.tan(verticalFieldOfView / 2);
  }

  public void setOrthographic(double halfHeightInMetres) {
    orthographic = true;
    halfHeight = halfHeightInMetres;
  }

  /** Nothing that is nearer is seen. */
  public double near() {
    return orthographic ? near : Math.max(near, 0);
  }

  public double far() {
    return far;
  }

  /** How far off the thing is that is being looked at; infinite if that is not known. */
  public double focus() {
    return focus;
  }

  /** Cuts the view off at these distances, as a file's camera does. */
  public void setClipping(double nearest, double farthest) {
    near = nearest;
    far = farthest;
    focus = Double.POSITIVE_INFINITY;
  }

  /** Looks at something this far off, and cuts nothing away. */
  public void setFocus(double distance) {
    setClipping(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    focus = distance;
  }

  /**
   * Where a point is in the picture, in shares of its width and height from the top left, and its
   * depth.
   */
  public Vector3d project(Vector3dc point, double aspect, Vector3d dest) {
    double depth = depthOf(point);
    double height = 2 * halfHeight * (orthographic ? 1 : depth);
    point.sub(position, dest);
    return dest.set(0.5 + dest.dot(right) / (height * aspect), 0.5 - dest.dot(up) / height, depth);
  }

  /**
   * The line of points that {@link #project} takes to one place, with a step of one in depth.
   *
   * @return the least depth that is seen
   */
  public double rayThrough(double u, double v, double aspect, Vector3d origin, Vector3d direction) {
    origin.set(position);
    direction.set(back).negate();
    (orthographic ? origin : direction)
        .fma((2 * u - 1) * halfHeight * aspect, right)
        .fma((1 - 2 * v) * halfHeight, up);
    return near();
  }

  /** How far in front of the eye a point is. */
  public double depthOf(Vector3dc point) {
    return (position.x - point.x()) * back.x
        + (position.y - point.y()) * back.y
        + (position.z - point.z()) * back.z;
  }

  /** From coordinates relative to {@code origin} to clip space, between two depths. */
  public Matrix4d viewProjection(
      ViewWindow window, Vector3dc origin, double nearest, double farthest, Matrix4d dest) {
    double scale = orthographic ? halfHeight : halfHeight * nearest;
    double leftEdge = scale * window.left();
    double rightEdge = scale * window.right();
    double bottom = scale * window.bottom();
    double top = scale * window.top();
    if (orthographic) {
      dest.setOrtho(leftEdge, rightEdge, bottom, top, nearest, farthest);
    } else {
      dest.setFrustum(leftEdge, rightEdge, bottom, top, nearest, farthest);
    }
    return mulView(origin, dest);
  }

  /** Makes a matrix that takes view space take coordinates relative to {@code origin} instead. */
  public Matrix4d mulView(Vector3dc origin, Matrix4d dest) {
    return dest.mul3x3(right.x, up.x, back.x, right.y, up.y, back.y, right.z, up.z, back.z)
        .translate(origin.x() - position.x, origin.y() - position.y, origin.z() - position.z);
  }
}
