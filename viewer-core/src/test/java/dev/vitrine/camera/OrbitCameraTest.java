package dev.vitrine.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.camera.OrbitSettings.Attribute;
import dev.vitrine.scene.Viewpoint;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class OrbitCameraTest {
  private static final double FITTING_DISTANCE = 2 / Math.sin(Math.toRadians(15));

  private final OrbitCamera camera = framed();

  private static OrbitCamera framed() {
    OrbitCamera camera = new OrbitCamera();
    camera.frame(new Framing(new Vector3d(1, 2, 3), new Vector3d(2), 2, 1));
    camera.jump();
    return camera;
  }

  private void expect(double thetaDegrees, double phiDegrees, double radius, double lensDegrees) {
    camera.jump();
    assertThat(
            new double[] {
              Math.toDegrees(camera.theta()),
              Math.toDegrees(camera.phi()),
              camera.radius(),
              Math.toDegrees(camera.fieldOfView())
            })
        .containsExactly(
            new double[] {thetaDegrees, phiDegrees, radius, lensDegrees}, within(1e-6));
  }

  @Test
  void aModelIsFramedFromALittleAboveWithAMargin() {
    expect(0, 75, 1.05 * FITTING_DISTANCE, 30);
    assertThat(camera.target(new Vector3d())).isEqualTo(new Vector3d(1, 2, 3));
  }

  @Test
  void thetaTurnsFromZTowardsX() {
    camera.set(Attribute.ORBIT, "90deg 90deg 6m");
    camera.set(Attribute.TARGET, "auto 0m auto");
    camera.jump();
    Viewpoint viewpoint = new Viewpoint();
    camera.aim(viewpoint);
    assertThat(viewpoint.position().distance(7, 0, 3)).isLessThan(1e-9);
    assertThat(viewpoint.up().distance(0, 1, 0)).isLessThan(1e-9);
  }

  @Test
  void limitsHoldAttributesAndGesturesAlike() {
    camera.set(Attribute.ORBIT, "80deg 10deg 1m");
    camera.set(Attribute.MIN_ORBIT, "-20deg 30deg 3m");
    camera.set(Attribute.MAX_ORBIT, "40deg 100deg 9m");
    expect(40, 30, 3, 30);
    camera.orbit(-9, 9);
    camera.zoom(9);
    expect(-20, 100, 9, 30);
  }

  @Test
  void firmLimitsDoNotGiveWayToWhatIsAskedFor() {
    camera.settings().makeLimitsFirm();
    camera.set(Attribute.ORBIT, "0deg 90deg 150m");
    camera.set(Attribute.FIELD_OF_VIEW, "45deg");
    expect(0, 90, 1.05 * FITTING_DISTANCE, 30);
    camera.set(Attribute.MAX_ORBIT, "auto auto 200m");
    expect(0, 90, 1.05 * FITTING_DISTANCE, 30);
    camera.set(Attribute.ORBIT, "0deg 90deg 150m");
    expect(0, 90, 150, 30);
  }

  @Test
  void firmLimitsKeepAPanWithinTheModel() {
    camera.settings().makeLimitsFirm();
    camera.pan(-50, 0);
    camera.jump();
    assertThat(camera.target(new Vector3d()).distance(3, 2, 3)).isLessThan(1e-9);
  }

  @Test
  void pivotingMovesTheTargetAndNotTheEye() {
    camera.set(Attribute.ORBIT, "0deg 90deg 7m");
    camera.jump();
    camera.pivotAt(new Vector3d(9, 9, 4));
    expect(0, 90, 6, 30);
    assertThat(camera.target(new Vector3d()).distance(1, 2, 4)).isLessThan(1e-9);
  }

  @Test
  void theDecayIsTheTimeConstantOfACriticallyDampedSpring() {
    camera.setDecay(500);
    camera.orbit(1, 0);
    camera.advance(0.5);
    assertThat(camera.theta()).isCloseTo(1 - 2 / Math.E, within(1e-9));
    camera.setDecay(0);
    camera.advance(0.001);
    assertThat(camera.isMoving()).isFalse();
  }

  @Test
  void zoomingInAndOutAgainComesBackToTheSamePlace() {
    camera.set(Attribute.MAX_ORBIT, "auto auto 50m");
    camera.zoom(-0.01);
    camera.zoom(0.01);
    expect(0, 75, 1.05 * FITTING_DISTANCE, 30);
  }

  @Test
  void aNarrowViewportWidensTheLensUnlessItIsPinned() {
    camera.setAspect(0.5);
    assertThat(Math.tan(camera.fieldOfView() / 2))
        .isCloseTo(2 * Math.tan(Math.toRadians(15)), within(1e-9));
    camera.set(Attribute.MIN_FIELD_OF_VIEW, "20deg");
    camera.set(Attribute.MAX_FIELD_OF_VIEW, "20deg");
    assertThat(Math.toDegrees(camera.fieldOfView())).isCloseTo(20, within(1e-9));
  }

  @Test
  void dampingNeverOvershootsAndComesToRest() {
    camera.orbit(1, 0);
    List<Double> path = new ArrayList<>();
    while (camera.isMoving() && path.size() < 120) {
      camera.advance(1.0 / 60);
      path.add(camera.theta());
    }
    assertThat(path).isSorted().hasSizeBetween(10, 60).endsWith(1.0);
  }

  @Test
  void thePathIsTheSameAtAnyFrameRate() {
    OrbitCamera slow = framed();
    slow.orbit(1, 0);
    slow.advance(0.1);
    camera.orbit(1, 0);
    for (int frame = 0; frame < 10; frame++) {
      camera.advance(0.01);
    }
    assertThat(camera.theta()).isCloseTo(slow.theta(), within(1e-9));
  }

  @Test
  void anAttributeIsReachedTheShortWayRound() {
    camera.set(Attribute.ORBIT, "350deg");
    camera.advance(0.05);
    assertThat(Math.sin(camera.theta())).isBetween(Math.sin(Math.toRadians(-10)), -0.01);
  }
}
