package dev.vitrine.e2e;

import static dev.vitrine.samples.Rgba.BLUE;
import static dev.vitrine.samples.Rgba.CLEAR;
import static dev.vitrine.samples.Rgba.GREEN;
import static dev.vitrine.samples.Rgba.RED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EffectLayerTest extends EffectTest {
  /** The effect paints (0.5, 0.25, 0, 0.5) on a card in front of one that is (0.2, 0.4, 0.6). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'Opaque' | 0.5 | 0.25 | 0",
        "'Alpha' | 0.6 | 0.45 | 0.3",
        "'Additive' | 0.7 | 0.65 | 0.6",
        "'Skybox' | 0.2 | 0.4 | 0.6",
        "{ blend: 'NonPremultiplied' } | 0.35 | 0.325 | 0.3",
        "{ blend: 'Multiplicative' } | 0.1 | 0.1 | 0",
        "{ blend: 'Additive', blendOperationColor: 'ReverseSubtract' } | 0 | 0.15 | 0.6",
        "{ colorWriteChannels: 'Red Alpha', order: 1 } | 0.5 | 0.4 | 0.6",
        "{ cullMode: 'Front' } | 0.2 | 0.4 | 0.6",
        "{ depthFunction: 'Greater', order: 1 } | 0.2 | 0.4 | 0.6",
        "{ depthWriteMask: false, order: -1 } | 0.2 | 0.4 | 0.6",
        "{ minDepth: 0.99 } | 0.2 | 0.4 | 0.6",
        "{ depthBias: 4000000 } | 0.2 | 0.4 | 0.6",
        "{ stencilFunction: 'Equal', stencilReference: 1 } | 0.2 | 0.4 | 0.6"
      })
  void aLayerDecidesHowAPassJoinsThePicture(String layer, double red, double green, double blue) {
    card(matte(Rgba.of(0.2, 0.4, 0.6)));
    card(unlit(RED)).at(0, 0, 0.1);
    stage.show(gltf);
    String options =
        "{ materials: ['Unlit'], parameters: { Paint: [0.5, 0.25, 0, 0.5] }, layer: "
            + layer
            + " }";
    expectColumns(wear("paint", options), Rgba.of(red, green, blue));
  }

  @Test
  void aStencilKeepsALaterPassOffAnEarlierOneInEveryFrame() {
    gltf.node("Square").mesh(Shapes.plane(0.8, 0.8), unlit(RED));
    stage.show(gltf);
    expectColumns(wear("outline", "{}"), BLUE, RED, BLUE);
    expectColumns(
        stage.set("scale", "0.25 0.25 0.25").redraw(),
        CLEAR,
        CLEAR,
        CLEAR,
        CLEAR,
        RED,
        CLEAR,
        CLEAR,
        CLEAR,
        CLEAR);
    expectAt(stage.redraw(), 0.15, 0, BLUE);
  }

  @Test
  void aColourMaskDoesNotOutlastItsFrame() {
    card(unlit(RED));
    stage.show(gltf);
    expectColumns(wear("paint", "{}"), GREEN);
    expectColumns(wear("paint", "{ layer: { colorWriteChannels: 'None' } }"), CLEAR);
    expectColumns(wear("paint", "{ parameters: { Tenths: [30, 0] } }"), CLEAR);
  }

  @Test
  void aWireframeDrawsTheEdgesThatAreNotCulled() {
    gltf.node("Square").mesh(Shapes.plane(1, 1), unlit(RED));
    stage.show(gltf);
    Snapshot edges = wear("paint", "{ layer: { rasterizer: 'WireframeCullBack' } }");
    expectAt(edges, 0.3, 0, CLEAR);
    // Four sides of 48 pixels and a diagonal of 68.
    assertThat(edges.pixels().mapToDouble(Rgba::alpha).sum()).isBetween(200.0, 300.0);
    assertThat(wear("paint", "{ layer: { rasterizer: 'WireframeCullFront' } }").pixels())
        .allMatch(pixel -> pixel.alpha() == 0);
  }
}
