package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.Stage;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds a ball to the sum of its specified lobe over every direction of a room with three lamps.
 * Prefiltering cannot be exact, so the measure is the root mean square error over the ball.
 */
class ReflectionPictureTest extends CardTest {
  private static final double RADIUS = 0.97;
  private static final int ROWS = 64;
  private static final List<Vector3dc> LAMPS =
      List.of(
          new Vector3d(-0.6, 0.6, 0.5).normalize(),
          new Vector3d(0.9, -0.1, 0.3).normalize(),
          new Vector3d(0.3, 0.5, -0.8).normalize());
  private static final List<Patch> ROOM = patches();

  private record Patch(Vector3dc direction, double solidAngle, double radiance) {}

  private static double radiance(Vector3dc direction) {
    return 0.1
        + 0.05 * direction.y()
        + LAMPS.stream().mapToDouble(lamp -> 4 * Math.exp(30 * (lamp.dot(direction) - 1))).sum();
  }

  private static List<Patch> patches() {
    List<Patch> patches = new ArrayList<>();
    for (int row = 0; row < ROWS; row++) {
      double v = (row + 0.5) / ROWS;
      double solidAngle = Math.sin(Math.PI * v) * Math.pow(Math.PI / ROWS, 2);
      for (int column = 0; column < 2 * ROWS; column++) {
        Vector3d direction = Compass.direction((column + 0.5) / (2 * ROWS), v);
        patches.add(new Patch(direction, solidAngle, radiance(direction)));
      }
    }
    return patches;
  }

  @ParameterizedTest(name = "roughness {0}")
  @ValueSource(doubles = {0.35, 0.5, 0.8})
  void aRoughDielectricReflectsTheRoomOutToItsRim(double roughness) {
    Brdf lobe = Brdf.ggx(roughness * roughness, roughness * roughness, DIELECTRIC);
    assertThat(
            errorOf(
                dielectric(Rgba.BLACK, roughness),
                0.75,
                (frame, view) -> sum(lobe, frame, view, true)))
        .isLessThan(5);
  }

  /** A white metal loses nothing: what one bounce leaves out, further ones give back. */
  @ParameterizedTest(name = "roughness {0}, strength {1}, turned by {2} degrees")
  @CsvSource({"0.25, 0.5, 0", "0.25, 1, 90", "0.45, 0.7, 30"})
  void brushedMetalStretchesTheLampsIntoArcs(double roughness, double strength, double turn) {
    double across = roughness * roughness;
    Brdf lobe = Brdf.ggx(across + (1 - across) * strength * strength, across, 1);
    MaterialBuilder brushed =
        metal(Rgba.WHITE, roughness)
            .khr("anisotropy", "anisotropyStrength", strength)
            .khr("anisotropy", "anisotropyRotation", Math.toRadians(turn));
    double error =
        errorOf(
            brushed,
            0,
            (frame, view) -> {
              Matrix3d turned = frame.rotateZ(Math.toRadians(turn), new Matrix3d());
              return sum(lobe, turned, view, true) / sum(lobe, turned, view, false);
            });
    assertThat(error).isLessThan(12);
  }

  @ParameterizedTest(name = "roughness {0}")
  @ValueSource(doubles = {0.3, 0.6, 1})
  void sheenGathersTheLightThatGrazesIt(double roughness) {
    MaterialBuilder velvet =
        matte(Rgba.BLACK)
            .khr("sheen", "sheenColorFactor", 1, 1, 1)
            .khr("sheen", "sheenRoughnessFactor", roughness);
    Brdf lobe = Brdf.sheen(roughness);
    assertThat(errorOf(velvet, 0, (frame, view) -> sum(lobe, frame, view, true))).isLessThan(6);
  }

  /** Under the room's light, or else under an even white. */
  private static double sum(Brdf lobe, Matrix3d frame, Vector3dc view, boolean inRoom) {
    Vector3d localView = frame.transformTranspose(view, new Vector3d());
    Vector3d light = new Vector3d();
    double sum = 0;
    for (Patch patch : ROOM) {
      frame.transformTranspose(patch.direction(), light);
      sum +=
          lobe.timesCosine(localView, light) * patch.solidAngle() * (inRoom ? patch.radiance() : 1);
    }
    return sum;
  }

  /**
   * In levels out of 255, over pixels on rings from a share of the ball's radius to near its rim.
   *
   * @param expected the radiance, from a point's tangent frame and its direction to the eye
   */
  private double errorOf(
      MaterialBuilder material, double from, ToDoubleBiFunction<Matrix3d, Vector3dc> expected) {
    gltf.node("Ball").mesh(Shapes.sphere(RADIUS, 96), material);
    Snapshot picture =
        stage.environment((u, v) -> Rgba.grey(radiance(Compass.direction(u, v)))).show(gltf);
    int count = 100;
    double squares = 0;
    for (int i = 0; i < count; i++) {
      double out = RADIUS * (from + (0.97 - from) * Math.sqrt((i + 0.5) / count));
      int x = (int) (Stage.SIZE / 2.0 * (1 + out * Math.cos(2.4 * i)));
      int y = (int) (Stage.SIZE / 2.0 * (1 + out * Math.sin(2.4 * i)));
      Vector3d view =
          new Vector3d(
                  1 - (2 * x + 1.0) / Stage.SIZE, (2 * y + 1.0) / Stage.SIZE - 1, Stage.DISTANCE)
              .normalize();
      double radiance = expected.applyAsDouble(frameSeenAlong(view), view);
      double right = Rgba.grey(Math.min(radiance, 1)).toSrgb().green();
      squares += Math.pow(255 * (picture.pixel(x, y).green() - right), 2);
    }
    return Math.sqrt(squares / count);
  }

  /** Where the ray from the camera meets the ball, whose tangents run around Y. */
  private static Matrix3d frameSeenAlong(Vector3dc view) {
    double toNearest = Stage.DISTANCE * view.z();
    double halfChord =
        Math.sqrt(RADIUS * RADIUS + toNearest * toNearest - Stage.DISTANCE * Stage.DISTANCE);
    Vector3d normal =
        new Vector3d(0, 0, Stage.DISTANCE).fma(halfChord - toNearest, view).normalize();
    Vector3d tangent = new Vector3d(0, 1, 0).cross(normal).normalize();
    return new Matrix3d(tangent, normal.cross(tangent, new Vector3d()), normal);
  }
}
