package dev.vitrine.e2e;

import static dev.vitrine.samples.Rgba.BLACK;
import static dev.vitrine.samples.Rgba.WHITE;
import static dev.vitrine.samples.Rgba.grey;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.PrimitiveBuilder;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.TextureBuilder;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * In the stage's white environment, a smooth card that faces the camera shows its reflectance head
 * on.
 */
class MaterialPictureTest extends CardTest {
  private static final Rgba CLAY = Rgba.of(0.6, 0.3, 0.1);

  @Test
  void aMetalReflectsItsColourAndADielectricFourPerCent() {
    Snapshot picture = showColumns(metal(CLAY, 0), dielectric(BLACK, 0), dielectric(CLAY, 0));
    expectColumns(picture, CLAY, grey(DIELECTRIC), CLAY.mix(WHITE, DIELECTRIC));
  }

  @Test
  void metalnessIsTheBlueChannelAndRoughnessTheGreen() {
    // A mirror sees the peak of this glow behind the camera, and a matte card 2 / (6 + 2) of it.
    stage.environment((u, v) -> grey(Math.pow(Math.max(Compass.direction(u, v).z, 0), 6)));
    Snapshot picture =
        showColumns(
            matte(WHITE).metallic(1).metallicRoughnessTexture(texels(Rgba.BLUE, Rgba.GREEN)));
    expectAt(picture, -0.2, 0, WHITE);
    expectAt(picture, 0.2, 0, grey(0.25));
  }

  @ParameterizedTest(name = "tangents in the file: {0}")
  @ValueSource(booleans = {true, false})
  void aNormalMapTiltsRightWithRedAndUpWithGreen(boolean tangents) {
    double tilt = 0.5 + Math.sqrt(0.125);
    TextureBuilder normals =
        texels(Rgba.of(tilt, 0.5, tilt), Rgba.of(0.5, tilt, tilt), Rgba.of(0.5, 0.5, 1));
    PrimitiveBuilder primitive = cardPrimitive(metal(WHITE, 0).texture("normalTexture", normals));
    if (!tangents) {
      primitive.without("TANGENT");
    }
    expectColumns(
        stage.environment(Compass::at).show(gltf), Compass.PLUS_X, Compass.PLUS_Y, Compass.PLUS_Z);
  }

  @Test
  void occlusionIsTheRedChannelWeakenedByItsStrength() {
    TextureBuilder map = texels(Rgba.of(0.4, 1, 1));
    Snapshot picture =
        showColumns(
            matte(grey(0.9)).texture("occlusionTexture", map),
            matte(grey(0.9)).texture("occlusionTexture", map).set("occlusionTexture/strength", 0.5),
            metal(CLAY, 0).texture("occlusionTexture", map));
    expectColumns(picture, grey(0.9 * 0.4), grey(0.9 * 0.7), CLAY.times(0.4));
  }

  @Test
  void occlusionLeavesDirectLightAlone() {
    darkness();
    card(matte(WHITE).texture("occlusionTexture", texels(BLACK)));
    sun(Math.PI, 60);
    expectColumns(stage.show(gltf), grey(0.5));
  }

  @Test
  void emissionIsFactorTimesTextureTimesStrength() {
    darkness();
    Rgba stored = Rgba.hex(0x806040);
    Snapshot picture =
        showColumns(
            metal(BLACK, 1).emissive(0.5, 0.5, 0.5).texture("emissiveTexture", texels(stored)),
            metal(BLACK, 1)
                .emissive(0.5, 0.5, 0.5)
                .texture("emissiveTexture", texels(stored))
                .khr("emissive_strength", "emissiveStrength", 6));
    expectColumns(picture, stored.toLinear().times(0.5), stored.toLinear().times(3));
  }

  @Test
  void theIndexOfRefractionSetsTheReflectance() {
    expectColumns(
        showColumns(
            dielectric(BLACK, 0).khr("ior", "ior", 2), dielectric(BLACK, 0).khr("ior", "ior", 3)),
        grey(1 / 9.0),
        grey(0.25));
  }

