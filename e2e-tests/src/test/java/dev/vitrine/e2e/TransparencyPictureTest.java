package dev.vitrine.e2e;

import static dev.vitrine.samples.Rgba.BLUE;
import static dev.vitrine.samples.Rgba.GREEN;
import static dev.vitrine.samples.Rgba.RED;

import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import org.junit.jupiter.api.Test;

/** Expected colours are the layers laid over one another, from the back, in linear light. */
class TransparencyPictureTest extends CardTest {

  private MaterialBuilder veil(Rgba color, double alpha) {
    return unlit(color.withAlpha(alpha)).blend();
  }

  private void blackRoom() {
    stage.skybox((u, v) -> Rgba.BLACK);
  }

  private static Rgba overBlack(double alpha, Rgba... fromTheBack) {
    Rgba color = Rgba.BLACK;
    for (Rgba layer : fromTheBack) {
      color = color.mix(layer, alpha);
    }
    return color;
  }

  /** Squares in one primitive, nearest first, which is the worst order to draw them in. */
  private void stack(MaterialBuilder material, Rgba... fromTheFront) {
    int count = fromTheFront.length;
    double[] positions = new double[count * 9];
    double[] colors = new double[count * 9];
    for (int i = 0; i < count; i++) {
      double z = -0.2 * i;
      System.arraycopy(new double[] {-4, -2, z, 4, -2, z, 0, 6, z}, 0, positions, i * 9, 9);
      for (int corner = 0; corner < 3; corner++) {
        double[] rgb = {fromTheFront[i].red(), fromTheFront[i].green(), fromTheFront[i].blue()};
        System.arraycopy(rgb, 0, colors, i * 9 + corner * 3, 3);
      }
    }
    MeshBuilder mesh = gltf.mesh();
    mesh.primitive().positions(positions).attribute("COLOR_0", "VEC3", colors).material(material);
    gltf.node("Stack").mesh(mesh);
  }

  @Test
  void aSolidModelThatIsMarkedAsBlendedHidesItsFarSide() {
    stack(veil(Rgba.WHITE, 1), GREEN, RED, RED, RED, RED, RED);
    expectColumns(stage.show(gltf), GREEN);
  }

  @Test
  void layersOfOneMeshBlendByDepthAndNotByTheirOrderInTheFile() {
    blackRoom();
    stack(veil(Rgba.WHITE, 0.5), RED, GREEN, BLUE, Rgba.WHITE);
    expectColumns(stage.show(gltf), overBlack(0.5, Rgba.WHITE, BLUE, GREEN, RED));
  }

  @Test
  void whatIsInsideStaysInsideFromEverySide() {
    blackRoom();
    gltf.node("Outer").mesh(Shapes.cube(2), veil(BLUE, 0.6));
    gltf.node("Inner").at(0, 0, 0.1).mesh(Shapes.cube(1), veil(RED, 0.6));
    expectColumns(stage.show(gltf), overBlack(0.6, RED, BLUE));
    expectColumns(stage.lookFrom("180deg 90deg").redraw(), overBlack(0.6, RED, BLUE));
  }

  @Test
  void panesThatCrossChangePlaces() {
    blackRoom();
    card(veil(RED, 0.7)).rotate(30, 0, 1, 0);
    card(veil(GREEN, 0.7)).rotate(-30, 0, 1, 0);
    expectColumns(stage.show(gltf), overBlack(0.7, GREEN, RED), overBlack(0.7, RED, GREEN));
  }

  @Test
  void aVeilInsideGlassShowsThroughIt() {
    blackRoom();
    gltf.node("Case")
        .mesh(
            Shapes.cube(2), dielectric(Rgba.WHITE, 0).khr("transmission", "transmissionFactor", 1));
    gltf.node("Veil").at(0, 0, 0.2).mesh(Shapes.cube(1), veil(RED, 0.5));
    expectColumns(stage.show(gltf), RED.times(0.5 * (1 - DIELECTRIC)));
  }
}
