package dev.vitrine.e2e;

import static dev.vitrine.samples.Rgba.WHITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.Stage;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * The models are unlit and white, and are seen over a white page, so all that is dark is a line.
 */
class EdgePictureTest extends CardTest {
  private static final double PIXELS_A_UNIT = Stage.SIZE / 2.0;

  @BeforeEach
  void turnThemOn() {
    stage.set("show-edges", "").set("orthographic", "");
  }

  private static double ink(Snapshot picture, int x, int y) {
    Rgba pixel = picture.pixel(x, y);
    return pixel.alpha() * (1 - pixel.green());
  }

  private static Line2D line(double x1, double y1, double x2, double y2) {
    return new Line2D.Double(
        (1 + x1) * PIXELS_A_UNIT,
        (1 - y1) * PIXELS_A_UNIT,
        (1 + x2) * PIXELS_A_UNIT,
        (1 - y2) * PIXELS_A_UNIT);
  }

  private static List<Line2D> rectangle(double left, double bottom, double right, double top) {
    return List.of(
        line(left, bottom, right, bottom),
        line(left, top, right, top),
        line(left, bottom, left, top),
        line(right, bottom, right, top));
  }

  /** The edges of a unit cube's faces that are turned towards +Z. */
  private static List<Line2D> visibleEdges(Matrix4dc placement) {
    List<Line2D> edges = new ArrayList<>();
    for (int face = 0; face < 6; face++) {
      Vector3d normal = new Vector3d().setComponent(face % 3, face < 3 ? 0.5 : -0.5);
      Vector3d corner = new Vector3d(0.5).setComponent(face % 3, normal.get(face % 3));
      for (int side = 0;
          side < 4 && placement.transformDirection(normal, new Vector3d()).z > 0;
          side++) {
        Vector3d from = placement.transformPosition(corner, new Vector3d());
        corner.rotateAxis(Math.PI / 2, 2 * normal.x, 2 * normal.y, 2 * normal.z);
        Vector3d to = placement.transformPosition(corner, new Vector3d());
        edges.add(line(from.x, from.y, to.x, to.y));
      }
    }
    return edges;
  }

  private static void expectLines(Snapshot picture, List<Line2D> lines) {
    for (int i = 0; i < Stage.SIZE * Stage.SIZE; i++) {
      int x = i % Stage.SIZE;
      int y = i / Stage.SIZE;
      double distance =
          lines.stream().mapToDouble(line -> line.ptSegDist(x + 0.5, y + 0.5)).min().orElseThrow();
      double ink = ink(picture, x, y);
      if ((distance < 0.25 && ink < 0.3) || (distance > 1.6 && ink > 0.02)) {
        throw new AssertionError(
            "%s has %.2f of ink at (%d, %d), %.2f pixels from an edge"
                .formatted(picture.save("failed-edges"), ink, x, y, distance));
      }
    }
  }

  @Test
  void aCubeHasItsNineVisibleEdgesAndNoDiagonalsWhetherSolidOrSeeThrough() {
    NodeBuilder solid = gltf.node("Solid").at(-0.5, 0, 0).rotate(50, 1, 1, 0).scale(0.5);
    solid.mesh(Shapes.cube(1), unlit(WHITE));
    List<Line2D> edges = visibleEdges(solid.worldMatrix());
    expectLines(stage.show(gltf), edges);

    NodeBuilder veil = gltf.node("Veil").at(0.1, 0.2, 2).rotate(40, 1, -1, 0).scale(0.8);
    veil.mesh(Shapes.cube(1), unlit(WHITE.withAlpha(0.05)).blend());
    edges.addAll(visibleEdges(veil.worldMatrix()));
    expectLines(stage.show(gltf), edges);
  }

  @Test
  void aSlantedLineIsEvenAndRunsStraightBetweenPixels() {
    double slope = 0.11;
    gltf.node("Slab")
        .rotate(Math.toDegrees(Math.atan(slope)), 0, 0, 1)
        .mesh(Shapes.plane(4, 4).moved(0, -2, 0), unlit(WHITE));
    Snapshot picture = stage.show(gltf);
    List<Double> widths = new ArrayList<>();
    for (int x = 8; x < Stage.SIZE - 8; x++) {
      double width = 0;
      double moment = 0;
      for (int y = 0; y < Stage.SIZE; y++) {
        width += ink(picture, x, y);
        moment += ink(picture, x, y) * (y + 0.5);
      }
      assertThat(moment / width)
          .isCloseTo(PIXELS_A_UNIT - slope * (x + 0.5 - PIXELS_A_UNIT), within(0.15));
      widths.add(width);
    }
    assertThat(widths).allMatch(width -> width > 0.85 && width < 1.15);
  }

  @Test
  void linesFollowSkinsMorphsInstancesMasksAndSteps() {
    card(unlit(WHITE)).at(0, 0, -1).scale(2);
    MeshBuilder posed = gltf.mesh().weights(1);
    posed
        .primitive(Shapes.plane(0.4, 0.4))
        .material(unlit(WHITE))
        .target(0, 0.5, 0, 0, 0.5, 0, 0, 0.5, 0, 0, 0.5, 0)
        .influences(
            0, new double[16], new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0});
    NodeBuilder joint = gltf.node("Joint");
    gltf.node("Posed").mesh(posed).skin(gltf.skin(joint));
    joint.at(-0.6, 0, 0);
    gltf.node("Twins")
        .mesh(Shapes.plane(0.4, 0.4), unlit(WHITE))
        .instances("TRANSLATION", 0, 0.5, 0, 0.6, 0.5, -0.95);
    gltf.node("Masked")
        .at(-0.5, -0.5, 0)
        .mesh(
            Shapes.plane(0.8, 0.4),
            unlit(WHITE).colorTexture(texels(WHITE, WHITE.withAlpha(0))).mask(0.5));
    List<Line2D> lines = new ArrayList<>(rectangle(-0.9, -0.7, -0.5, -0.3));
    for (double x : new double[] {-0.6, 0, 0.6}) {
      lines.addAll(rectangle(x - 0.2, 0.3, x + 0.2, 0.7));
    }
    expectLines(stage.show(gltf), lines);
  }

  @Test
  void theFaceOfACutHasAnOutlineAndNoneOfTheCreasesBehindIt() {
    gltf.node("Diamond").rotate(45, 0, 1, 0).mesh(Shapes.cube(1), unlit(WHITE));
    Snapshot picture = stage.set("section-plane", "0 0 1 0").show(gltf);
    picture.expect(0.5, 0.5, picture.at(0.4, 0.5), 1);
    assertThat(picture.at((1 + Math.sqrt(0.5)) / 2 - 0.005, 0.5).red())
        .isLessThan(0.7 * picture.at(0.5, 0.5).red());
  }
}
