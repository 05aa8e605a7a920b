package dev.vitrine.e2e;

import static dev.vitrine.samples.Rgba.BLACK;
import static dev.vitrine.samples.Rgba.BLUE;
import static dev.vitrine.samples.Rgba.CLEAR;
import static dev.vitrine.samples.Rgba.GREEN;
import static dev.vitrine.samples.Rgba.RED;
import static dev.vitrine.samples.Rgba.WHITE;
import static dev.vitrine.samples.Rgba.grey;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.Site;
import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shape;
import dev.vitrine.samples.Shapes;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EffectPictureTest extends EffectTest {
  private final Shape dot = Shapes.plane(0.25, 0.25);

  @ParameterizedTest
  @ValueSource(strings = {"paint", "paint-glsl"})
  void aCompleteEffectReplacesTheNamedMaterialsUntilItIsTakenOff(String effect) {
    showColumns(unlit(RED), matte(RED));
    expectColumns(wear(effect, "{}"), GREEN, GREEN);
    expectColumns(
        wear(effect, "{ materials: ['Metal'], parameters: { Paint: 'blue' } }"), RED, BLUE);
    stage.viewer().eval("viewer.setEffectParameter('Paint', [0.5, 0.5, 0.5, 0])");
    expectColumns(stage.redraw(), RED, grey(0.5));
    stage.viewer().eval("await viewer.setEffect(null)");
    expectColumns(stage.redraw(), RED, RED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"paint", "paint-glsl"})
  void aColourTextureIsTheGivenImageOrElseTheMaterialsOwn(String effect) {
    MaterialBuilder mirrored = unlit(WHITE).colorTexture(texels(RED, BLUE));
    mirrored
        .transform(MaterialBuilder.COLOR_TEXTURE, "scale", -1, 1)
        .transform(MaterialBuilder.COLOR_TEXTURE, "offset", 1, 0);
    showColumns(mirrored, unlit(RED));
    expectColumns(wear(effect, "{ directives: { Source: 'MAPPED' } }"), BLUE, RED, WHITE, WHITE);
    String url =
        stage.site().serve("/given.png", Picture.of(2, 1, GREEN, grey(0.2).toSrgb()).png());
    expectColumns(
        wear(
            effect,
            "{ directives: { Source: 'MAPPED' }, textures: { ColorTexture: '" + url + "' } }"),
        grey(0.2),
        GREEN,
        GREEN,
        grey(0.2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"paint", "paint-glsl"})
  void aMeshWithoutNormalsIsGivenSome(String effect) {
    MeshBuilder mesh = gltf.mesh();
    mesh.primitive(card).without("NORMAL", "TANGENT").material(unlit(RED));
    gltf.node("Turned").rotate(30, 0, 1, 0).mesh(mesh);
    stage.show(gltf);
    expectColumns(
        wear(effect, "{ directives: { Source: 'NORMALS' } }"), Rgba.of(0.5, 0, Math.sqrt(0.75)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"shift", "shift-glsl"})
  void hooksKeepTheModelsTexturesAndLight(String effect) {
    darkness();
    sun(Math.PI, 60);
    card(matte(WHITE).colorTexture(texels(WHITE, RED)));
    stage.show(gltf);
    expectColumns(
        wear(effect, "{ parameters: { Shift: [0.5, 0, 0], Filter: [0.5, 1, 0], CutAt: 0.75 } }"),
        CLEAR,
        CLEAR,
        Rgba.of(0.25, 0.5, 0),
        Rgba.of(0.25, 0.5, 0),
        Rgba.of(0.25, 0.5, 0),
        Rgba.of(0.25, 0.5, 0),
        Rgba.of(0.25, 0, 0),
        CLEAR);
  }

  /**
   * Each dot is at y = 0.5 only if the engine has done its part, and the effect moves it down by 1.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "paint | Tenths: [0, -10]",
        "paint-glsl | Tenths: [0, -10]",
        "shift | Shift: [0, -1, 0]",
        "shift-glsl | Shift: [0, -1, 0]"
      })
  void skinnedMorphedAndInstancedMeshesAreDrawnInTheirPose(String effect, String down) {
    NodeBuilder joint = gltf.node("Joint");
    MeshBuilder skinned = gltf.mesh();
    skinned
        .primitive(dot)
        .material(unlit(GREEN))
        .influences(
            0, dot.attribute(v -> new double[4]), dot.attribute(v -> new double[] {1, 0, 0, 0}));
    gltf.node("Skinned").skin(gltf.skin(joint)).mesh(skinned);
    joint.at(-0.75, 0.5, 0);
    MeshBuilder morphed = gltf.mesh().weights(0.5);
    morphed
        .primitive(dot)
        .material(unlit(GREEN))
        .target(dot.attribute(v -> new double[] {-0.5, 1, 0}));
    gltf.node("Morphed").mesh(morphed);
    gltf.node("Instanced")
        .mesh(dot, unlit(GREEN))
        .instances("TRANSLATION", 0.25, 0.5, 0, 0.75, 0.5, 0);
    stage.show(gltf);
    Snapshot picture = wear(effect, "{ parameters: { " + down + " } }");
    for (double x = -0.75; x < 1; x += 0.5) {
      expectAt(picture, x, 0.5, CLEAR);
      expectAt(picture, x, -0.5, GREEN);
    }
  }

  @Test
  void aMeshThatIsMovedIntoViewIsNeitherCulledNorClipped() {
    gltf.node("Aside").at(3, 0, 0).mesh(dot, unlit(RED));
    expectColumns(stage.show(gltf), CLEAR);
    // Its own sphere has a radius of 0.177.
    expectColumns(wear("shift", "{ parameters: { Shift: [-3, 0, 0.3] } }"), RED);
  }

  @Test
  void engineValuesAreThoseOfTheScene() {
    gltf.node("Card").at(0.25, 0.5, 0).mesh(Shapes.plane(4, 6), unlit(Rgba.of(0.1, 0.2, 0.3)));
    gltf.node("Sun")
        .rotate(30, 0, 1, 0)
        .light(gltf.light("directional", 3).set("color", 1, 1, 0.5));
    stage.show(gltf);
    Rgba middle = Rgba.of(0.25, 0.5, 0);
    Rgba eye = Rgba.of(0, 0, 0.5);
    expectColumns(
        wear("values", "{}"),
        middle,
        eye,
        eye,
        middle,
        Rgba.of(0.5, 0.75, 0),
        Rgba.of(0.5, 0, Math.sqrt(0.75) / 2),
        Rgba.of(0.5, 0.5, 2 * Math.atan(0.1)),
        Rgba.of(0.1, 0.2, 0.3));
  }

  /** The blocker's shadow falls 1 to the left of it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"paint | Tenths", "shift | Shift"})
  void aLightsShadowFollowsTheEffect(String effect, String parameter) {
    darkness();
    sun(Math.PI, 45);
    card(matte(WHITE));
    gltf.node("Blocker").at(0.5, 0, 1).mesh(Shapes.plane(0.4, 0.4), unlit(WHITE));
    stage.set("light-shadows", "").show(gltf);
    expectAt(wear(effect, "{ materials: ['Unlit'] }"), -0.5, 0, BLACK);
    stage
        .viewer()
        .eval("viewer.setEffectParameter(arg, arg == 'Shift' ? [0, 0.5, 0] : [0, 5])", parameter);
    Snapshot moved = stage.redraw();
    expectAt(moved, -0.5, 0, grey(Math.sqrt(0.5)));
    expectAt(moved, -0.5, 0.5, BLACK);
  }

  @Test
  void theGroundShadowLacksWhatIsDiscarded() {
    gltf.node("Slab").mesh(Shapes.cube(1).scaled(1.6, 0.02, 0.4), unlit(RED));
    stage.set("shadow-intensity", "1").set("shadow-softness", "0").lookFrom("0deg 0deg").show(gltf);
    String hidden = ", layer: { colorWriteChannels: 'None' } }";
    Snapshot whole = wear("shift", "{ parameters: {}" + hidden);
    Snapshot half =
        wear(
            "shift",
            "{ parameters: { CutAt: 0 }" + hidden.replace(" } }", ", depthEnable: false } }"));
    assertThat(half.at(0.25, 0.5).alpha()).isGreaterThan(0.5);
    half.expect(0.75, 0.5, CLEAR);
    // With its depth written, even a slab that has no colour hides the ground.
    whole.expect(0.25, 0.5, CLEAR);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dissolve", "wave", "toon", "x-ray", "clay"})
  void eachEffectOfTheGalleryLooksTheSameAtAnySize(String name) throws IOException {
    String source = Files.readString(Site.DIST.resolve("effects/" + name + ".fx"));
    gltf.node("Ball").mesh(Shapes.sphere(0.8), dielectric(RED, 0.5));
    Snapshot plain = stage.show(gltf);
    stage
        .viewer()
        .eval("await viewer.setEffect(arg, { parameters: { Speed: 0, Amplitude: 0.1 } })", source);
    Snapshot small = stage.redraw();
    assertThat(small.difference(plain)).isGreaterThan(5);
    assertThat(small.covered().isEmpty()).isFalse();
    String orbit = "0deg 90deg 640m";
    stage
        .set("scale", "64 64 64")
        .set("camera-orbit", orbit)
        .set("min-camera-orbit", orbit)
        .set("max-camera-orbit", orbit);
    assertThat(stage.redraw().difference(small)).isLessThan(1);
  }
}
