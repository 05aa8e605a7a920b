package dev.vitrine.e2e.traced;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.e2e.harness.EveryBrowser;
import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.Stage;
import dev.vitrine.e2e.harness.TracedStageTest;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import dev.vitrine.samples.TextureBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** Holds traced pictures to physics. The stage shows the square from -1 to 1 of the plane z = 0. */
class TransportPictureTest extends TracedStageTest {
  private static final double PIXEL = 2.0 / Stage.TRACED_SIZE;
  private static final double DIELECTRIC = 0.04;

  @Test
  void everyLobeVanishesInAWhiteFurnace() {
    TextureBuilder bumps = gltf.texture(Picture.normalMap(16, (u, v) -> 0.05 * Math.sin(25 * u)));
    Map<String, MaterialBuilder> balls = new LinkedHashMap<>();
    balls.put("matte", matte(Rgba.WHITE));
    balls.put("smooth plastic", plastic(0));
    balls.put("rough plastic", plastic(0.8).khr("ior", "ior", 2));
    balls.put("mirror", metal(0));
    balls.put("rough metal", metal(1));
    balls.put("brushed metal", metal(0.3).khr("anisotropy", "anisotropyStrength", 0.9));
    balls.put("bumpy metal", metal(0.2).texture("normalTexture", bumps));
    balls.put("bumpy matte", matte(Rgba.WHITE).texture("normalTexture", bumps));
    balls.put("clearcoat", coated(metal(0.6)));
    balls.put("sheen", velvet(matte(Rgba.WHITE)));
    balls.put("film", metal(0.4).khr("iridescence", "iridescenceFactor", 1));
    balls.put("paper", translucent(matte(Rgba.WHITE)));
    balls.put("clear wall", pane(0));
    balls.put("frosted wall", pane(0.7));
    balls.put("clear body", body(0));
    balls.put("frosted body", body(0.8).khr("dispersion", "dispersion", 1));
    List<String> names = List.copyOf(balls.keySet());
    for (int i = 0; i < names.size(); i++) {
      gltf.node("Ball")
          .mesh(Shapes.sphere(0.2, 24), balls.get(names.get(i)))
          .at(placeOf(i % 4), placeOf(i / 4), 0);
    }
    stage.environment((u, v) -> Rgba.grey(0.5));
    Snapshot picture = show(64);
    SoftAssertions all = new SoftAssertions();
    for (int i = 0; i < names.size(); i++) {
      // The page that shows through glass stands for more of the furnace.
      double seen =
          mean(
              picture,
              placeOf(i % 4),
              placeOf(i / 4),
              2,
              color -> 0.5 + color.alpha() * (color.green() - 0.5));
      all.assertThat(seen / 0.5).as(names.get(i)).isCloseTo(1, within(0.03));
    }
    all.assertAll();
  }

  /** A ball hides (r / d)² cos θ of a point's light. */
  @Test
  @EveryBrowser
  void aBallShadesAPlaneByItsFormFactor() {
    card(matte(Rgba.WHITE));
    gltf.node("Ball").mesh(Shapes.sphere(0.4), matte(Rgba.BLACK)).at(0, 0, 0.5);
    Snapshot picture = show(32);
    for (double x : new double[] {0.5625, 0.875}) {
      assertThat(mean(picture, x, 0, 1, Rgba::green))
          .isCloseTo(1 - hiddenByBall(0.4, 0.5, x), within(0.02));
    }
  }

  @Test
  void theGroundCatchesThatShadeOverATransparentPage() {
    gltf.node("Ball").mesh(Shapes.sphere(0.4), matte(Rgba.WHITE)).at(0, 0.4, 0);
    // They make the model so wide that the shadow has not begun to fade.
    for (int side = -1; side <= 1; side += 2) {
      gltf.node("Pebble").mesh(Shapes.cube(0.01), matte(Rgba.WHITE)).at(side, 0.1, side);
    }
    stage.lookFrom("0deg 1deg").set("shadow-intensity", "1");
    Snapshot picture = show(64);
    for (double x : new double[] {0.5625, 0.875}) {
      assertThat(mean(picture, x, 0, 1, Rgba::alpha))
          .isCloseTo(hiddenByBall(0.4, 0.4, x), within(0.02));
      assertThat(mean(picture, x, 0, 1, Rgba::green)).isZero();
    }
  }

