package dev.vitrine.e2e;

import static dev.vitrine.samples.Rgba.BLACK;
import static dev.vitrine.samples.Rgba.CLEAR;
import static dev.vitrine.samples.Rgba.WHITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.Stage;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnvironmentPictureTest extends CardTest {
  /** Below white, so that a gain of energy is not hidden by clamping. */
  private static final Rgba FURNACE = Rgba.grey(0.5);

  private void addSpeckAtTheSide() {
    gltf.node("Speck").at(0.8, 0.8, 0.8).mesh(Shapes.cube(0.1), unlit(WHITE));
  }

  @Test
  void theSkyboxLiesAsModelViewersDoes() {
    addSpeckAtTheSide();
    expectColumns(stage.skybox(Compass::at).show(gltf), Compass.MINUS_Z);
    expectColumns(stage.lookFrom("90deg 90deg").redraw(), Compass.MINUS_X);
    expectColumns(stage.lookFrom("180deg 90deg").redraw(), Compass.PLUS_Z);
    expectColumns(stage.lookFrom("-90deg 90deg").redraw(), Compass.PLUS_X);
    expectColumns(stage.lookFrom("0deg 20deg").redraw(), Compass.MINUS_Y);
    expectColumns(stage.lookFrom("0deg 160deg").redraw(), Compass.PLUS_Y);
    expectColumns(stage.set("skybox-image", null).redraw(), CLEAR);
  }

  /**
   * The camera looks down past the speck at the origin, which lies right under the picture's eye.
   */
  @Test
  void aSkyWithAHeightLiesOnTheGround() {
    addSpeckAtTheSide();
    stage.skybox(Compass::at).lookFrom("0deg 70deg");
    expectColumns(stage.show(gltf), Compass.MINUS_Z);
    expectColumns(stage.set("skybox-height", "150cm").redraw(), Compass.MINUS_Y);
  }

  @Test
  void mirrorsShowTheEnvironmentInTheSameOrientation() {
    MeshBuilder mirror = gltf.mesh(Shapes.plane(0.35, 0.35), metal(WHITE, 0));
    gltf.node("Left").at(-0.8, 0, 0).rotate(-45, 0, 1, 0).mesh(mirror);
    gltf.node("Up").at(-0.4, 0, 0).rotate(-45, 1, 0, 0).mesh(mirror);
    gltf.node("Back").mesh(mirror);
    gltf.node("Down").at(0.4, 0, 0).rotate(45, 1, 0, 0).mesh(mirror);
    gltf.node("Right").at(0.8, 0, 0).rotate(45, 0, 1, 0).mesh(mirror);
    expectColumns(
        stage.environment(Compass::at).show(gltf),
        Compass.MINUS_X,
        Compass.PLUS_Y,
        Compass.PLUS_Z,
        Compass.MINUS_Y,
        Compass.PLUS_X);
  }

  @Test
  void aMatteBallUnderHalfASkyFollowsTheCosineLaw() {
    gltf.node("Ball").mesh(Shapes.sphere(0.9), matte(WHITE));
    Snapshot picture = stage.environment((u, v) -> v < 0.5 ? WHITE : BLACK).show(gltf);
    for (double normalY : new double[] {-0.5, 0, 0.5}) {
      double nearer = Stage.DISTANCE / (Stage.DISTANCE - 0.9 * Math.sqrt(1 - normalY * normalY));
      expectAt(picture, 0, 0.9 * normalY * nearer, Rgba.grey((1 + normalY) / 2));
    }
  }

  @Test
  void radianceAboveOneSurvives() {
    card(metal(WHITE, 0));
    expectColumns(
        stage.environment((u, v) -> Rgba.of(32, 16, 8)).set("exposure", "0.02").show(gltf),
        Rgba.of(0.64, 0.32, 0.16));
  }

  @Test
  void anOrdinaryPictureIsAnSrgbEnvironment() {
    Rgba stored = Rgba.hex(0xC08040);
    card(metal(WHITE, 0));
    stage.set(
        "environment-image",
        stage.site().serve("/room.png", new Picture(64, 32, (u, v) -> stored).png()));
    expectColumns(stage.show(gltf), stored.toLinear());
  }

  @Test
  void theGeneratedStudioLightsWithoutTinting() {
    card(matte(Rgba.grey(0.5)));
    Rgba lit = stage.set("environment-image", null).show(gltf).at(0.5, 0.5);
    assertThat(lit.green())
        .isBetween(0.5, 0.95)
        .isCloseTo(lit.red(), within(0.01))
        .isCloseTo(lit.blue(), within(0.01));
  }

  @ParameterizedTest(name = "metallic {0}")
  @ValueSource(doubles = {0, 0.5, 1})
  void whiteBallsOfAnyRoughnessVanishInAFurnace(double metallic) {
    expectToVanish(roughness -> metal(WHITE, roughness).metallic(metallic));
  }

  @Test
  void aClearcoatNeitherAddsNorTakesLight() {
    expectToVanish(
        roughness ->
            dielectric(WHITE, 0.5)
                .khr("clearcoat", "clearcoatFactor", 1)
                .khr("clearcoat", "clearcoatRoughnessFactor", roughness));
  }

  @Test
  void aWhiteSheenNeitherAddsNorTakesLight() {
    expectToVanish(
        roughness ->
            dielectric(WHITE, 0.5)
                .khr("sheen", "sheenColorFactor", 1, 1, 1)
                .khr("sheen", "sheenRoughnessFactor", roughness));
  }

  private void expectToVanish(DoubleFunction<MaterialBuilder> byRoughness) {
    for (int i = 0; i < 9; i++) {
      gltf.node("Ball")
          .at(0.64 * (i % 3 - 1), 0.64 * (i / 3 - 1), 0)
          .mesh(Shapes.sphere(0.3, 32), byRoughness.apply(i / 8.0));
    }
    Snapshot picture = stage.environment((u, v) -> FURNACE).show(gltf);
    picture.expect(0.5, 0.5, FURNACE.toSrgb());
    picture = stage.skybox((u, v) -> FURNACE).redraw();
    for (int i = 0; i < Stage.SIZE * Stage.SIZE; i++) {
      picture.expect(
          (i % Stage.SIZE + 0.5) / Stage.SIZE,
          (i / Stage.SIZE + 0.5) / Stage.SIZE,
          FURNACE.toSrgb());
    }
  }

  @Test
  void theGroundShadowLiesUnderTheModelAndFollowsItsIntensity() {
    gltf.node("Top").mesh(Shapes.cube(1).scaled(1, 0.02, 1), unlit(WHITE));
    gltf.node("Stem").at(0, -0.15, 0).mesh(Shapes.cylinder(0.02, 0.3), unlit(WHITE));
    // From 15 degrees above, this pixel sees the ground below the table top.
    double u = 0.6;
    double v = 0.66;
    stage.lookFrom("0deg 75deg").show(gltf).expect(u, v, CLEAR);
    Snapshot full =
        stage.set("shadow-intensity", "1").redraw().expect(0.02, v, CLEAR).expect(0.5, 0.5, WHITE);
    double alpha = full.at(u, v).alpha();
    assertThat(alpha).isGreaterThan(0.15);
    full.expect(u, v, BLACK.withAlpha(alpha));
    stage.set("shadow-intensity", "0.5").redraw().expect(u, v, BLACK.withAlpha(alpha / 2));
  }

  @Test
  void aSofterShadowSpreadsFurther() {
    gltf.node("Block").mesh(Shapes.cube(1).scaled(1, 0.2, 1), unlit(WHITE));
    stage.lookFrom("0deg 30deg").set("shadow-intensity", "1");
    long hard =
        stage
            .set("shadow-softness", "0")
            .show(gltf)
            .pixels()
            .filter(pixel -> pixel.alpha() > 0.01)
            .count();
    long soft =
        stage
            .set("shadow-softness", "1")
            .redraw()
            .pixels()
            .filter(pixel -> pixel.alpha() > 0.01)
            .count();
    assertThat(soft).isGreaterThan(hard);
  }
}
