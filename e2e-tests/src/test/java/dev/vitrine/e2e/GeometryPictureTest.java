package dev.vitrine.e2e;

import static dev.vitrine.samples.Rgba.BLUE;
import static dev.vitrine.samples.Rgba.CLEAR;
import static dev.vitrine.samples.Rgba.GREEN;
import static dev.vitrine.samples.Rgba.RED;
import static dev.vitrine.samples.Rgba.WHITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.Stage;
import dev.vitrine.samples.Component;
import dev.vitrine.samples.Entry;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.PrimitiveBuilder;
import dev.vitrine.samples.PrimitiveBuilder.Mode;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shape;
import dev.vitrine.samples.Shapes;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeometryPictureTest extends CardTest {
  /** What a square from -0.5 to 0.5 covers. */
  private static final Rectangle MIDDLE =
      new Rectangle(Stage.SIZE / 4, Stage.SIZE / 4, Stage.SIZE / 2, Stage.SIZE / 2);

  private final Shape square = Shapes.plane(1, 1);

  private PrimitiveBuilder primitive(NodeBuilder node, MaterialBuilder material) {
    MeshBuilder mesh = gltf.mesh();
    node.mesh(mesh);
    return mesh.primitive().material(material);
  }

  private PrimitiveBuilder redPrimitive() {
    return primitive(gltf.node("Shape"), unlit(RED));
  }

  @Test
  void theThreeContainersGiveTheSamePicture() {
    card(unlit(WHITE).colorTexture(texels(RED, GREEN)));
    expectColumns(stage.show(gltf.glb()), RED, GREEN);
    expectColumns(stage.show(gltf.embedded()), RED, GREEN);
    stage.site().serve("/separate/", gltf.files("card"));
    expectColumns(stage.viewer().load("/separate/card.gltf").snapshot(), RED, GREEN);
  }

  @ParameterizedTest
  @CsvSource({"TRIANGLES, 0 2 1 1 2 3", "TRIANGLE_STRIP, 0 2 1 3", "TRIANGLE_FAN, 0 2 3 1"})
  void eachTriangleModeFillsASquare(Mode mode, String order) {
    redPrimitive()
        .mode(mode)
        .positions(square.positions())
        .indices(Arrays.stream(order.split(" ")).mapToInt(Integer::parseInt).toArray());
    Snapshot picture = stage.show(gltf);
    assertThat(picture.covered()).isEqualTo(MIDDLE);
    assertThat(picture.pixels().filter(RED::equals)).hasSize(MIDDLE.width * MIDDLE.height);
  }

  @ParameterizedTest
  @CsvSource({
    "POINTS, false, false, false, false", "LINES, true, false, true, false",
    "LINE_STRIP, true, true, true, false", "LINE_LOOP, true, true, true, true"
  })
  void pointsAndLinesJoinTheRightCorners(
      Mode mode, boolean top, boolean right, boolean bottom, boolean left) {
    // The corners lie on the centres of pixels 24 and 71.
    double c = 0.5 - 1.0 / Stage.SIZE;
    redPrimitive().mode(mode).positions(-c, c, 0, c, c, 0, c, -c, 0, -c, -c, 0);
    Snapshot picture = stage.show(gltf);
    assertThat(
            Stream.of(
                    picture.pixel(48, 24),
                    picture.pixel(71, 48),
                    picture.pixel(48, 71),
                    picture.pixel(24, 48))
                .map(p -> p.alpha() > 0.4))
        .containsExactly(top, right, bottom, left);
    picture.expect(0.5, 0.5, CLEAR);
    if (mode == Mode.POINTS) {
      assertThat(
              List.of(
                  picture.pixel(24, 24),
                  picture.pixel(71, 24),
                  picture.pixel(71, 71),
                  picture.pixel(24, 71)))
          .containsOnly(RED);
    }
  }

  @Test
  void indicesOfEveryWidthAreRead() {
    List<Component> widths =
        List.of(Component.UNSIGNED_BYTE, Component.UNSIGNED_SHORT, Component.UNSIGNED_INT);
    for (int i = 0; i < widths.size(); i++) {
      primitive(column(i, 3), unlit(RED))
          .positions(card.positions())
          .indices(widths.get(i), card.indices());
    }
    assertThat(stage.show(gltf).pixels()).containsOnly(RED);
  }

  @Test
  void sparseValuesReplaceThoseOfTheBuffer() {
    double[] positions = square.positions();
    Entry accessor =
        gltf.data()
            .accessor(
                "VEC3",
                Component.FLOAT,
                positions[0],
                positions[1],
                0,
                0,
                0,
                0,
                positions[6],
                positions[7],
                0,
                0,
                0,
                0);
    gltf.data()
        .sparse(accessor, new int[] {1, 3}, 0.5, 0.5, 0, 0.5, -0.5, 0)
        .set("max", 0.5, 0.5, 0);
    redPrimitive().attribute("POSITION", accessor).indices(square.indices());
    assertThat(stage.show(gltf).covered()).isEqualTo(MIDDLE);
  }

  @Test
  void interleavedAttributesAreToldApart() {
    double[] vertices =
        square.attribute(v -> new double[] {0, 1, 0, v.position().x(), v.position().y(), 0});
    Entry view = gltf.data().view(Component.FLOAT.pack(vertices)).set("byteStride", 24);
    Entry colors = gltf.data().emptyAccessor("VEC3", Component.FLOAT, 4).set("bufferView", view);
    Entry positions =
        gltf.data()
            .emptyAccessor("VEC3", Component.FLOAT, 4)
            .set("bufferView", view)
            .set("byteOffset", 12)
            .set("min", -0.5, -0.5, 0)
            .set("max", 0.5, 0.5, 0);
    primitive(gltf.node("Square"), unlit(WHITE))
        .attribute("COLOR_0", colors)
        .attribute("POSITION", positions)
        .indices(square.indices());
    assertThat(stage.show(gltf).expect(0.5, 0.5, GREEN).covered()).isEqualTo(MIDDLE);
  }

  @Test
  void vertexColoursAreLinearAndMultiplyTheBaseColour() {
    List<Component> kinds =
        List.of(
            Component.FLOAT,
            Component.NORMALIZED_UNSIGNED_BYTE,
            Component.NORMALIZED_UNSIGNED_SHORT);
    for (int i = 0; i < kinds.size(); i++) {
      primitive(column(i, 3), unlit(Rgba.of(0.5, 1, 1)))
          .positions(card.positions())
          .indices(card.indices())
          .attribute(
              "COLOR_0",
              "VEC3",
              kinds.get(i),
              card.attribute(vertex -> new double[] {0.8, 0.2, 0.6}));
    }
    Rgba product = Rgba.of(0.4, 0.2, 0.6);
    expectColumns(stage.show(gltf), product, product, product);
  }

  @Test
  void transformsComposeFromTheParentDown() {
    gltf.node("Parent")
        .rotate(90, 0, 0, 1)
        .scale(0.5)
        .child("Child")
        .at(1, 0, 0)
        .mesh(square, unlit(RED));
    assertThat(stage.show(gltf).covered()).isEqualTo(new Rectangle(36, 12, 24, 24));
  }

  @Test
  void onlyADoubleSidedCardShowsItsBack() {
    column(0, 2).rotate(180, 0, 1, 0).mesh(card, unlit(RED));
    column(1, 2).rotate(180, 0, 1, 0).mesh(card, unlit(RED).doubleSided());
    expectColumns(stage.show(gltf), CLEAR, RED);
  }

  @Test
  void theBackOfADoubleSidedCardIsLitFromBehind() {
    darkness();
    sun(Math.PI / 2, 0);
    card(matte(WHITE).doubleSided()).rotate(180, 0, 1, 0);
    expectColumns(stage.show(gltf), Rgba.grey(0.5));
  }

  @Test
  void aMirroredNodeKeepsItsFrontAlsoBesideAnUnmirroredTwin() {
    MeshBuilder mesh = gltf.mesh(card, unlit(WHITE).colorTexture(texels(RED, BLUE)));
    column(0, 2).mesh(mesh);
    column(1, 2).child("Mirrored").scale(-1, 1, 1).mesh(mesh);
    expectColumns(stage.show(gltf), RED, BLUE, BLUE, RED);
  }

  @Test
  void missingNormalsAreFlatAlsoAcrossSharedVertices() {
    darkness();
    sun(Math.PI / 2, 30);
    // A ridge whose sides face 45 degrees to the left and to the right.
    primitive(gltf.node("Ridge"), matte(WHITE))
        .positions(0, 2, 1, 0, -2, 1, -1, 0, 0, 1, 0, 0)
        .indices(0, 2, 1, 0, 1, 3);
    Snapshot picture = stage.show(gltf);
    for (double x : new double[] {0.1, 0.6}) {
      expectAt(picture, -x, 0, Rgba.grey(0.5 * Math.cos(Math.toRadians(75))));
      expectAt(picture, x, 0, Rgba.grey(0.5 * Math.cos(Math.toRadians(15))));
    }
  }

  @Test
  void aSlantedEdgeIsAntialiased() {
    gltf.node("Square").rotate(20, 0, 0, 1).mesh(square, unlit(WHITE));
    List<Rgba> edge =
        stage
            .show(gltf)
            .pixels()
            .filter(pixel -> pixel.alpha() > 0.1 && pixel.alpha() < 0.9)
            .toList();
    assertThat(edge)
        .hasSizeGreaterThan(2 * MIDDLE.width)
        .allSatisfy(pixel -> assertThat(pixel.red()).isGreaterThan(0.97));
  }

  @Test
  void instancesAreMovedTurnedAndScaledInsideTheirNode() {
    double half = Math.sqrt(0.5);
    gltf.node("Bars")
        .at(0, 0.25, 0)
        .mesh(Shapes.plane(0.8, 0.1), unlit(RED))
        .instances("TRANSLATION", -0.5, 0, 0, 0.5, 0, 0)
        .instances("ROTATION", 0, 0, 0, 1, 0, 0, half, half)
        .instances("SCALE", 1, 1, 1, 2, 1, 1);
    Snapshot picture = stage.show(gltf);
    expectAt(picture, -0.8, 0.25, RED);
    expectAt(picture, 0.5, -0.45, RED);
    expectAt(picture, 0.8, 0.25, CLEAR);
    expectAt(picture, 0, 0.25, CLEAR);
  }

  @Test
  void anInvisibleNodeHidesAllBelowIt() {
    column(0, 3).mesh(card, unlit(RED)).visible(true);
    column(1, 3).mesh(card, unlit(RED)).visible(false);
    column(2, 3).visible(false).child("Child").mesh(card, unlit(RED)).visible(true);
    expectColumns(stage.show(gltf), RED, CLEAR, CLEAR);
  }

  @Test
  void onlyTheDefaultSceneIsShown() {
    gltf.scene("First", column(0, 2).mesh(card, unlit(RED)));
    gltf.scene("Second", column(1, 2).mesh(card, unlit(GREEN)));
    expectColumns(stage.show(gltf.edit(root -> root.put("scene", 1))), CLEAR, GREEN);
  }
}