  @Test
  void aMirrorShowsWhatTheCameraCannotSee() {
    darkness();
    gltf.node("Mirror").mesh(Shapes.plane(3, 2), metal(0)).rotate(45, 0, 1, 0);
    gltf.node("Lamp")
        .mesh(Shapes.plane(1, 1), glowing(0.8, 0.2, 0))
        .at(3, 0.5, 0)
        .rotate(-90, 0, 1, 0);
    Snapshot picture = show(8);
    picture.expect(0.5, 0.3, Rgba.of(0.8, 0.2, 0).toSrgb()).expect(0.5, 0.7, Rgba.BLACK);
  }

  @Test
  @EveryBrowser
  void aBodyAbsorbsByBeersLaw() {
    darkness();
    gltf.node("Lamp").mesh(Shapes.plane(3, 3), glowing(1, 1, 1)).at(0, 0, -1);
    MaterialBuilder tinted =
        body(0)
            .khr("volume", "attenuationColor", 0.8, 0.5, 0.25)
            .khr("volume", "attenuationDistance", 0.5);
    gltf.node("Thin").mesh(Shapes.cube(1), tinted).at(-0.5, 0, 0).scale(0.9, 1.5, 0.25);
    gltf.node("Thick").mesh(Shapes.cube(1), tinted).at(0.5, 0, 0).scale(0.9, 1.5, 1);
    Snapshot picture = show(32);
    double bothFaces = Math.pow(1 - DIELECTRIC, 2);
    expect(picture, -0.5, 0, Rgba.of(0.8, 0.5, 0.25).map(color -> bothFaces * Math.sqrt(color)));
    expect(picture, 0.5, 0, Rgba.of(0.8, 0.5, 0.25).map(color -> bothFaces * color * color));
  }

  /** A slab at 45 degrees moves what is behind it sideways, and blue further than red. */
  @Test
  void aBodyRefractsBySnellsLaw() {
    darkness();
    gltf.node("Lamp").mesh(Shapes.plane(4, 4), glowing(1, 1, 1)).at(2, 0, -3);
    MaterialBuilder flint = body(0).khr("dispersion", "dispersion", 8);
    gltf.node("Slab").mesh(Shapes.cube(1), flint).rotate(45, 0, 1, 0).scale(5, 3, 1);
    Snapshot picture = show(64);
    double refracted = Math.asin(Math.sin(Math.PI / 4) / 1.5);
    double shift = Math.sin(Math.PI / 4 - refracted) / Math.cos(refracted);
    // The lamp is 13 from the camera, and the slab's faces reflect a tenth.
    assertThat(edgeOf(picture, Rgba::green, 0.9)).isCloseTo(shift * 10 / 13, within(PIXEL / 2));
    assertThat(edgeOf(picture, Rgba::blue, 0.9))
        .isGreaterThan(edgeOf(picture, Rgba::red, 0.9) + PIXEL / 2);
  }

  /** The camera looks through the back of the panel, which has one side. */
  @Test
  void aGlowingPanelLightsAPlaneByItsFormFactor() {
    darkness();
    card(matte(Rgba.grey(0.5)));
    MaterialBuilder lamp = glowing(1, 1, 1).khr("emissive_strength", "emissiveStrength", 4);
    gltf.node("Panel").mesh(Shapes.plane(1, 1), lamp).at(0, 0, 1).rotate(180, 0, 1, 0);
    double slope = 0.5 / Math.sqrt(1.25);
    double formFactor = 4 / Math.PI * slope * Math.atan(slope);
    expect(show(32), 0, 0, Rgba.grey(0.5 * 4 * formFactor));
  }

