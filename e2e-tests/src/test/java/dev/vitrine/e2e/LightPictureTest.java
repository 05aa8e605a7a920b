package dev.vitrine.e2e;

import static dev.vitrine.samples.Rgba.BLACK;
import static dev.vitrine.samples.Rgba.WHITE;
import static dev.vitrine.samples.Rgba.grey;

import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.Stage;
import dev.vitrine.samples.Entry;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A white matte card sends back its irradiance divided by π. */
class LightPictureTest extends CardTest {
  @BeforeEach
  void putAWhiteCardInTheDark() {
    darkness();
    card(matte(WHITE));
  }

  @Test
  void directionalLightsAddUpByColourAndCosine() {
    sun(0.4 * Math.PI, 60);
    gltf.node("Red").light(gltf.light("directional", 0.5 * Math.PI).set("color", 1, 0, 0));
    expectColumns(stage.show(gltf), Rgba.of(0.7, 0.2, 0.2));
  }

  @Test
  void aPointLightFallsWithTheSquareOfTheDistance() {
    gltf.node("Bulb").at(0, 0, 2).light(gltf.light("point", 2 * Math.PI));
    Snapshot picture = stage.show(gltf);
    expectAt(picture, 0, 0, grey(0.5));
    double distance = Math.sqrt(4 + 2 * 0.9 * 0.9);
    expectAt(picture, 0.9, 0.9, grey(2 / (distance * distance) * 2 / distance));
  }

  @Test
  void aLightEndsAtItsRange() {
    gltf.node("Bulb").at(0, 0, 0.5).light(gltf.light("point", Math.PI / 8).set("range", 1));
    Snapshot picture = stage.show(gltf);
    expectAt(picture, 0, 0, grey(0.5 * (1 - Math.pow(0.5, 4))));
    expectAt(picture, 0.9, 0, BLACK);
  }

  @Test
  void aSpotIsFullInsideItsInnerConeAndDarkBeyondItsOuter() {
    Entry spot =
        gltf.light("spot", 2 * Math.PI)
            .set("spot/innerConeAngle", 0.1)
            .set("spot/outerConeAngle", 0.4);
    gltf.node("Spot").at(0, 0, 2).light(spot);
    Snapshot picture = stage.show(gltf);
    expectAt(picture, 0, 0, grey(0.5));
    expectAt(picture, 0.9, 0, BLACK);
    double x = 0.5 + 1.0 / Stage.SIZE;
    double cosine = 2 / Math.hypot(2, x);
    double share = (cosine - Math.cos(0.4)) / (Math.cos(0.1) - Math.cos(0.4));
    expectAt(picture, x, 0, grey(0.5 * Math.pow(cosine, 3) * share * share));
  }

  @Test
  void anInvisibleNodeGivesNoLight() {
    sun(0.2 * Math.PI, 0);
    sun(0.5 * Math.PI, 0).visible(false);
    expectColumns(stage.show(gltf), grey(0.2));
  }

  /** The sun's red is kept from around x = -0.5, and the spot's green from around x = 0. */
  @Test
  void sunsAndSpotsCastShadowsOnlyWhenAsked() {
    gltf.node("Blocker").at(0.5, 0, 1).mesh(Shapes.plane(0.4, 0.4), matte(WHITE));
    gltf.node("Sun")
        .rotate(45, 0, 1, 0)
        .light(gltf.light("directional", Math.PI).set("color", 1, 0, 0));
    Entry spot =
        gltf.light("spot", 4 * Math.PI)
            .set("color", 0, 1, 0)
            .set("spot/innerConeAngle", 0.9)
            .set("spot/outerConeAngle", 1);
    gltf.node("Spot").at(1, 0, 2).light(spot);
    double sun = Math.sqrt(0.5);

    Snapshot plain = stage.show(gltf);
    expectAt(plain, -0.55, 0, Rgba.of(sun, spotAt(-0.55, 0), 0));
    expectAt(plain, 0, 0, Rgba.of(sun, spotAt(0, 0), 0));

    Snapshot shadowed = stage.set("light-shadows", "").redraw();
    expectAt(shadowed, -0.55, 0, Rgba.of(0, spotAt(-0.55, 0), 0));
    expectAt(shadowed, 0, 0, Rgba.of(sun, 0, 0));
    expectAt(shadowed, -0.35, 0, BLACK);
    expectAt(shadowed, 0, 0.7, Rgba.of(sun, spotAt(0, 0.7), 0));
  }

  /** What the card sends back of a light of intensity 4π at (1, 0, 2). */
  private static double spotAt(double x, double y) {
    return 4 * 2 / Math.pow((x - 1) * (x - 1) + y * y + 4, 1.5);
  }
}
