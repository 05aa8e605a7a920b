package dev.vitrine.effect.layer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.gpu.RenderState;
import dev.vitrine.gpu.RenderState.Blend;
import dev.vitrine.gpu.RenderState.Comparison;
import dev.vitrine.gpu.RenderState.Cull;
import dev.vitrine.gpu.RenderState.Depth;
import dev.vitrine.gpu.RenderState.Equation;
import dev.vitrine.gpu.RenderState.Factor;
import dev.vitrine.gpu.RenderState.Operation;
import dev.vitrine.gpu.RenderState.Rasterizer;
import dev.vitrine.gpu.RenderState.Stencil;
import dev.vitrine.gpu.RenderState.StencilOperation;
import dev.vitrine.material.RenderLayer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds a layer's numbers to what the engine reads them as. */
class LayerTest {
  private static RenderLayer layer(Map<String, String> settings) {
    List<Double> numbers = new Layer("Opaque", false).with(settings).numbers();
    float[] values = new float[RenderState.NUMBERS];
    for (int i = 0; i < values.length; i++) {
      values[i] = numbers.get(i).floatValue();
    }
    int order = numbers.get(values.length).intValue();
    return new RenderLayer(
        settings.getOrDefault("layer", ""), order, RenderState.fromNumbers(values));
  }

  @Test
  void presetsAreTheEnginesOwnLayers() {
    for (RenderLayer own :
        List.of(
            RenderLayer.OPAQUE,
            RenderLayer.ALPHA,
            RenderLayer.ADDITIVE,
            RenderLayer.GUI,
            RenderLayer.DEBUG)) {
      assertThat(layer(Map.of("layer", own.name()))).usingRecursiveComparison().isEqualTo(own);
    }
  }

  @Test
  void fieldsApplyAfterPresetsWhateverTheirOrderAndCase() {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("CULLMODE", "front");
    settings.put("depthBias", "2");
    settings.put("maxDepth", "0.5");
    settings.put("depthFunction", "Greater");
    settings.put("RT0BlendOperationAlpha", "ReverseSubstract");
    settings.put("colorWriteChannels", "Red Blue");
    settings.put("rasterizer", "None");
    settings.put("layer", "Additive");
    assertThat(layer(settings).state())
        .usingRecursiveComparison()
        .isEqualTo(
            new RenderState(
                new Rasterizer(Cull.FRONT, 2, 0),
                new Blend(
                    new Equation(Factor.ONE, Factor.ONE, Operation.ADD),
                    new Equation(Factor.ONE, Factor.ONE, Operation.REVERSE_SUBTRACT),
                    0b0101),
                new Depth(Comparison.GREATER, false, 0, 0.5f)));
  }

  @Test
  void aFieldSwitchesItsPartOnUnlessTheSwitchIsGiven() {
    assertThat(
            layer(Map.of("stencilPassOperation", "Replace", "stencilReference", "3"))
                .state()
                .stencil())
        .isEqualTo(
            new Stencil(
                Comparison.ALWAYS,
                3,
                255,
                255,
                StencilOperation.KEEP,
                StencilOperation.KEEP,
                StencilOperation.REPLACE));
    assertThat(
            layer(Map.of("stencilFunction", "Never", "stencilEnable", "false")).state().stencil())
        .isEqualTo(Stencil.NONE);
    assertThat(layer(Map.of("blend", "Additive", "blendEnable", "false")).state().blend())
        .isEqualTo(Blend.OPAQUE);
    assertThat(layer(Map.of("depthEnable", "false")).state().depth()).isEqualTo(Depth.NONE);
  }

  @Test
  void whatBlendsIsDrawnAfterTheOpaqueUnlessItHasAnOrder() {
    assertThat(layer(Map.of("destinationBlendColor", "One")).isSeeThrough()).isTrue();
    assertThat(layer(Map.of("destinationBlendColor", "One", "order", "-3")).order()).isEqualTo(-3);
  }

  @ParameterizedTest
  @CsvSource({
    "cull, Back, no setting cull",
    "blend, Screen, 'Opaque, AlphaBlend, Additive, Multiplicative or NonPremultiplied'",
    "stencilReference, 256, from 0 to 255",
    "colorWriteChannels, Red Pink, Green",
    "destinationBlendColor, SourceAlphaSaturate, InverseDestinationColor."
  })
  void aFaultSaysWhatIsTaken(String name, String value, String words) {
    assertThat(Layer.fault(name, value)).contains(words);
  }
}
