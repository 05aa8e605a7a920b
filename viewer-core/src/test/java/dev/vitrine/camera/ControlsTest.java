package dev.vitrine.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The camera looks down -Z at a picture that is 100 pixels and 2 metres high. */
class ControlsTest {
  private static final double DISTANCE = 1 / Math.tan(Math.toRadians(15));

  private final OrbitCamera camera = new OrbitCamera();
  private final Controls controls = new Controls(camera);

  @BeforeEach
  void faceTheModel() {
    camera.set(OrbitSettings.Attribute.ORBIT, "0deg 90deg " + DISTANCE + "m");
    camera.jump();
    controls.setHeight(100);
  }

  private void drag(double right, double down, boolean pans) {
    controls.press(1, 50, 50, pans);
    controls.move(1, 50 + right, 50 + down);
    controls.release(1);
    camera.jump();
  }

  private Vector3d target() {
    return camera.target(new Vector3d());
  }

  @Test
  void aDragOfThePicturesHeightIsAFullTurn() {
    drag(25, 10, false);
    assertThat(Math.toDegrees(camera.theta())).isCloseTo(-90, within(1e-9));
    assertThat(Math.toDegrees(camera.phi())).isCloseTo(90 - 36, within(1e-9));
    assertThat(controls.move(1, 0, 0)).as("a pointer that was let go").isFalse();
  }

  @Test
  void aSensitivityScalesItsMotionAndMayReverseIt() {
    controls.setPanSensitivity(0.5);
    drag(25, 0, true);
    assertThat(target().x).isCloseTo(-0.25, within(1e-9));
    controls.setOrbitSensitivity(-0.5);
    drag(25, 0, false);
    assertThat(Math.toDegrees(camera.theta())).isCloseTo(45, within(1e-9));
    controls.setZoomSensitivity(2);
    controls.wheel(-30);
    camera.jump();
    assertThat(Math.toDegrees(camera.fieldOfView())).isCloseTo(30 * Math.exp(-0.08), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "UP_AND_DOWN, 2, 20, false",
    "UP_AND_DOWN, 20, 2, true",
    "SIDEWAYS, 20, 2, false",
    "SIDEWAYS, 2, 20, true",
    "NONE, 2, 20, true"
  })
  void aSwipeThatThePageScrollsByLeavesTheCamera(
      Controls.PageSwipes swipes, double right, double down, boolean turns) {
    controls.setPageSwipes(swipes);
    controls.touch(1, 50, 50);
    for (int step = 1; step <= 10; step++) {
      controls.move(1, 50 + right * step / 10, 50 + down * step / 10);
    }
    camera.jump();
    assertThat(Math.toDegrees(camera.theta())).isCloseTo(turns ? -3.6 * right : 0, within(1e-9));
    assertThat(Math.toDegrees(camera.phi())).isCloseTo(turns ? 90 - 3.6 * down : 90, within(1e-9));
  }

  @Test
  void aPanKeepsTheModelUnderThePointer() {
    drag(25, 10, true);
    assertThat(target().distance(-0.5, 0.2, 0)).isLessThan(1e-9);
  }

  @ParameterizedTest
  @CsvSource({"ArrowRight, 1, 0", "ArrowLeft, -1, 0", "ArrowDown, 0, 1", "ArrowUp, 0, -1"})
  void anArrowActsAsADragThatWay(String key, int right, int down) {
    controls.key(key, true);
    controls.key(key, false);
    camera.jump();
    assertThat(Math.toDegrees(camera.theta())).isCloseTo(-22.5 * right, within(1e-9));
    assertThat(Math.toDegrees(camera.phi())).isCloseTo(90 - 22.5 * down, within(1e-9));
    assertThat(target().normalize().distance(-right, down, 0)).isLessThan(1e-9);
  }

  @Test
  void spreadingTwoFingersZoomsInWithoutTurning() {
    controls.press(2, 40, 50, false);
    drag(10, 0, false);
    assertThat(camera.radius()).isLessThan(DISTANCE);
    assertThat(camera.theta()).isZero();
  }

  @Test
  void theWheelIsLeftToThePageAtALimit() {
    assertThat(controls.wheel(-10_000)).isTrue();
    camera.jump();
    assertThat(Math.toDegrees(camera.fieldOfView())).isCloseTo(12, within(1e-9));
    assertThat(controls.wheel(-100)).isFalse();
    assertThat(controls.wheel(100)).isTrue();
  }

  @Test
  void whatIsTurnedOffOrUnknownIsLeftToThePage() {
    controls.setZoomEnabled(false);
    controls.setPanEnabled(false);
    assertThat(
            List.of(
                controls.wheel(-100),
                controls.key("+", false),
                controls.key("ArrowUp", true),
                controls.key("Tab", false)))
        .containsOnly(false);
    assertThat(camera.isMoving()).isFalse();
  }
}
