package dev.vitrine.xr;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A model in a room, for the length of one session. It starts in front of the person, turned as the
 * page showed it. In AR it goes to the first surface that suits it, and from then on it is theirs
 * to move. In VR the room's floor is at a height of zero.
 */
public final class RoomScene {
  private static final double AR_SHADOW = 0.8;

  /** Not seen, but it keeps the shadow's pass in the plan, so that no shader links later on. */
  private static final double FAINTEST_SHADOW = 1e-3;

  private static final double EASING_SECONDS = 0.06;
  private static final double NEAREST_START_METRES = 0.8;

  // In VR a model that is smaller or larger than this starts at this size.
  private static final double SMALLEST_START_METRES = 0.3;
  private static final double LARGEST_START_METRES = 2.5;

  /** A headset's wearer looks a little down at rest. */
  private static final double DROP_RADIANS = 0.25;

  private final SessionOptions options;
  private final PlacedModel goal;
  private final PlacedModel shown;
  private final Manipulator manipulator;

  /** The turn of the page's environment about the room's axes, in which it stays. */
  private final double environmentTurn;

  private List<Pointer> pressed = List.of();
  private double lastMilliseconds;
  private double shadow = FAINTEST_SHADOW;
  private boolean placed;
  private boolean litByRoom;

  public RoomScene(SessionOptions options, Subject subject, RoomFrame first) {
    this.options = options;
    this.goal = new PlacedModel(options.support(), subject);
    this.shown = new PlacedModel(options.support(), subject);
    this.manipulator = options.handheld() ? new TouchGestures(goal) : new HandGrab(goal);
    this.lastMilliseconds = first.milliseconds();
    this.placed = options.support() == Support.NONE || !options.findsSurfaces();
    if (options.support() == Support.NONE) {
      double diameter = subject.diameter();
      goal.setScale(
          Math.max(SMALLEST_START_METRES, Math.min(diameter, LARGEST_START_METRES)) / diameter);
    }
    floatBefore(first.head());
    shown.approach(goal, 1);
    this.environmentTurn = subject.environmentTurn() + PlacedModel.yawOf(goal.rotation);
  }

  /** Whether it has stopped looking for a surface. */
  public boolean isPlaced() {
    return placed;
  }

  public void setScalable(boolean scalable) {
    goal.setScalable(scalable);
  }

  /** Says that the environment is an estimate, in the room's own axes. */
  public void setLitByRoom(boolean value) {
    litByRoom = value;
  }

  /** Gives the frame's picture, in the {@link PictureLayout}. */
  public double[] advance(RoomFrame frame, Subject subject) {
    goal.setSubject(subject);
    if (!placed) {
      seekSurface(frame);
    }
    // A headset's wearer may take hold of a model that has found no surface yet.
    if (placed || !options.handheld()) {
      manipulate(frame);
    }
    double seconds = Math.max(frame.milliseconds() - lastMilliseconds, 0) / 1000;
    lastMilliseconds = frame.milliseconds();
    double share = 1 - Math.exp(-seconds / EASING_SECONDS);
    shown.approach(goal, options.handheld() || pressed.isEmpty() ? share : 1);
    shadow += share * ((placed ? AR_SHADOW : FAINTEST_SHADOW) - shadow);
    return picture(frame);
  }

  private void seekSurface(RoomFrame frame) {
    SurfaceHit hit = frame.gaze();
    if (hit != null && options.support().accepts(hit)) {
      Vector3d eye = frame.head().getTranslation(new Vector3d());
      goal.restOn(hit, eye);
      if (options.support() == Support.FLOOR) {
        keepClearOf(eye, headingOf(frame.head()));
      }
      placed = true;
    } else if (options.handheld()) {
      floatBefore(frame.head());
    }
  }

  /** Someone who points at the floor by their feet should not end up inside a car. */
  private void keepClearOf(Vector3dc eye, double heading) {
    Vector3dc size = goal.subject().size();
    double reach = Math.hypot(size.x(), size.z()) / 2;
    if (Math.hypot(goal.position.x - eye.x(), goal.position.z - eye.z()) < reach) {
      goal.position.x = eye.x() - reach * Math.sin(heading);
      goal.position.z = eye.z() - reach * Math.cos(heading);
    }
  }

  private void floatBefore(Matrix4dc head) {
    Subject subject = goal.subject();
    Vector3d ahead = new Vector3d(-head.m20(), -head.m21(), -head.m22());
    double heading = headingOf(head);
    if (!options.handheld()) {
      ahead.set(0, 0, -1).rotateX(-DROP_RADIANS).rotateY(heading);
    }
    goal.rotation.rotationY(heading - (options.support() == Support.WALL ? 0 : subject.heading()));
    double distance = Math.max(NEAREST_START_METRES, subject.diameter() * goal.scale());
    Vector3d center = head.getTranslation(new Vector3d()).fma(distance, ahead);
    if (options.support() == Support.NONE) {
      center.y = Math.max(center.y, goal.scale() * subject.size().y() / 2);
    }
    Vector3d toPivot = options.support().pivot(subject).sub(subject.center());
    goal.position.set(center).fma(goal.scale(), goal.rotation.transform(toPivot));
  }

  /** The azimuth of the way back. Where the device looks up or down, its top edge tells that. */
  private static double headingOf(Matrix4dc head) {
    double pitch = head.m21();
    double level = 1 - pitch * pitch;
    return Math.atan2(
        level * head.m20() - pitch * head.m10(), level * head.m22() - pitch * head.m12());
  }

  private void manipulate(RoomFrame frame) {
    List<Pointer> now = new ArrayList<>();
    boolean same = true;
    for (Pointer pointer : frame.pointers()) {
      if (pointer.pressed() && now.size() < 2) {
        same &= now.size() < pressed.size() && pressed.get(now.size()).id() == pointer.id();
        now.add(pointer);
      }
    }
    if (!now.isEmpty()) {
      placed = true;
      if (same && now.size() == pressed.size()) {
        manipulator.move(pressed, now, frame.head());
      } else {
        manipulator.begin(now, frame.head());
      }
    }
    pressed = now;
  }

  private double[] picture(RoomFrame frame) {
    PictureWriter picture = new PictureWriter(shown, frame.eyes());
    boolean ar = options.support() != Support.NONE;
    if (ar && (!placed || !pressed.isEmpty())) {
      Markers.addFootprint(picture, shown);
    }
    if (!ar && !shown.subject().hasSkybox()) {
      Markers.addFloor(picture);
    }
    if (!options.handheld()) {
      frame.pointers().forEach(hand -> Markers.addHand(picture, hand));
    }
    return picture.finish(
        (litByRoom ? 0 : environmentTurn) - PlacedModel.yawOf(shown.rotation),
        ar ? shadow : shown.subject().shadow(),
        options.pixelRatio());
  }
}
