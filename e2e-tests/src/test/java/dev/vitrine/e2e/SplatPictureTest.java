package dev.vitrine.e2e;

import static dev.vitrine.samples.Rgba.BLACK;
import static dev.vitrine.samples.Rgba.BLUE;
import static dev.vitrine.samples.Rgba.GREEN;
import static dev.vitrine.samples.Rgba.RED;
import static dev.vitrine.samples.Rgba.WHITE;
import static dev.vitrine.samples.Rgba.grey;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.Stage;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import dev.vitrine.samples.Splat;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

/** KHR_gaussian_splatting's formulas. Colours are in sRGB, as splats have them. */
class SplatPictureTest extends CardTest {
  private static final double PIXEL = 2.0 / Stage.SIZE;

  private MeshBuilder cloud(Splat... splats) {
    MeshBuilder mesh = gltf.mesh();
    mesh.splats(splats);
    return mesh;
  }

  private void wall(Rgba color, double z) {
    gltf.node("Wall").at(0, 0, z).mesh(Shapes.plane(4, 4), unlit(color));
  }

  /** As good as even over the whole view. */
  private static Splat veil(double z, Rgba color) {
    return Splat.at(0, 0, z).size(30, 30, 0).color(color);
  }

  private static Rgba clamped(Rgba color) {
    return color.map(channel -> Math.max(0, Math.min(channel, 1)));
  }

  /** What degrees 1 to 3 are weighed by, from the specification's appendix. */
  private static double[] basis(double x, double y, double z) {
    double[] polynomials = {
      -y,
      z,
      -x,
      x * y,
      -y * z,
      3 * z * z - 1,
      -x * z,
      x * x - y * y,
      -y * (3 * x * x - y * y),
      x * y * z,
      -y * (5 * z * z - 1),
      z * (5 * z * z - 3),
      -x * (5 * z * z - 1),
      z * (x * x - y * y),
      -x * (x * x - 3 * y * y)
    };
    double[] sixteenths = {12, 12, 12, 60, 60, 5, 60, 15, 17.5, 420, 10.5, 7, 10.5, 105, 17.5};
    for (int i = 0; i < polynomials.length; i++) {
      polynomials[i] *= Math.sqrt(sixteenths[i] / (16 * Math.PI));
    }
    return polynomials;
  }

  @Test
  void aSplatIsAGaussianUnderItsOwnAndItsNodesTransform() {
    wall(BLACK, -1);
    Splat splat =
        Splat.at(0, 0, 0).size(0.2, 0.1, 0.01).rotate(30, 0, 0, 1).color(WHITE.withAlpha(0.8));
    gltf.node("Mirrored").mesh(cloud(splat)).scale(-2, 1, 1);
    stage.set("tone-mapping", "aces").set("exposure", "3");
    expectGaussian(stage.show(gltf));
    expectGaussian(stage.set("orthographic", "").redraw());
  }

  private static void expectGaussian(Snapshot picture) {
    for (int column = 8; column < Stage.SIZE; column += 10) {
      for (int row = 28; row < 70; row += 5) {
        double u = (column + 0.5) / Stage.SIZE;
        double v = (row + 0.5) / Stage.SIZE;
        Vector3d own =
            new Vector3d((2 * u - 1) / -2, 1 - 2 * v, 0)
                .rotateZ(Math.toRadians(-30))
                .div(0.2, 0.1, 1);
        if (Math.abs(own.length() - 3) > 10 * PIXEL) {
          picture.expect(
              u, v, grey(own.length() > 3 ? 0 : 0.8 * Math.exp(-own.lengthSquared() / 2)));
        }
      }
    }
  }

  @Test
  void harmonicsAreSummedAlongTheViewAndTurnWithTheNode() {
    Splat splat = Splat.at(0, 0, 0).size(30).color(grey(0.5));
    Vector3d view =
        new Vector3d(0, 0, -1).rotateAxis(Math.toRadians(-70), 2 / 3.0, -2 / 3.0, 1 / 3.0);
    double[] weights = basis(view.x, view.y, view.z);
    Vector3d sum = new Vector3d(0.5);
    for (int i = 1; i < 16; i++) {
      int degree = (int) Math.sqrt(i);
      Vector3d coefficient = new Vector3d(Math.sin(i), Math.cos(2 * i), Math.sin(5 * i)).mul(0.25);
      splat.harmonic(degree, i - degree * degree, coefficient.x, coefficient.y, coefficient.z);
      sum.fma(weights[i - 1], coefficient);
    }
    gltf.node("Turned").mesh(cloud(splat)).rotate(70, 2, -2, 1).scale(1, 2, 3);
    stage.show(gltf).expect(0.5, 0.5, clamped(Rgba.of(sum.x, sum.y, sum.z)));
  }

  @Test
  void cloudsBlendTogetherInSrgbAmongMeshesAndAfterALostContext() {
    wall(BLACK, -3);
    gltf.node("Outer").mesh(cloud(veil(1, RED.withAlpha(0.4)), veil(-1, BLUE)));
    gltf.node("Inner").mesh(cloud(veil(0, GREEN.withAlpha(0.6))));
    gltf.node("Between").at(1, 0, 0.5).mesh(card, unlit(WHITE));
    Rgba left = Rgba.of(0.4, 0.6 * 0.6, 0.6 * 0.4);
    stage.show(gltf).expect(0.25, 0.5, left).expect(0.75, 0.5, Rgba.of(1, 0.6, 0.6));
    stage.viewer().gl().loseContexts();
    stage.viewer().frames(2);
    stage.redraw().expect(0.25, 0.5, left);
    assertThat(stage.viewer().number("viewer.pick(24, 48).position.z")).isCloseTo(0, within(1e-3));
    stage.set("section-plane", "0 0 1 0.25").redraw().expect(0.75, 0.5, Rgba.of(0, 0.6, 0.4));
  }

  @Test
  void blendedMeshesLeaveSplatsInSrgbAndAreHiddenByTheirCores() {
    wall(BLACK, -3);
    Splat dot = Splat.at(0.5, 0, 2).size(0.15).color(GREEN);
    gltf.node("Cloud").mesh(cloud(veil(-1, WHITE.withAlpha(0.4)), dot));
    gltf.node("Film").at(1, 0, 0).mesh(card, unlit(RED.withAlpha(0.5)).blend());
    Rgba filmed = grey(0.4).toLinear().mix(RED, 0.5).toSrgb();
    stage
        .set("tone-mapping", "neutral")
        .show(gltf)
        .expect(0.25, 0.5, grey(0.4))
        .expect(0.75, 0.05, filmed)
        .expect(0.8125, 0.5, GREEN);
  }

  @Test
  void linearSplatsBlendInLinearLight() {
    wall(BLACK, -3);
    MeshBuilder mesh = gltf.mesh();
    mesh.splats(veil(0, RED.withAlpha(0.4)), veil(-1, grey(0.2)))
        .extension(Splat.EXTENSION, "colorSpace", "lin_rec709_display");
    gltf.node("Cloud").mesh(mesh);
    expectColumns(stage.set("tone-mapping", "aces").show(gltf), grey(0.2).mix(RED, 0.4));
  }
}
