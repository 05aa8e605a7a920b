package dev.vitrine.effect.layer;

import dev.vitrine.effect.baked.Words;
import java.util.ArrayList;
import java.util.List;

/** Named groups of settings. Each stands for others, which may be presets too. */
final class Presets {
  /** In the order in which they apply. */
  static final List<String> KINDS = List.of("Layer", "Rasterizer", "Blend", "DepthStencil");

  /** A kind, a name, and then pairs of a setting and its value. */
  private static final List<String> ALL =
      List.of(
          "Layer Opaque: Order 0, Blend Opaque, DepthStencil Write",
          "Layer Skybox: Order 1, Blend Opaque, DepthStencil Read, CullMode None, MinDepth 1",
          "Layer Alpha: Order 2, Blend AlphaBlend, DepthStencil Read",
          "Layer Additive: Order 3, Blend Additive, DepthStencil Read",
          "Layer GUI: Order 4, Blend AlphaBlend, DepthStencil None, CullMode None",
          "Layer Debug: Order 5, Blend AlphaBlend, DepthStencil Read, CullMode None",
          "Rasterizer CullBack: FillMode Solid, CullMode Back",
          "Rasterizer CullFront: FillMode Solid, CullMode Front",
          "Rasterizer None: FillMode Solid, CullMode None",
          "Rasterizer WireframeCullBack: FillMode Wireframe, CullMode Back",
          "Rasterizer WireframeCullFront: FillMode Wireframe, CullMode Front",
          "Rasterizer WireframeCullNone: FillMode Wireframe, CullMode None",
          blend("Opaque", "One", "Zero", "One", "Zero"),
          blend("AlphaBlend", "One", "InverseSourceAlpha", "One", "InverseSourceAlpha"),
          blend("Additive", "One", "One", "One", "One"),
          blend("Multiplicative", "DestinationColor", "Zero", "Zero", "One"),
          blend(
              "NonPremultiplied", "SourceAlpha", "InverseSourceAlpha", "One", "InverseSourceAlpha"),
          "DepthStencil None: DepthEnable false, DepthWriteMask false",
          "DepthStencil Read: DepthEnable true, DepthWriteMask false",
          "DepthStencil Write: DepthEnable true, DepthWriteMask true");

  private Presets() {}

  static List<String> names(String kind) {
    List<String> names = new ArrayList<>();
    for (String preset : ALL) {
      if (preset.startsWith(kind + " ")) {
        names.add(Words.of(preset).get(1));
      }
    }
    return names;
  }

  /** Settings and their values in turn; none if there is no such preset. */
  static List<String> settings(String kind, String name) {
    for (String preset : ALL) {
      if (Words.lower(preset).startsWith(Words.lower(kind + " " + name + ":"))) {
        List<String> words = Words.of(preset);
        return words.subList(2, words.size());
      }
    }
    return List.of();
  }

  private static String blend(
      String name, String source, String destination, String sourceAlpha, String destinationAlpha) {
    return "Blend "
        + name
        + ": BlendOperationColor Add, BlendOperationAlpha Add"
        + (", SourceBlendColor " + source + ", DestinationBlendColor " + destination)
        + (", SourceBlendAlpha " + sourceAlpha + ", DestinationBlendAlpha " + destinationAlpha);
  }
}
