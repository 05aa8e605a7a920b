package dev.vitrine.gltf.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.asset.Lens;
import dev.vitrine.asset.Light;
import dev.vitrine.gltf.ImportTest;
import dev.vitrine.problem.ProblemCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CamerasAndLightsTest extends ImportTest {
  @ParameterizedTest
  @CsvSource({
    "perspective, yfov, 90, VERTICAL_FIELD_OF_VIEW, 1.5708",
    "perspective, yfov, 0, VERTICAL_FIELD_OF_VIEW, 0.7854",
    "perspective, aspectRatio, -1, ASPECT_RATIO, 0",
    "perspective, znear, -1, NEAR, 0",
    "perspective, zfar, 0.5, FAR, 0",
    "orthographic, xmag, 0, HALF_WIDTH, 3"
  })
  void aLensThatGivesNoPictureIsMended(
      String type, String key, double given, Lens.Value value, float meant) {
    node.camera(
        (type.equals("perspective")
                ? gltf.perspectiveCamera(1, 1)
                : gltf.orthographicCamera(2, 3, 1, 9))
            .set(type + "/" + key, given));
    assertThat(load().cameras().get(0).values().get(value)).isCloseTo(meant, within(1e-4f));
    assertWarned(ProblemCode.MODEL_REPAIRED, "cameras[0]." + type + "." + key);
  }

  @Test
  void aLightNeitherDarkensNorShinesBehindItself() {
    node.light(gltf.light("spot", -5).set("spot/outerConeAngle", 3));
    Light light = load().lights().get(0);
    assertThat(light.intensity()).isZero();
    assertThat(light.outerConeAngle()).isEqualTo((float) (Math.PI / 2));
    assertWarned(ProblemCode.MODEL_REPAIRED, "lights[0].intensity is negative");
  }
}
