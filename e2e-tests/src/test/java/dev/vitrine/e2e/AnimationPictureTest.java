package dev.vitrine.e2e;

import static dev.vitrine.samples.Rgba.BLUE;
import static dev.vitrine.samples.Rgba.CLEAR;
import static dev.vitrine.samples.Rgba.GREEN;
import static dev.vitrine.samples.Rgba.RED;
import static dev.vitrine.samples.Rgba.WHITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.Stage;
import dev.vitrine.samples.ClipBuilder;
import dev.vitrine.samples.Component;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.PrimitiveBuilder;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shape;
import dev.vitrine.samples.Shapes;
import java.awt.Rectangle;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Quaterniond;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnimationPictureTest extends CardTest {
  private static final double[] TWO_SECONDS = {0, 2};
  private static final double PIXEL = 2.0 / Stage.SIZE;

  private final Shape dot = Shapes.plane(0.25, 0.25);
  private final ClipBuilder clip = gltf.clip("Move");

  private Snapshot showAt(double seconds) {
    stage.set("animation-crossfade-duration", "0").show(gltf);
    return seek(seconds);
  }

  private Snapshot seek(double seconds) {
    stage.viewer().eval("viewer.play(), viewer.pause(), viewer.currentTime = arg", seconds);
    return stage.redraw();
  }

  private static void expectCentre(Snapshot picture, double x, double y) {
    Rectangle covered = picture.covered();
    assertThat(covered.isEmpty()).as("nothing is drawn").isFalse();
    assertThat(covered.getCenterX() * PIXEL - 1).as("x").isCloseTo(x, within(PIXEL));
    assertThat(1 - covered.getCenterY() * PIXEL).as("y").isCloseTo(y, within(PIXEL));
  }

  private NodeBuilder dotNode() {
    return gltf.node("Dot").mesh(dot, unlit(RED));
  }

  private PrimitiveBuilder dotPrimitive(NodeBuilder node) {
    MeshBuilder mesh = gltf.mesh();
    node.mesh(mesh);
    return mesh.primitive(dot).material(unlit(RED));
  }

  private double[] everyVertex(double... value) {
    return dot.attribute(vertex -> value);
  }

  @Test
  void aModelRestsUntilItIsPlayed() {
    clip.channel(dotNode().at(0, 0.5, 0), "translation", TWO_SECONDS, -0.8, 0, 0, 0.8, 0, 0);
    expectCentre(stage.show(gltf), 0, 0.5);
    assertThat(stage.viewer().eval("[viewer.paused, viewer.duration, viewer.availableAnimations]"))
        .isEqualTo(List.of(true, 2, List.of("Move")));
  }

  @ParameterizedTest
  @CsvSource({"STEP, -0.8", "LINEAR, 0.4"})
  void keysAreHeldOrJoinedByLines(String interpolation, double x) {
    clip.interpolation(interpolation)
        .channel(dotNode(), "translation", TWO_SECONDS, -0.8, 0, 0, 0.8, 0, 0);
    expectCentre(showAt(1.5), x, 0);
  }

  @Test
  void aCubicSplineScalesItsTangentsByTheTimeBetweenKeys() {
    clip.interpolation("CUBICSPLINE")
        .channel(
            dotNode(),
            "translation",
            TWO_SECONDS,
            9,
            9,
            0,
            -0.8,
            0,
            0,
            0,
            2,
            0,
            0,
            -1,
            0,
            0.8,
            0,
            0,
            9,
            9,
            0);
    double t = 0.25;
    double x = -0.8 + 1.6 * t * t * (3 - 2 * t);
    double y = 2 * (2 * t * (1 - t) * (1 - t) - t * t * (t - 1));
    expectCentre(showAt(2 * t), x, y);
  }

  @Test
  void rotationIsSphericalAndCarriesChildren() {
    NodeBuilder hub = gltf.node("Hub");
    hub.child("Dot").at(0.8, 0, 0).mesh(dot, unlit(RED));
    double half = Math.toRadians(170) / 2;
    clip.channel(hub, "rotation", TWO_SECONDS, 0, 0, 0, 1, 0, 0, Math.sin(half), Math.cos(half));
    expectCentre(showAt(0.5), 0.8 * Math.cos(half / 2), 0.8 * Math.sin(half / 2));
  }

  @Test
  void scaleIsAnimated() {
    clip.channel(dotNode(), "scale", TWO_SECONDS, 1, 1, 1, 7, 3, 1);
    assertThat(showAt(1).covered()).isEqualTo(new Rectangle(24, 36, 48, 24));
  }

  @Test
  void theNamedClipIsTheOneThatPlays() {
    NodeBuilder node = dotNode();
    clip.channel(node, "translation", TWO_SECONDS, 0, 0, 0, 1, 0, 0);
    gltf.clip("Rise").channel(node, "translation", TWO_SECONDS, 0, 0, 0, 0, 1, 0);
    stage.set("animation-name", "Rise");
    expectCentre(showAt(1), 0, 0.5);
  }

  @Test
  void aClipPlayedOnceFinishesInItsLastPose() {
    clip.channel(dotNode(), "translation", new double[] {0, 0.1}, 0, 0, 0, 0.5, 0, 0);
    stage.set("animation-crossfade-duration", "0").show(gltf);
    stage.viewer().eval("viewer.play({ repetitions: 1 })");
    stage.viewer().await("finished");
    expectCentre(stage.redraw(), 0.5, 0);
  }

  @Test
  void aSkinFollowsItsJointsAndNotItsOwnNode() {
    NodeBuilder shoulder = gltf.node("Shoulder").at(-0.5, 0, 0);
    NodeBuilder skinned = gltf.node("Skinned").at(5, 5, 0).skin(gltf.skin(shoulder));
    dotPrimitive(skinned).influences(0, everyVertex(0, 0, 0, 0), everyVertex(1, 0, 0, 0));
    clip.rotation(shoulder, 2, 2, t -> new Quaterniond().rotationZ(Math.PI * t));
    expectCentre(showAt(1), -0.5, 0.5);
  }

  @Test
  void eightInfluencesAllCountAmongHundredsOfJoints() {
    NodeBuilder root = gltf.node("Root");
    NodeBuilder[] joints =
        IntStream.range(0, 400).mapToObj(i -> root.child("Joint " + i)).toArray(NodeBuilder[]::new);
    double[] eighths = everyVertex(0.125, 0.125, 0.125, 0.125);
    dotPrimitive(gltf.node("Skinned").skin(gltf.skin(joints)))
        .influences(0, everyVertex(0, 1, 2, 3), eighths)
        .influences(1, everyVertex(396, 397, 398, 399), eighths);
    clip.channel(joints[2], "translation", TWO_SECONDS, 0, 0, 0, 8, 0, 0)
        .channel(joints[399], "translation", TWO_SECONDS, 0, 0, 0, 0, -8, 0);
    expectCentre(showAt(1), 0.5, -0.5);
  }

  @Test
  void aSkinThatStartsOutOfViewIsDrawnWhenItsPoseComesIn() {
    NodeBuilder joint = gltf.node("Joint");
    dotPrimitive(gltf.node("Skinned").skin(gltf.skin(joint)))
        .positions(dot.moved(4, 0, 0).positions())
        .influences(0, everyVertex(0, 0, 0, 0), everyVertex(1, 0, 0, 0));
    clip.channel(joint, "translation", TWO_SECONDS, 0, 0, 0, -8, 0, 0);
    expectCentre(showAt(1), 0, 0);
  }

  @Test
  void manyMorphTargetsAddUpFromTheirRestWeights() {
    int targets = 20;
    NodeBuilder node = gltf.node("Morphing");
    PrimitiveBuilder primitive = dotPrimitive(node);
    double[] keys = new double[2 * targets];
    for (int i = 0; i < targets; i++) {
      primitive.target(i % 2 == 0 ? everyVertex(0.1, 0, 0) : everyVertex(0, 0.05, 0));
      keys[targets + i] = 1;
    }
    node.set("weights", IntStream.range(0, targets).mapToDouble(i -> i == 0 ? -5 : 0).toArray());
    clip.channel(node, "weights", TWO_SECONDS, keys);
    expectCentre(stage.set("animation-crossfade-duration", "0").show(gltf), -0.5, 0);
    expectCentre(seek(1), 0.5, 0.25);
  }

  @Test
  void aMorphTargetTurnsNormals() {
    NodeBuilder node = gltf.node("Mirror");
    dotPrimitive(node).material(metal(WHITE, 0)).target(Map.of("NORMAL", everyVertex(2, 0, 0)));
    clip.channel(node, "weights", TWO_SECONDS, 0, 1);
    stage.environment(Compass::at);
    expectColumns(showAt(1), Compass.PLUS_X);
  }

  @Test
  void pointersReachColoursTextureTransformsAndVisibility() {
    MaterialBuilder fading = unlit(RED);
    MaterialBuilder sliding =
        unlit(WHITE)
            .colorTexture(texels(GREEN, BLUE))
            .transform(MaterialBuilder.COLOR_TEXTURE, "scale", 0.25, 1);
    column(0, 3).mesh(card, fading);
    column(1, 3).mesh(card, sliding);
    NodeBuilder blinking = column(2, 3).mesh(card, unlit(RED)).visible(true);
    clip.pointer(
            "/materials/" + fading.index() + "/pbrMetallicRoughness/baseColorFactor",
            "VEC4",
            TWO_SECONDS,
            1,
            0,
            0,
            1,
            0,
            1,
            0,
            1)
        .pointer(
            "/materials/"
                + sliding.index()
                + "/"
                + MaterialBuilder.COLOR_TEXTURE
                + "/extensions/KHR_texture_transform/offset",
            "VEC2",
            TWO_SECONDS,
            0,
            0,
            1.2,
            0)
        .interpolation("STEP")
        .pointer(
            "/nodes/" + blinking.index() + "/extensions/KHR_node_visibility/visible",
            new double[] {0, 0.5},
            gltf.data().accessor("SCALAR", Component.UNSIGNED_BYTE, 1, 0));
    expectColumns(showAt(1), Rgba.of(0.5, 0.5, 0), BLUE, CLEAR);
    expectColumns(seek(0), RED, GREEN, RED);
  }

  @Test
  void aPointerCannotChangeAnIndexOfRefractionOfZero() {
    MaterialBuilder converted = dielectric(Rgba.BLACK, 0).khr("ior", "ior", 0);
    card(converted);
    clip.pointer(
        "/materials/" + converted.index() + "/extensions/KHR_materials_ior/ior",
        "SCALAR",
        TWO_SECONDS,
        1.5,
        2);
    expectColumns(showAt(1), WHITE);
  }

  @Test
  void aPointerDimsALight() {
    darkness();
    card(matte(WHITE));
    sun(Math.PI, 0);
    clip.pointer(
        "/extensions/KHR_lights_punctual/lights/0/intensity", "SCALAR", TWO_SECONDS, Math.PI, 0);
    expectColumns(showAt(1.5), Rgba.grey(0.25));
  }

  /** Out there, single-precision numbers are a whole unit apart. */
  @Test
  void aSkinTenMillionUnitsAwayKeepsItsShapeAndPlace() {
    NodeBuilder site = gltf.node("Site");
    NodeBuilder joint = site.child("Joint");
    dotPrimitive(site.child("Skinned").skin(gltf.skin(joint)))
        .influences(0, everyVertex(0, 0, 0, 0), everyVertex(1, 0, 0, 0));
    site.at(1e7, -1e7, 1e7);
    clip.channel(joint, "translation", TWO_SECONDS, 0, 0, 0, 0.5, 1, 0);
    stage.set("camera-target", "10000000m -10000000m 10000000m");
    assertThat(showAt(1).covered()).isEqualTo(new Rectangle(54, 18, 12, 12));
  }
}
