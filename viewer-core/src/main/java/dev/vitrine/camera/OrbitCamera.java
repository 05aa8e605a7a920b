package dev.vitrine.camera;

import dev.vitrine.scene.Box;
import dev.vitrine.scene.Viewpoint;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * A camera that circles a target and eases towards its goal. Theta turns about +Y from +Z, and phi
 * down from +Y. Zooming moves it and narrows its lens together.
 */
public final class OrbitCamera {
  public static final double DEFAULT_DECAY_MILLISECONDS = 50;

  private static final double SHORTEST_DECAY_MILLISECONDS = 1e-3;
  private static final double FULL_TURN = 2 * Math.PI;

  /**
   * The distance changes at most by this power of the change in the lens, also where their ranges
   * are open or empty.
   */
  private static final double FASTEST_ZOOM_RATE = 1.5;

  /**
   * How far a flight may stray, in radii of the model. At that limit the wheel scrolls the page
   * again.
   */
  private static final double FLIGHT_RANGE = 10;

  private final OrbitSettings settings = new OrbitSettings();
  private final DampedValue theta = new DampedValue();
  private final DampedValue phi = new DampedValue();
  private final DampedValue radius = new DampedValue();
  private final DampedValue logFieldOfView = new DampedValue();
  private final DampedValue targetX = new DampedValue();
  private final DampedValue targetY = new DampedValue();
  private final DampedValue targetZ = new DampedValue();
  private final DampedValue[] all = {theta, phi, radius, logFieldOfView, targetX, targetY, targetZ};
  private final DampedValue[] target = {targetX, targetY, targetZ};
  private final Vector3d back = new Vector3d();
  private final Vector3d up = new Vector3d();
  private final Vector3d eye = new Vector3d();
  private Framing framing = Framing.UNIT;

  /** What the camera may come close to: the model, or a part of it. */
  private Framing subject = Framing.UNIT;

  private double growth = 1;
  private double aspect = 1;
  private double turntable;
  private double decayMilliseconds = DEFAULT_DECAY_MILLISECONDS;

  public OrbitCamera() {
    goToOrbit();
    goToFieldOfView();
    jump();
  }

  public OrbitSettings settings() {
    return settings;
  }

  public Framing framing() {
    return framing;
  }

  public void set(OrbitSettings.Attribute attribute, @Nullable String text) {
    settings.set(attribute, text);
    switch (attribute) {
      case ORBIT -> goToOrbit();
      case TARGET -> goToTarget();
      case FIELD_OF_VIEW -> goToFieldOfView();
      default -> {
        if (settings.hasFirmLimits()) {
          orbit(0, 0);
          zoom(0);
        } else {
          // What the old limits held back is asked for again, so the order of attributes does not
          // matter.
          goToOrbit();
          goToFieldOfView();
        }
        jump();
      }
    }
  }

  /** How slowly the camera eases to its goal: the time constant of its spring. */
  public void setDecay(double milliseconds) {
    decayMilliseconds = Math.max(milliseconds, SHORTEST_DECAY_MILLISECONDS);
  }

  /**
   * Fits the camera to a model. It keeps its heading, so that swapping models does not spin the
   * view.
   */
  public void frame(Framing measured) {
    framing = measured;
    subject = measured;
    settings.settleLimits();
    goToTarget();
    goToFieldOfView();
    radius.goal = clampRadius(settings.radius(framing));
  }

  /** Lets the camera back away from a model that is this many times as large as its framing. */
  public void setGrowth(double factor) {
    growth = factor;
  }

  /** Takes note of a model's new box, and stays where it is. */
  public void remeasure(Framing measured) {
    framing =
        new Framing(measured.center(), measured.size(), framing.radius(), framing.idealAspect());
  }

  /**
   * Moves the target along the line of sight to the depth of a point. The eye stays, as far as the
   * limits allow.
   */
  public void pivotAt(Vector3dc point) {
    findAxes();
    double nearer = eye.set(point).sub(targetX.goal, targetY.goal, targetZ.goal).dot(back);
    aimAt(eye.set(targetX.goal, targetY.goal, targetZ.goal).fma(nearer, back));
    radius.goal = clampRadius(radius.goal - nearer);
  }

