package dev.vitrine.e2e;

import static dev.vitrine.samples.Rgba.BLACK;
import static dev.vitrine.samples.Rgba.WHITE;
import static dev.vitrine.samples.Rgba.grey;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlassPictureTest extends CardTest {
  private static final double PASSES = 1 - DIELECTRIC;
  private static final Rgba TINT = Rgba.of(0.8, 0.5, 0.2);

  @BeforeEach
  void leaveNothingToReflect() {
    darkness();
  }

  private MaterialBuilder glass(Rgba tint, double roughness) {
    return dielectric(tint, roughness).khr("transmission", "transmissionFactor", 1);
  }

  /** A wall two units behind the stage: white to the left of an x, black to the right. */
  private void wallWithEdgeAt(double x) {
    gltf.node("White").at(x - 2, 0, -2).mesh(Shapes.plane(4, 4), unlit(WHITE));
    gltf.node("Black").at(x + 2, 0, -2).mesh(Shapes.plane(4, 4), unlit(BLACK));
  }

  @Test
  void aPaneTintsWhatIsBehindIt() {
    wallWithEdgeAt(2);
    Snapshot picture =
        showColumns(
            glass(WHITE, 0),
            glass(TINT, 0),
            glass(WHITE, 0).khr("transmission", "transmissionFactor", 0.5),
            glass(WHITE, 0).metallic(1));
    expectColumns(picture, grey(PASSES), TINT.times(PASSES), grey(PASSES / 2), BLACK);
  }

  @Test
  void roughnessBlursWhatIsBehind() {
    wallWithEdgeAt(0);
    gltf.node("Smooth").at(0, 1, 0).mesh(card, glass(WHITE, 0));
    gltf.node("Rough").at(0, -1, 0).mesh(card, glass(WHITE, 0.7));
    Snapshot picture = stage.show(gltf);
    expectAt(picture, -0.06, 0.5, grey(PASSES));
    expectAt(picture, 0.06, 0.5, BLACK);
    assertThat(picture.at(0.47, 0.75).toLinear().green()).isBetween(0.45, 0.85);
    assertThat(picture.at(0.53, 0.75).toLinear().green()).isBetween(0.1, 0.5);
  }

  @Test
  void aVolumeAbsorbsByBeersLaw() {
    wallWithEdgeAt(2);
    card(glass(WHITE, 0)
            .khr("volume", "thicknessFactor", 0.5)
            .khr("volume", "attenuationDistance", 0.5)
            .khr("volume", "attenuationColor", 0.8, 0.5, 0.2))
        .scale(2);
    // The node's scale makes the glass two attenuation distances thick.
    expectColumns(stage.show(gltf), TINT.map(c -> c * c * PASSES));
  }

  @Test
  void thicknessFollowsTheScaleBeneathTheSurfaceAlone() {
    wallWithEdgeAt(2);
    MaterialBuilder smoked =
        glass(WHITE, 0)
            .khr("volume", "thicknessFactor", 1)
            .khr("volume", "attenuationDistance", 1)
            .khr("volume", "attenuationColor", 0.5, 0.5, 0.5);
    column(0, 3).mesh(card, smoked);
    column(1, 3).child("Deep").scale(1, 5, 3).mesh(card, smoked);
    // Turned to face the camera, the mesh's X is what lies beneath the surface.
    column(2, 3).child("Turned").rotate(-90, 0, 1, 0).scale(2, 1, 0.5).mesh(Shapes.cube(1), smoked);
    expectColumns(stage.show(gltf), grey(PASSES / 2), grey(PASSES / 8), grey(PASSES / 4));
  }

  /**
   * By Snell's law a ray into glass at 45 degrees is 0.58 to the side after 2 units; at indices
   * 1.25 and 1.75, 0.37 and 0.72.
   */
  @ParameterizedTest(name = "dispersion {0}, edge at {1}")
  @CsvSource({"0, -0.47, 1, 1, 1", "0, -0.66, 0, 0, 0", "20, -0.47, 0, 1, 1", "20, -0.66, 0, 0, 1"})
  void aVolumeBendsLightAndDispersionBendsBlueMost(
      double dispersion, double edge, double red, double green, double blue) {
    wallWithEdgeAt(edge);
    card(glass(WHITE, 0)
            .khr("volume", "thicknessFactor", 2)
            .khr("dispersion", "dispersion", dispersion))
        .rotate(45, 0, 1, 0);
    expectColumns(stage.show(gltf), Rgba.of(red, green, blue).times(PASSES));
  }

  @Test
  void glassShowsTheSkyboxAndReflectsItsOtherSide() {
    card(glass(WHITE, 0));
    expectColumns(
        stage.skybox(Compass::at).show(gltf), Compass.MINUS_Z.mix(Compass.PLUS_Z, DIELECTRIC));
  }

  @Test
  void glassShowsThePageBehindATransparentViewer() {
    card(glass(WHITE, 0));
    stage.set("style", "background: #2080c0").show(gltf);
    // The browser composites encoded values, which makes the 4% that is reflected look like up to
    // twice as much.
    stage
        .viewer()
        .screenshot()
        .expect(0.5, 0.5, Rgba.hex(0x2080C0).toLinear().times(PASSES).toSrgb(), 6);
  }
}
