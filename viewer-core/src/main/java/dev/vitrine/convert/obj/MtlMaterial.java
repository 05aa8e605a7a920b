package dev.vitrine.convert.obj;

import dev.vitrine.convert.bake.MapBaker;
import dev.vitrine.convert.mesh.Colors;
import dev.vitrine.convert.write.Material;
import dev.vitrine.convert.write.Material.Slot;
import dev.vitrine.convert.write.Texture;
import dev.vitrine.image.raster.Srgb;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A material as an MTL file states it, and what that means in glTF's terms. Blender gives several
 * fields a meaning of its own.
 */
final class MtlMaterial {
  /** The statements that hold one number or a colour. */
  static final List<String> NUMBERS =
      List.of(
          "kd", "ka", "ks", "ke", "ns", "ni", "d", "tr", "tf", "illum", "pr", "pm", "ps", "pc",
          "pcr", "aniso", "anisor");

  final String name;

  /** Three of each, by the statement in lower case. */
  final Map<String, double[]> numbers = new HashMap<>();

  /** By the statement in lower case, without "map_". */
  final Map<String, MtlMap> maps = new HashMap<>();

  private final boolean fromBlender;

  MtlMaterial(String name, boolean fromBlender) {
    this.name = name;
    this.fromBlender = fromBlender;
  }

  /** The material is complete once the baker has finished. */
  void applyTo(Material material, MapBaker baker) {
    material.color = color("kd", material.color, 1);
    material.emissive = color("ke", material.emissive, Float.MAX_VALUE);
    material.sheen = color("ps", material.sheen, 1);
    material.opacity = opacity();
    material.roughness = fraction("pr", roughnessOfHighlight(material.roughness));
    material.metallic =
        fraction("pm", fromBlender && number("illum", 0) == 3 ? fraction("ka", 0) : 0);
    material.transmission = fromBlender ? fraction("tf", 0) : 0;
    material.clearcoat = fraction("pc", 0);
    material.clearcoatRoughness = fraction("pcr", 0);
    material.anisotropy = fraction("aniso", 0);
    material.anisotropyRotation = (float) (2 * Math.PI * fraction("anisor", 0));
    // Most exporters write 0 or 1 for no index, which would take away all reflection.
    material.ior = number("ni", 0) > 1 ? (float) number("ni", 0) : material.ior;
    applyColorMaps(material);
    bakeOpacity(material, baker);
    bakeFinish(material, baker);
    bakeNormals(material, baker);
  }

  /**
   * Exporters write either end of both scales for a solid, and nobody saves a part to have it
   * invisible.
   */
  private float opacity() {
    float opacity = fraction("d", 1 - fraction("tr", 0));
    return opacity == 0 ? 1 : opacity;
  }

  private float roughnessOfHighlight(float fallback) {
    double exponent = Math.max(0, Math.min(number("ns", 0), 1000));
    if (fromBlender) {
      return numbers.containsKey("ns") ? (float) (1 - Math.sqrt(exponent / 1000)) : fallback;
    } else if (numbers.containsKey("ks")
        && isBlack(color("ks", new float[3], 1))
        && !maps.containsKey("ks")) {
      return 1;
    }
    // Blinn-Phong's exponent is 2 / α² - 2, where α is the square of the roughness.
    return numbers.containsKey("ns") ? (float) Math.pow(2 / (exponent + 2), 0.25) : fallback;
  }

  /** Exporters leave a colour black where a map stands in for it. */
  private void applyColorMaps(Material material) {
    place("kd", Slot.BASE_COLOR, material);
    place("ks", Slot.SPECULAR_COLOR, material);
    if (place("ke", Slot.EMISSIVE, material) && isBlack(material.emissive)) {
      material.emissive = new float[] {1, 1, 1};
    }
    if (place("ps", Slot.SHEEN_COLOR, material) && isBlack(material.sheen)) {
      material.sheen = new float[] {1, 1, 1};
    }
  }

  private void bakeOpacity(Material material, MapBaker baker) {
    MtlMap opacity = maps.get("d");
    if (opacity == null) {
      return;
    }
    MtlMap color = maps.get("kd");
    int plain =
        Colors.of(
            Srgb.encode(material.color[0]),
            Srgb.encode(material.color[1]),
            Srgb.encode(material.color[2]),
            1);
    boolean sameFile = color != null && color.texture().uri().equals(opacity.texture().uri());
    baker.bake(
        sameFile ? texturesOf(color, null) : texturesOf(color, opacity),
        sameFile
            ? new MtlRecipes.AsItIs()
            : new MtlRecipes.Opacity(opacity.channel(), color == null ? plain : Colors.NONE),
        baked -> {
          material.maps.put(Slot.BASE_COLOR, baked.texture());
          material.mapCoverage = baked.coverage();
        });
  }

  /** A map of the highlight's exponent is one of gloss, but Blender puts its roughness there. */
  private void bakeFinish(Material material, MapBaker baker) {
    MtlMap rough = maps.getOrDefault("pr", maps.get("ns"));
    MtlMap metal = maps.getOrDefault("pm", fromBlender ? maps.get("refl") : null);
    if (rough == null && metal == null) {
      return;
    }
    baker.bake(
        texturesOf(rough, metal),
        new MtlRecipes.Finish(
            rough == null ? null : rough.channel(),
            metal == null ? null : metal.channel(),
            !fromBlender && !maps.containsKey("pr"),
            rough == null ? material.roughness : 0,
            metal == null ? material.metallic : 0),
        baked -> material.maps.put(Slot.METALLIC_ROUGHNESS, baked.texture()));
  }

  private void bakeNormals(Material material, MapBaker baker) {
    MtlMap map = maps.getOrDefault("norm", maps.get("bump"));
    if (map == null) {
      return;
    }
    material.normalScale = map.bumpScale();
    if (!place("norm", Slot.NORMAL, material)) {
      baker.bake(
          List.of(map.texture()),
          new MtlRecipes.Bump(map.channel()),
          baked -> material.maps.put(Slot.NORMAL, baked.texture()));
    }
  }

  private boolean place(String statement, Slot slot, Material material) {
    MtlMap map = maps.get(statement);
    if (map != null) {
      material.maps.put(slot, map.texture());
    }
    return map != null;
  }

  /** Blender's colours are linear, and all others are as a colour picker shows them. */
  private float[] color(String statement, float[] fallback, float most) {
    double[] given = numbers.get(statement);
    if (given == null) {
      return fallback;
    }
    float[] color = new float[3];
    for (int i = 0; i < 3; i++) {
      double level = Math.max(0, Math.min(given[i], most));
      color[i] = (float) (fromBlender || level > 1 ? level : Srgb.decode(level));
    }
    return color;
  }

  private double number(String statement, double fallback) {
    double[] given = numbers.get(statement);
    return given == null ? fallback : given[0];
  }

  private float fraction(String statement, double fallback) {
    return (float) Math.max(0, Math.min(number(statement, fallback), 1));
  }

  private static boolean isBlack(float[] color) {
    return color[0] + color[1] + color[2] == 0;
  }

  private static List<Texture> texturesOf(@Nullable MtlMap first, @Nullable MtlMap second) {
    List<Texture> textures = new ArrayList<>();
    if (first != null) {
      textures.add(first.texture());
    }
    if (second != null) {
      textures.add(second.texture());
    }
    return textures;
  }
}
