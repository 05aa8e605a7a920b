package dev.vitrine.e2e;

import static dev.vitrine.samples.Rgba.WHITE;
import static dev.vitrine.samples.Rgba.grey;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.Stage;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Shapes;
import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Under a white sky, a white matte surface sends back the share of the sky that it sees. */
class OcclusionPictureTest extends CardTest {
  private static final double RADIUS = 0.2;

  @BeforeEach
  void turnItOn() {
    stage.set("ambient-occlusion", "");
  }

  private NodeBuilder ballOn(MaterialBuilder floor, MaterialBuilder ball) {
    card(floor);
    return gltf.node("Ball").at(0, 0, RADIUS).mesh(Shapes.sphere(RADIUS), ball);
  }

  /** A sphere hides its radius over its distance squared, times the cosine of its direction. */
  private static double skyBesideBall(double fromContact) {
    return 1 - Math.pow(RADIUS / Math.hypot(RADIUS, fromContact), 3);
  }

  private static double lightAt(Snapshot picture, double x, double y) {
    return picture.at((1 + x) / 2, (1 - y) / 2).toLinear().green();
  }

  private static void expectShadeOfBall(Snapshot picture) {
    for (double distance : new double[] {0.26, 0.32, 0.45, 0.9}) {
      for (double turn = 0; turn < 2 * Math.PI; turn += Math.PI / 4) {
        assertThat(lightAt(picture, distance * Math.cos(turn), distance * Math.sin(turn)))
            .as("at %s, %s radians round", distance, turn)
            .isCloseTo(skyBesideBall(distance), within(0.05));
      }
    }
    expectAt(picture, 0, 0, WHITE);
  }

  @Test
  void aBallShadesItsFloorAsGeometrySaysThroughEitherLensAndAtAnyScale() {
    ballOn(matte(WHITE), matte(WHITE));
    expectShadeOfBall(stage.show(gltf));
    expectShadeOfBall(stage.set("orthographic", "").redraw());
    stage.set("orthographic", null);
    for (double scale : new double[] {1e-3, 1e4}) {
      String orbit = "0deg 90deg " + Stage.DISTANCE * scale + "m";
      stage.set("scale", scale + " " + scale + " " + scale);
      stage.set("min-camera-orbit", orbit).set("max-camera-orbit", orbit);
      expectShadeOfBall(stage.set("camera-orbit", orbit).redraw());
    }
  }

  @Test
  void whatStandsWellInFrontLeavesNoHalo() {
    card(matte(WHITE));
    gltf.node("Plate").at(-0.4, 0, 2).mesh(Shapes.plane(0.4, 0.4), matte(WHITE));
    // It hides its width over twice its height of the sky: 4 per cent at most.
    gltf.node("Wire").at(0.5, 0, 0.5).mesh(Shapes.plane(0.04, 2), matte(WHITE));
    DoubleSummaryStatistics light =
        stage
            .show(gltf)
            .pixels()
            .filter(pixel -> pixel.alpha() == 1)
            .mapToDouble(pixel -> pixel.toLinear().green())
            .summaryStatistics();
    assertThat(light.getMin()).isBetween(0.9, 1.0);
  }

  @Test
  void onlyTheEnvironmentIsDimmed() {
    ballOn(matte(WHITE).emissive(0.2, 0.2, 0.2), matte(WHITE));
    gltf.node("Label").at(0, 0.28, 0.001).mesh(Shapes.plane(0.1, 0.1), unlit(grey(0.5)));
    sun(0.4 * Math.PI, 0);
    darkness();
    Snapshot picture = stage.show(gltf);
    expectAt(picture, 0.24, 0, grey(0.6));
    picture.expect(0.5, 0.36, grey(0.5).toSrgb(), 1);
  }

  @Test
  void blendedSurfacesGiveAndTakeShadeOnlyWhereTheyAreSolid() {
    ballOn(matte(WHITE).blend(), matte(WHITE).blend());
    gltf.node("Veil")
        .at(0.7, 0, 0.1)
        .mesh(Shapes.plane(0.3, 0.3), matte(WHITE.withAlpha(0.5)).blend());
    expectShadeOfBall(stage.show(gltf));
  }

  @Test
  void whatASectionOrAMaskCutsAwayGivesNoShade() {
    ballOn(matte(WHITE), matte(WHITE.withAlpha(0.2)).mask(0.5));
    gltf.node("Cut away").at(0.6, 0, 0.4).mesh(Shapes.cube(0.3), matte(WHITE));
    expectColumns(
        stage.set("section-plane", "0 0 1 0.22").show(gltf), WHITE, WHITE, WHITE, WHITE, WHITE);
  }
}