  /**
   * Closes in on a part of the model, or with null goes back to the whole. A point is only looked
   * at.
   */
  public void focus(@Nullable Box part) {
    if (part == null) {
      frame(framing);
      return;
    }
    aimAt(part.center(eye));
    if (part.radius() > 0) {
      subject =
          new Framing(part.center(new Vector3d()), part.size(new Vector3d()), part.radius(), 1);
      goToFieldOfView();
      double narrowerSlope = Math.tan(Math.exp(logFieldOfView.goal) / 2) * Math.min(aspect, 1);
      radius.goal = clampRadius(part.radius() / Math.sin(Math.atan(narrowerSlope)));
    }
  }

  /** Turns on the spot, and at once: easing the angles and the target apart would sway the eye. */
  public void lookAround(double byTheta, double byPhi) {
    orbit(byTheta, byPhi);
    findAxes();
    eye.set(back);
    theta.jump();
    phi.jump();
    findAxes();
    eye.sub(back).mul(radius.value);
    for (int axis = 0; axis < 3; axis++) {
      target[axis].value += eye.get(axis);
      target[axis].goal += eye.get(axis);
    }
  }

  /** Moves along the line of sight by radii of the model, and says whether it could. */
  public boolean fly(double forwards) {
    findAxes();
    eye.set(targetX.goal, targetY.goal, targetZ.goal).fma(radius.goal, back);
    double before = eye.distance(framing.center());
    double after = eye.fma(-forwards * framing.radius(), back).distance(framing.center());
    if (after > before && after > FLIGHT_RANGE * framing.radius()) {
      return false;
    }
    aimAt(eye.fma(-radius.goal, back));
    return true;
  }

  /** Steps sideways and straight up, by radii of the model. */
  public void sidestep(double rightwards, double upwards) {
    double heading = theta.value - turntable;
    eye.set(rightwards * Math.cos(heading), upwards, -rightwards * Math.sin(heading));
    aimAt(eye.mul(framing.radius()).add(targetX.goal, targetY.goal, targetZ.goal));
  }

  public void setAspect(double widthOverHeight) {
    double zoom =
        logFieldOfView.goal - Math.log(clampFieldOfView(widened(settings.framedFieldOfView())));
    aspect = widthOverHeight;
    goToFieldOfView();
    logFieldOfView.goal = Math.log(clampFieldOfView(Math.exp(logFieldOfView.goal + zoom)));
    logFieldOfView.jump();
  }

  public void orbit(double byTheta, double byPhi) {
    theta.goal = settings.clampTheta(theta.goal + byTheta);
    phi.goal = settings.clampPhi(phi.goal + byPhi);
  }

  /**
   * Positive amounts zoom out. The distance and the lens cross their ranges at the same pace.
   *
   * @return false if the camera rests at that limit already
   */
  public boolean zoom(double amount) {
    double rate =
        Math.log(settings.maxRadius(framing, growth) / settings.minRadius(subject))
            / Math.log(maxFieldOfView() / minFieldOfView());
    double factor = Math.exp(amount * (rate < FASTEST_ZOOM_RATE ? rate : FASTEST_ZOOM_RATE));
    radius.goal = clampRadius(Math.max(radius.goal, framing.radius() * 1e-4) * factor);
    logFieldOfView.goal = Math.log(clampFieldOfView(Math.exp(logFieldOfView.goal + amount)));
    return radius.isMoving() || logFieldOfView.isMoving();
  }

  /** Slides the model across the picture by shares of the picture's height. */
  public void pan(double rightwards, double upwards) {
    double height = 2 * radius.value * Math.tan(fieldOfView() / 2);
    double heading = theta.value - turntable;
    findAxes();
    targetX.goal -= height * (rightwards * Math.cos(heading) + upwards * up.x);
    targetY.goal -= height * upwards * up.y;
    targetZ.goal -= height * (-rightwards * Math.sin(heading) + upwards * up.z);
    if (settings.hasFirmLimits()) {
      keepTargetInModel();
    }
  }

