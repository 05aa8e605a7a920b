package dev.vitrine.xr;

import java.util.List;
import org.joml.Intersectiond;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * Fingers on a phone's screen. One on the model drags it along its surface, and one beside it turns
 * it. Two scale and twist it.
 */
final class TouchGestures implements Manipulator {
  /** For each unit of the image plane: about half a turn across an upright phone. */
  private static final double RADIANS_A_SWIPE = 5;

  /** A finger may miss the model by this angle. */
  private static final double SLACK_RADIANS = 0.03;

  /** Near the horizon a small slip of the finger would throw the model out of sight. */
  private static final double FARTHEST_METRES = 10;

  private static final double LEAST_SPAN = 0.01;

  private final PlacedModel model;

  /** From the pivot to the point that a finger holds, while it drags. */
  private @Nullable Vector3d grip;

  private Vector2d lastOnScreen = new Vector2d();

  TouchGestures(PlacedModel model) {
    this.model = model;
  }

  @Override
  public void begin(List<Pointer> pressed, Matrix4dc head) {
    grip = pressed.size() == 1 ? gripOf(pressed.get(0)) : null;
    lastOnScreen = measure(pressed, head);
  }

  @Override
  public void move(List<Pointer> before, List<Pointer> now, Matrix4dc head) {
    Vector2d onScreen = measure(now, head);
    if (now.size() == 2) {
      pinch(lastOnScreen, onScreen);
    } else if (grip != null) {
      drag(before.get(0), now.get(0), grip);
    } else {
      turn(RADIANS_A_SWIPE * (onScreen.x - lastOnScreen.x));
    }
    lastOnScreen = onScreen;
  }

  /** Where one finger is on the image plane, or the way from one of two to the other. */
  private static Vector2d measure(List<Pointer> fingers, Matrix4dc head) {
    Vector2d first = onImagePlane(fingers.get(0), head);
    return fingers.size() == 1 ? first : onImagePlane(fingers.get(1), head).sub(first);
  }

  private static Vector2d onImagePlane(Pointer finger, Matrix4dc head) {
    Vector3d seen = head.invertAffine(new Matrix4d()).transformDirection(finger.direction());
    return new Vector2d(seen.x, seen.y).div(-seen.z);
  }

  private @Nullable Vector3d gripOf(Pointer finger) {
    Matrix4d roomToModel = model.roomToModel();
    Subject subject = model.subject();
    Vector3d origin = roomToModel.transformPosition(finger.position());
    double slack = SLACK_RADIANS * origin.distance(subject.center());
    Vector3d half = new Vector3d(subject.size()).mul(0.5).add(slack, slack, slack);
    Vector2d along = new Vector2d();
    if (!Intersectiond.intersectRayAab(
        origin,
        roomToModel.transformDirection(finger.direction()),
        new Vector3d(subject.center()).sub(half),
        new Vector3d(subject.center()).add(half),
        along)) {
      return null;
    }
    // From inside the box, the far side is what the finger is on.
    double distance = along.x > 0 ? along.x : along.y;
    return finger.position().fma(distance, finger.direction()).sub(model.position);
  }

  private void drag(Pointer before, Pointer now, Vector3d held) {
    SurfaceHit hit = now.hit();
    SurfaceHit last = before.hit();
    SurfaceHit surface = model.surface();
    // Past a tall model the finger may be over another surface all along. Only crossing to one
    // counts.
    boolean crossed = hit != null && (last == null || !hit.isOnPlaneOf(last));
    if (hit != null && crossed && model.support.accepts(hit) && !hit.isOnPlaneOf(surface)) {
      model.restOn(hit, now.position());
      held.zero();
      return;
    }
    Vector3d toGrip = new Vector3d(model.position).add(held).sub(now.position());
    double distance = toGrip.dot(surface.normal()) / now.direction().dot(surface.normal());
    if (distance > 0 && distance < Math.max(FARTHEST_METRES, toGrip.length())) {
      model.position.set(now.position()).fma(distance, now.direction()).sub(held);
    }
  }

  private void pinch(Vector2d before, Vector2d now) {
    if (before.length() > LEAST_SPAN && now.length() > LEAST_SPAN) {
      model.scaleBy(now.length() / before.length());
      turn(before.angle(now));
    }
  }

  private void turn(double radians) {
    if (model.support != Support.WALL) {
      model.turn(radians);
    }
  }
}
