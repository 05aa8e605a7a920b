package dev.vitrine.e2e;

import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.Stage;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.PrimitiveBuilder;
import dev.vitrine.samples.PrimitiveBuilder.Mode;
import dev.vitrine.samples.Rgba;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The normal map tilts every normal to the right of its image, and half as far up it. */
class TangentFramePictureTest extends CardTest {
  private static final double RIGHT = 2 / 3.0;
  private static final double UP = 1 / 3.0;

  private final MaterialBuilder mapped =
      matte(Rgba.WHITE).texture("normalTexture", texels(normal(RIGHT, UP)));

  @BeforeEach
  void showNormals() {
    stage.set("debug-view", "normals");
  }

  private static Rgba normal(double x, double y) {
    return Rgba.of(x, y, Math.sqrt(1 - x * x - y * y)).map(c -> c / 2 + 0.5);
  }

  /** Coordinates that turn anticlockwise turn the image clockwise. The tilt is given in thirds. */
  @ParameterizedTest(name = "scale {0} {1}, turned by {2} degrees")
  @CsvSource({
    "-1, 1, 0, -2, 1",
    "1, -1, 0, 2, -1",
    "3, 0.5, 0, 2, 1",
    "1, 1, 90, 1, -2",
    "-2, 1, 90, -1, -2"
  })
  void tangentsThatTheFileLacksFollowTheTransformAndItsOwnDoNot(
      double scaleU, double scaleV, double degrees, double x, double y) {
    mapped
        .transform("normalTexture", "scale", scaleU, scaleV)
        .transform("normalTexture", "rotation", Math.toRadians(degrees));
    cardIn(0).without("TANGENT");
    cardIn(1).without("TANGENT", "NORMAL");
    cardIn(2);
    stage
        .show(gltf)
        .expect(0.17, 0.5, normal(x / 3, y / 3))
        .expect(0.5, 0.5, normal(x / 3, y / 3))
        .expect(0.83, 0.5, normal(RIGHT, UP));
  }

  private PrimitiveBuilder cardIn(int column) {
    MeshBuilder mesh = gltf.mesh();
    gltf.node("Card").at((column - 1) / 1.5, 0, 0).scale(0.3).mesh(mesh);
    return mesh.primitive(card).material(mapped);
  }

  @Test
  void pointsAndLinesUseANormalMapOnlyWithTangents() {
    strokeIn(0, Mode.LINES);
    strokeIn(1, Mode.POINTS);
    strokeIn(2, Mode.LINES).attribute("TANGENT", "VEC4", 1, 0, 0, 1, 1, 0, 0, 1);
    strokeIn(3, Mode.POINTS).attribute("TANGENT", "VEC4", 1, 0, 0, 1, 1, 0, 0, 1);
    Snapshot picture = stage.show(gltf);
    for (int column = 0; column < 4; column++) {
      double v = column % 2 == 0 ? 0.6 : 0.5;
      double u = (column + 0.5) / 4;
      picture.expect(u, v, column < 2 ? normal(0, 0) : normal(RIGHT, UP));
    }
  }

  /** From the centre of the pixel in the middle of a column, straight down. */
  private PrimitiveBuilder strokeIn(int column, Mode mode) {
    double x = (column - 1.5) / 2 + 1.0 / Stage.SIZE;
    MeshBuilder mesh = gltf.mesh();
    gltf.node("Stroke").mesh(mesh);
    return mesh.primitive()
        .mode(mode)
        .material(mapped)
        .positions(x, -1.0 / Stage.SIZE, 0, x, -0.9, 0)
        .attribute("NORMAL", "VEC3", 0, 0, 1, 0, 0, 1)
        .attribute("TEXCOORD_0", "VEC2", 0.1, 0.2, 0.9, 0.7);
  }
}