  private void keepTargetInModel() {
    Vector3d middle = settings.target(framing.center(), up);
    double strayed = eye.set(targetX.goal, targetY.goal, targetZ.goal).sub(middle).length();
    aimAt(eye.mul(Math.min(framing.radius() / strayed, 1)).add(middle));
  }

  /** Turns the model under the camera and the lights, as a turntable does. */
  public void spin(double radians) {
    turntable = (turntable + radians) % FULL_TURN;
  }

  public double turntable() {
    return turntable;
  }

  public boolean isMoving() {
    for (DampedValue part : all) {
      if (part.isMoving()) {
        return true;
      }
    }
    return false;
  }

  public void advance(double seconds) {
    for (DampedValue part : all) {
      boolean angle = part == theta || part == phi || part == logFieldOfView;
      part.advance(
          seconds, 1000 / decayMilliseconds, angle ? 1 : radius.goal + framing.radius() * 1e-3);
    }
  }

  public void jump() {
    for (DampedValue part : all) {
      part.jump();
    }
  }

  public double theta() {
    return theta.value;
  }

  public double phi() {
    return phi.value;
  }

  public double radius() {
    return radius.value;
  }

  public double fieldOfView() {
    return Math.exp(logFieldOfView.value);
  }

  public double minFieldOfView() {
    return clampFieldOfView(0);
  }

  public double maxFieldOfView() {
    return clampFieldOfView(Math.PI);
  }

  public Vector3d target(Vector3d dest) {
    return dest.set(targetX.value, targetY.value, targetZ.value);
  }

  public void aim(Viewpoint viewpoint) {
    findAxes();
    viewpoint.setPose(
        target(eye).add(back.x * radius.value, back.y * radius.value, back.z * radius.value),
        back,
        up);
    viewpoint.setPerspective(fieldOfView());
    viewpoint.setFocus(radius.value);
  }

  private void findAxes() {
    double sinHeading = Math.sin(theta.value - turntable);
    double cosHeading = Math.cos(theta.value - turntable);
    double sinPhi = Math.sin(phi.value);
    double cosPhi = Math.cos(phi.value);
    back.set(sinPhi * sinHeading, cosPhi, sinPhi * cosHeading);
    up.set(-cosPhi * sinHeading, sinPhi, -cosPhi * cosHeading);
  }

  private void goToOrbit() {
    theta.goal = settings.clampTheta(settings.theta());
    if (settings.turnsFreely()) {
      theta.value += FULL_TURN * Math.rint((theta.goal - theta.value) / FULL_TURN);
    }
    phi.goal = settings.clampPhi(settings.phi());
    radius.goal = clampRadius(settings.radius(framing));
  }

  private void goToTarget() {
    aimAt(settings.target(framing.center(), eye));
  }

  public void aimAt(Vector3dc point) {
    targetX.goal = point.x();
    targetY.goal = point.y();
    targetZ.goal = point.z();
  }

  private void goToFieldOfView() {
    logFieldOfView.goal = Math.log(clampFieldOfView(widened(settings.framedFieldOfView())));
  }

  private double clampRadius(double wanted) {
    return Math.max(
        settings.minRadius(subject), Math.min(wanted, settings.maxRadius(framing, growth)));
  }

  private double clampFieldOfView(double wanted) {
    double min = settings.minFieldOfView();
    double max = settings.maxFieldOfView();
    return min >= max && !settings.hasFirmLimits()
        ? min
        : Math.max(min, Math.min(wanted, widened(max)));
  }

  /**
   * A viewport that is too narrow for the model sees more, so that the model still fits across it.
   */
  private double widened(double fieldOfView) {
    return 2 * Math.atan(Math.tan(fieldOfView / 2) * Math.max(1, framing.idealAspect() / aspect));
  }
}
