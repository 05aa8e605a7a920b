package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.EveryBrowser;
import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.Stage;
import dev.vitrine.e2e.harness.TracedStageTest;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shape;
import dev.vitrine.samples.Shapes;
import dev.vitrine.samples.TextureBuilder;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** That rays meet the scene that is drawn in real time: its maps, its instances, at any scale. */
class TracedScenePictureTest extends TracedStageTest {
  private static final int SAMPLES = 16;

  /**
   * A traced pixel averages its area where real time reads its middle. One card with the wrong wrap
   * mode, or one ball inside out, would differ by twice as much.
   */
  private static final double MOST_DIFFERENCE = 8;

  private Snapshot assertTracedAsInRealTime() {
    Snapshot drawn = stage.show(gltf);
    Snapshot traced = trace(SAMPLES).redraw();
    assertThat(stage.viewer().warnings()).isEmpty();
    assertThat(stage.viewer().number("viewer.pathTracedSamples")).isEqualTo(SAMPLES);
    assertThat(traced.difference(drawn)).isLessThan(MOST_DIFFERENCE);
    return traced;
  }

  private TextureBuilder quarters() {
    return gltf.texture(Picture.of(2, 2, Rgba.RED, Rgba.GREEN, Rgba.BLUE, Rgba.grey(0.5)));
  }

  /** A quarter of the stage, whose second set of coordinates runs from -0.5 to 1.5. */
  private void card(double x, double y, TextureBuilder map, double... tint) {
    MaterialBuilder paint = gltf.material("Card").unlit().colorTexture(map);
    paint.set(MaterialBuilder.COLOR_TEXTURE + "/texCoord", 1);
    Shape square = Shapes.plane(1, 1);
    MeshBuilder mesh = gltf.mesh();
    mesh.primitive(square)
        .attribute(
            "TEXCOORD_1", "VEC2", Arrays.stream(square.uvs()).map(u -> 2 * u - 0.5).toArray())
        .attribute("COLOR_0", "VEC3", square.attribute(vertex -> tint))
        .material(paint);
    gltf.node("Card").mesh(mesh).at(x, y, 0);
  }

  @Test
  @EveryBrowser
  void mapsKeepTheirWrapModesFiltersAndColours() {
    card(-0.5, 0.5, quarters().wrap(TextureBuilder.REPEAT, TextureBuilder.CLAMP_TO_EDGE), 1, 1, 1);
    card(0.5, 0.5, quarters().wrap(TextureBuilder.MIRRORED_REPEAT, TextureBuilder.REPEAT), 1, 1, 1);
    card(-0.5, -0.5, quarters().nearest(), 1, 1, 1);
    card(0.5, -0.5, gltf.texture(Picture.solid(Rgba.WHITE)), 0.2, 0.5, 1);
    stage.set("tone-mapping", "aces").set("exposure", "0.5");
    assertTracedAsInRealTime()
        .expect(0.05, 0.55, Rgba.grey(0.5).toLinear().times(0.5).toSrgb())
        .expect(0.75, 0.75, Rgba.of(0.1, 0.25, 0.5).toSrgb());
  }

  @Test
  void instancesStandWhereTheyAreDrawnAndAMirroredOneKeepsItsFront() {
    MaterialBuilder paint = gltf.material("Ball").unlit().colorTexture(quarters());
    MeshBuilder ball = gltf.mesh(Shapes.sphere(0.4, 48), paint);
    gltf.node("Pair")
        .mesh(ball)
        .instances("TRANSLATION", -0.5, 0.5, 0, 0.5, 0.5, 0)
        .instances("SCALE", 1, 0.5, 1, 0.7, 1, 1);
    gltf.node("Mirrored").mesh(ball).at(-0.5, -0.5, 0).rotate(30, 0, 0, 1).scale(-1, 1, 1);
    gltf.node("Wall").mesh(Shapes.plane(3, 3), gltf.material("Wall").unlit()).at(0, 0, -1);
    assertTracedAsInRealTime();
  }

  /** With a speck far behind it, which makes it an instance and moves the middle of the model. */
  private void chalkBall(double radius) {
    MeshBuilder ball = gltf.mesh();
    ball.primitive(Shapes.sphere(1, 48))
        .without("NORMAL", "TANGENT")
        .material(gltf.material("Chalk").color(1, 1, 1).metallic(0));
    gltf.node("Seen").mesh(ball).scale(radius).rotate(50, 0.6, 0.8, 0);
    gltf.node("Far").mesh(ball).scale(0.01 * radius).at(0, 0, -20 * radius);
  }

  /**
   * No ray may slip through a convex body, and none that leaves it may meet it again. So in a white
   * room it is as bright as its paint.
   */
  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e5})
  void aConvexBodyNeitherLeaksNorShadesItselfAtAnyScale(double size) {
    chalkBall(1.6 * size);
    String orbit = "0deg 90deg " + Stage.DISTANCE * size + "m";
    stage.set("camera-orbit", orbit).set("min-camera-orbit", orbit).set("max-camera-orbit", orbit);
    Snapshot traced = trace(SAMPLES).environment((u, v) -> Rgba.grey(0.5)).show(gltf);
    assertThat(stage.viewer().warnings()).isEmpty();
    assertThat(stage.viewer().number("viewer.pathTracedSamples")).isEqualTo(SAMPLES);
    assertThat(traced.pixels()).allMatch(pixel -> pixel.alpha() == 1);
    assertThat(
            traced.pixels().mapToDouble(pixel -> pixel.toLinear().green()).average().orElseThrow())
        .isBetween(0.49, 0.51);
  }

  private static long partlyCovered(Snapshot picture) {
    return picture.pixels().filter(pixel -> pixel.alpha() > 0 && pixel.alpha() < 1).count();
  }

  /** Three metres out of focus, this lens spreads an outline over some ten pixels. */
  @Test
  void anOutlineIsSharpAtThePointInFocusAndBlurredElsewhere() {
    chalkBall(0.5);
    long pinhole = partlyCovered(trace(SAMPLES).show(gltf));
    stage.set("camera-aperture", "0.2").set("camera-focus", "0.5m 0m 0m");
    assertThat(partlyCovered(stage.redraw())).isLessThan(pinhole * 3 / 2);
    assertThat(partlyCovered(stage.set("camera-focus", "7m").redraw())).isGreaterThan(pinhole * 3);
    assertThat(stage.viewer().events("refine")).isNotEmpty();
  }
}
