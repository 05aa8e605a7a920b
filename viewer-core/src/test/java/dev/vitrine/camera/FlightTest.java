package dev.vitrine.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.scene.Box;
import dev.vitrine.scene.Viewpoint;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class FlightTest {
  private final OrbitCamera camera = new OrbitCamera();
  private final Controls controls = new Controls(camera);

  private Viewpoint settledView() {
    Viewpoint view = new Viewpoint();
    camera.jump();
    camera.aim(view);
    return view;
  }

  @Test
  void lookingAroundLeavesTheEyeWhereItIs() {
    Viewpoint before = settledView();
    controls.setFlying(true);
    controls.key("ArrowRight", false);

    assertThat(settledView().position().distance(before.position())).isCloseTo(0, within(1e-9));
    assertThat(settledView().back().dot(before.right()))
        .as("it has turned to the right")
        .isNegative();
  }

  @Test
  void theWheelFliesThroughTheModelAndIsThenLeftToThePage() {
    Viewpoint before = settledView();
    controls.setFlying(true);
    int turns = 0;
    while (turns < 1000 && controls.wheel(-100)) {
      turns++;
    }

    assertThat(turns).isLessThan(1000);
    assertThat(settledView().position().dot(before.back())).isLessThan(-1);
  }

  @Test
  void aFocusedPartJustFitsTheLens() {
    Box part = new Box();
    part.add(0.49, 0, 0);
    part.add(0.51, 0, 0);
    camera.focus(part);
    camera.jump();

    assertThat(camera.target(new Vector3d()).x).isCloseTo(0.5, within(1e-9));
    assertThat(camera.radius()).isCloseTo(0.01 / Math.sin(Math.toRadians(15)), within(1e-9));
  }
}