  @Test
  void specularWeakensAndTintsADielectricButNotAMetal() {
    Snapshot picture =
        showColumns(
            dielectric(BLACK, 0).khr("specular", "specularFactor", 0.5),
            dielectric(BLACK, 0).khr("specular", "specularColorFactor", 4, 2, 1),
            metal(CLAY, 0).khr("specular", "specularFactor", 0.5));
    expectColumns(picture, grey(DIELECTRIC / 2), Rgba.of(4, 2, 1).times(DIELECTRIC), CLAY);
  }

  @Test
  void aClearcoatAddsItsOwnReflection() {
    Snapshot picture =
        showColumns(
            metal(BLACK, 0).khr("clearcoat", "clearcoatFactor", 1),
            metal(BLACK, 0).khr("clearcoat", "clearcoatFactor", 0.5));
    expectColumns(picture, grey(DIELECTRIC), grey(DIELECTRIC / 2));
  }

  @Test
  void specularGlossinessGivesDiffuseAndSpecularColoursDirectly() {
    String name = "pbrSpecularGlossiness";
    Snapshot picture =
        showColumns(
            gltf.material("Diffuse")
                .khr(name, "diffuseFactor", 0.6, 0.3, 0.1, 1)
                .khr(name, "specularFactor", 0, 0, 0),
            gltf.material("Specular")
                .khr(name, "diffuseFactor", 0, 0, 0, 1)
                .khr(name, "specularFactor", 0.6, 0.3, 0.1));
    expectColumns(picture, CLAY, CLAY);
  }

  @Test
  void aThinFilmReflectsMostAtAQuarterWaveAndVanishesAtAHalf() {
    double film = 2;
    double greenWave = 545 / film;
    DoubleFunction<MaterialBuilder> coated =
        thickness ->
            dielectric(BLACK, 0)
                .khr("iridescence", "iridescenceFactor", 1)
                .khr("iridescence", "iridescenceIor", film)
                .khr("iridescence", "iridescenceThicknessMinimum", 0)
                .khr("iridescence", "iridescenceThicknessMaximum", thickness);
    Snapshot picture = showColumns(coated.apply(greenWave / 4), coated.apply(greenWave / 2));
    double quarterWave = Math.pow((1.5 - film * film) / (1.5 + film * film), 2);
    assertThat(picture.at(0.25, 0.5).toLinear().green()).isCloseTo(quarterWave, within(0.015));
    assertThat(picture.at(0.75, 0.5).toLinear().green()).isCloseTo(DIELECTRIC, within(0.015));
  }

  @Test
  void diffuseTransmissionPassesLightFromBehind() {
    stage.environment((u, v) -> Compass.direction(u, v).z < 0 ? WHITE : grey(0.25));
    Snapshot picture =
        showColumns(
            matte(WHITE)
                .khr("diffuse_transmission", "diffuseTransmissionFactor", 0.6)
                .khr("diffuse_transmission", "diffuseTransmissionColorFactor", 0.6, 0.3, 0.1));
    expectColumns(picture, grey(0.25).mix(CLAY, 0.6));
  }

  @ParameterizedTest(name = "turned by {0} degrees")
  @ValueSource(doubles = {0, 90})
  void anisotropyStretchesTheHighlightAlongItsDirection(double turn) {
    double across = 0.4 * 0.4;
    double stretched = across + (1 - across) * 0.6 * 0.6;
    Brdf lobe = turn == 0 ? Brdf.ggx(stretched, across, 0.1) : Brdf.ggx(across, stretched, 0.1);
    darkness();
    sun(5, 30);
    Snapshot picture =
        showColumns(
            metal(grey(0.1), 0.4)
                .khr("anisotropy", "anisotropyStrength", 0.6)
                .khr("anisotropy", "anisotropyRotation", Math.toRadians(turn)));
    expectColumns(picture, grey(5 * lobe.timesCosine(Brdf.HEAD_ON, Brdf.fromTheSide(30))));
  }

  @Test
  void sheenFollowsTheCharlieDistribution() {
    darkness();
    sun(8, 60);
    Snapshot picture =
        showColumns(
            matte(BLACK)
                .khr("sheen", "sheenColorFactor", 0.6, 0.3, 0.1)
                .khr("sheen", "sheenRoughnessFactor", 0.8));
    expectColumns(
        picture, CLAY.times(8 * Brdf.sheen(0.8).timesCosine(Brdf.HEAD_ON, Brdf.fromTheSide(60))));
  }
}