  @Test
  void aPointLightFallsOffAndShinesThroughTintedGlass() {
    darkness();
    card(matte(Rgba.WHITE));
    gltf.node("Bulb").light(gltf.light("point", 2 * Math.PI)).at(0, 0, 2);
    // Both face the card, so the camera does not see them.
    gltf.node("Pane")
        .mesh(Shapes.plane(0.4, 0.4), pane(0).color(1, 0.5, 0).khr("specular", "specularFactor", 0))
        .at(0.25, 0, 1)
        .rotate(180, 0, 1, 0);
    gltf.node("Board")
        .mesh(Shapes.plane(0.4, 0.4), matte(Rgba.BLACK))
        .at(-0.25, 0, 1)
        .rotate(180, 0, 1, 0);
    Snapshot picture = show(16);
    double aside = 2 * 2 / Math.pow(4.25, 1.5);
    expect(picture, 0, 0.75, Rgba.grey(2 * 2 / Math.pow(4 + 0.75 * 0.75, 1.5)));
    expect(picture, 0.5, 0, Rgba.of(aside, aside / 2, 0));
    expect(picture, -0.5, 0, Rgba.BLACK);
  }

  /** One texel of 64 by 32, just above the horizon and 2.8 degrees from +Z. */
  @Test
  void aSmallSunGivesItsIrradianceWhereverItIsTurned() {
    card(matte(Rgba.WHITE));
    stage.environment(
        (u, v) -> (int) (u * 64) == 48 && (int) (v * 32) == 15 ? Rgba.grey(128) : Rgba.BLACK);
    double texel = Math.PI / 32;
    double headOn = 128 * texel * texel * Math.pow(Math.cos(texel / 2), 2) / Math.PI;
    assertThat(mean(show(64), 0, 0, 12, Rgba::green))
        .isCloseTo(headOn * Math.cos(texel / 2), within(0.01));

    stage.set("environment-rotation", "60deg").set("path-tracing", null);
    double inRealTime = mean(stage.redraw(), 0, 0, 2, Rgba::green);
    assertThat(inRealTime).isBetween(0.4 * headOn, 0.6 * headOn);
    assertThat(mean(trace(64).redraw(), 0, 0, 12, Rgba::green)).isCloseTo(inRealTime, within(0.01));
  }

  @Test
  void masksBlendsAndTransformsMapsAsRealTimeDoes() {
    TextureBuilder stripes =
        gltf.texture(Picture.of(2, 1, Rgba.RED, Rgba.GREEN.withAlpha(0.4))).nearest();
    List<MaterialBuilder> rows =
        List.of(
            matte(Rgba.WHITE).mask(0.5),
            matte(Rgba.WHITE).blend(),
            matte(Rgba.WHITE).transform(MaterialBuilder.COLOR_TEXTURE, "offset", 0.5, 0),
            gltf.material("Unlit").unlit());
    for (int i = 0; i < rows.size(); i++) {
      gltf.node("Row")
          .mesh(Shapes.plane(2, 0.5), rows.get(i).colorTexture(stripes))
          .at(0, placeOf(i), 0);
    }
    Snapshot picture = show(32);
    assertThat(mean(picture, 0.5, placeOf(0), 2, Rgba::alpha)).isZero();
    assertThat(mean(picture, 0.5, placeOf(1), 2, Rgba::alpha)).isCloseTo(0.4, within(0.02));
    expect(picture, -0.5, placeOf(0), Rgba.RED);
    expect(picture, -0.5, placeOf(2), Rgba.GREEN);
    expect(picture, 0.5, placeOf(3), Rgba.GREEN);
  }

  /** Half way to the focus, the lens spreads a point over its own diameter at the focus. */
  @Test
  void theLensBlursWhatIsOutOfFocus() {
    gltf.node("Sharp").mesh(Shapes.plane(2, 1), matte(Rgba.WHITE)).at(1, 0.75, 0);
    gltf.node("Near").mesh(Shapes.plane(2, 1), matte(Rgba.WHITE)).at(1, -0.5, 5);
    stage.set("camera-aperture", "0.05");
    Snapshot picture = show(64);
    assertThat(mean(picture, -0.125, 0.625, 1, Rgba::alpha)).isZero();
    // The share of a disc that lies beyond half its radius.
    double segment = 1 / 3.0 - Math.sqrt(3) / (4 * Math.PI);
    assertThat(mean(picture, -0.125, -0.625, 1, Rgba::alpha)).isCloseTo(segment, within(0.03));
  }

  @Test
  void anOrthographicViewHasNoPerspective() {
    gltf.node("Near").mesh(Shapes.plane(1, 1), matte(Rgba.WHITE)).at(0, 0, 5);
    stage.set("orthographic", "");
    assertThat(show(8).covered().width).isEqualTo(Stage.TRACED_SIZE / 2);
  }

