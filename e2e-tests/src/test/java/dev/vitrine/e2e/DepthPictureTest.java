package dev.vitrine.e2e;

import static dev.vitrine.samples.Rgba.GREEN;
import static dev.vitrine.samples.Rgba.RED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.Stage;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.PrimitiveBuilder;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import org.junit.jupiter.api.Test;

class DepthPictureTest extends CardTest {

  private static void expectAllOver(Snapshot picture, Rgba linear) {
    for (int step = 0; step < 100; step++) {
      picture.expect(0.05 + step % 10 / 10.0, 0.05 + step / 10 / 10.0, linear.toSrgb());
    }
  }

  /** Seen from within a model that reaches 20 km, where one pair of planes could show neither. */
  @Test
  void claddingKeepsClearOfItsWallAmongThingsThatAreFarOff() {
    gltf.node("Cladding").at(0, 0, 0.005).scale(2).mesh(card, unlit(GREEN));
    card(unlit(RED)).scale(2);
    gltf.node("Sky").mesh(Shapes.cube(40_000), unlit(RED).doubleSided());
    expectAllOver(stage.lookFrom("20deg 80deg").show(gltf), GREEN);
  }

  @Test
  void whatIsNearTheEyeIsSeenThoughSomethingLiesFarBehindIt() {
    MeshBuilder both = gltf.mesh(card, unlit(GREEN));
    gltf.node("Near").at(0, 0, Stage.DISTANCE - 0.3).mesh(both);
    gltf.node("Far").at(0, 0, -7000).mesh(both);
    gltf.node("Between").mesh(card, unlit(RED));
    expectAllOver(stage.show(gltf), GREEN);
  }

  @Test
  void linesOnAFaceAreAsStrongAsLinesBeforeIt() {
    NodeBuilder face = card(unlit(Rgba.WHITE)).scale(2);
    MeshBuilder lines = gltf.mesh();
    lines
        .primitive()
        .positions(0, -1, 0, 0, 1, 0)
        .mode(PrimitiveBuilder.Mode.LINES)
        .material(unlit(Rgba.BLACK));
    gltf.node("Lines").mesh(lines);
    stage.lookFrom("50deg 70deg");
    double onTheFace = ink(stage.show(gltf));
    face.at(0, 0, -0.1);
    assertThat(onTheFace).isPositive().isCloseTo(ink(stage.show(gltf)), within(0.1));
  }

  private static double ink(Snapshot picture) {
    double sum = 0;
    for (int x = Stage.SIZE / 2 - 8; x < Stage.SIZE / 2 + 8; x++) {
      sum += 1 - picture.at((x + 0.5) / Stage.SIZE, 0.5).green();
    }
    return sum;
  }
}
