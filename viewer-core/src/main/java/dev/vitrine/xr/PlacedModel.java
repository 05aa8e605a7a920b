package dev.vitrine.xr;

import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Where a model stands in the room, how it is turned, and how large it is. */
final class PlacedModel {
  /** A pinch comes to rest at the true size, from as far off as this factor. */
  private static final double SNAP = 1.1;

  private static final double SMALLEST_METRES = 0.02;
  private static final double LARGEST_METRES = 100;

  /** Of the pivot. */
  final Vector3d position = new Vector3d();

  final Quaterniond rotation = new Quaterniond();
  final Support support;
  private Subject subject;
  private boolean scalable = true;
  private double scale = 1;
  private double unsnapped = 1;

  PlacedModel(Support support, Subject subject) {
    this.support = support;
    this.subject = subject;
  }

  /** How far a rotation turns about +Y, whatever else it does. */
  static double yawOf(Quaterniondc turn) {
    return 2 * Math.atan2(turn.y(), turn.w());
  }

  Subject subject() {
    return subject;
  }

  /** Another model takes the same place. */
  void setSubject(Subject next) {
    subject = next;
  }

  void setScalable(boolean value) {
    scalable = value;
    if (!scalable) {
      setScale(1);
    }
  }

  double scale() {
    return scale;
  }

  void setScale(double factor) {
    scale = factor;
    unsnapped = factor;
  }

  /** The true size is always within reach, however large or small it is. */
  void scaleBy(double factor) {
    if (scalable) {
      double least = Math.min(1, SMALLEST_METRES / subject.diameter());
      double most = Math.max(1, LARGEST_METRES / subject.diameter());
      unsnapped = Math.max(least, Math.min(unsnapped * factor, most));
      scale = unsnapped > 1 / SNAP && unsnapped < SNAP ? 1 : unsnapped;
    }
  }

  void turn(double radians) {
    rotation.rotateLocalY(radians);
  }

  /** On a wall it faces the side that it is seen from. */
  void restOn(SurfaceHit hit, Vector3dc eye) {
    position.set(hit.position());
    if (support == Support.WALL) {
      Vector3dc normal = hit.normal();
      double side = eye.sub(position, new Vector3d()).dot(normal) < 0 ? -1 : 1;
      rotation.rotationY(Math.atan2(side * normal.x(), side * normal.z()));
    }
  }

  /** The floor or the wall, as the model has it. */
  SurfaceHit surface() {
    Vector3d normal =
        support == Support.WALL ? rotation.transform(new Vector3d(0, 0, 1)) : new Vector3d(0, 1, 0);
    return new SurfaceHit(new Vector3d(position), normal);
  }

  /** Goes a share of the way to another placement. */
  void approach(PlacedModel goal, double share) {
    subject = goal.subject;
    position.lerp(goal.position, share);
    rotation.slerp(goal.rotation, share).normalize();
    setScale(scale * Math.pow(goal.scale / scale, share));
  }

  Matrix4d modelToRoom() {
    return new Matrix4d()
        .translationRotateScale(position, rotation, scale)
        .translate(support.pivot(subject).negate());
  }

  Matrix4d roomToModel() {
    return modelToRoom().invertAffine();
  }
}