  /**
   * A shader takes seconds to compile, so each model gets specks that call for every feature, and
   * all share one.
   */
  private Snapshot show(int samples) {
    MaterialBuilder everything =
        velvet(coated(translucent(body(0.5))))
            .khr("anisotropy", "anisotropyStrength", 1)
            .khr("iridescence", "iridescenceFactor", 1)
            .colorTexture(gltf.texture(Picture.solid(Rgba.WHITE)))
            .emissive(1, 1, 1)
            .blend();
    for (MaterialBuilder material : List.of(everything, gltf.material("Unlit").unlit())) {
      gltf.node("Speck").mesh(Shapes.plane(1e-4, 1e-4), material).at(0.9, 0.1, 0.1);
    }
    gltf.node("Glimmer").light(gltf.light("directional", 1e-6));
    return trace(samples).show(gltf);
  }

  private MaterialBuilder metal(double roughness) {
    return gltf.material("Metal").roughness(roughness);
  }

  private MaterialBuilder plastic(double roughness) {
    return metal(roughness).metallic(0);
  }

  private MaterialBuilder matte(Rgba color) {
    return plastic(1).color(color).khr("specular", "specularFactor", 0);
  }

  private MaterialBuilder glowing(double red, double green, double blue) {
    return matte(Rgba.BLACK).emissive(red, green, blue);
  }

  private MaterialBuilder pane(double roughness) {
    return plastic(roughness).khr("transmission", "transmissionFactor", 1);
  }

  private MaterialBuilder body(double roughness) {
    return pane(roughness).khr("volume", "thicknessFactor", 1);
  }

  private static MaterialBuilder coated(MaterialBuilder base) {
    return base.khr("clearcoat", "clearcoatFactor", 1)
        .khr("clearcoat", "clearcoatRoughnessFactor", 0.3);
  }

  private static MaterialBuilder velvet(MaterialBuilder base) {
    return base.khr("sheen", "sheenColorFactor", 1, 1, 1).khr("sheen", "sheenRoughnessFactor", 0.5);
  }

  private static MaterialBuilder translucent(MaterialBuilder base) {
    return base.khr("diffuse_transmission", "diffuseTransmissionFactor", 0.5);
  }

  private void card(MaterialBuilder material) {
    gltf.node("Card").mesh(Shapes.plane(4, 4), material);
  }

  private void darkness() {
    stage.environment((u, v) -> Rgba.BLACK);
  }

  /** The middle of one of four rows or columns. */
  private static double placeOf(int index) {
    return (index - 1.5) / 2;
  }

  private static double hiddenByBall(double radius, double height, double aside) {
    return radius * radius * height / Math.pow(height * height + aside * aside, 1.5);
  }

  private static void expect(Snapshot picture, double x, double y, Rgba linear) {
    double[] seen = {
      mean(picture, x, y, 2, Rgba::red),
      mean(picture, x, y, 2, Rgba::green),
      mean(picture, x, y, 2, Rgba::blue)
    };
    assertThat(seen)
        .as("at (%s, %s)", x, y)
        .containsExactly(new double[] {linear.red(), linear.green(), linear.blue()}, within(0.015));
  }

  /** Of the linear colours within some pixels of a point where four of them meet. */
  private static double mean(
      Snapshot picture, double x, double y, int reach, ToDoubleFunction<Rgba> channel) {
    int column = (int) Math.round((1 + x) / PIXEL);
    int row = (int) Math.round((1 - y) / PIXEL);
    double sum = 0;
    for (int down = -reach; down < reach; down++) {
      for (int across = -reach; across < reach; across++) {
        sum += channel.applyAsDouble(picture.pixel(column + across, row + down).toLinear());
      }
    }
    return sum / (4 * reach * reach);
  }

  /** Where a channel that is dark on the left would turn to its full value, if it did at once. */
  private static double edgeOf(Snapshot picture, ToDoubleFunction<Rgba> channel, double full) {
    double lit = 0;
    for (double x = -1 + PIXEL; x < 1; x += 2 * PIXEL) {
      lit += mean(picture, x, 0, 1, channel) / full * 2 * PIXEL;
    }
    return 1 - lit;
  }
}
