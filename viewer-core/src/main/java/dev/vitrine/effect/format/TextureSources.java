package dev.vitrine.effect.format;

import static java.util.Objects.requireNonNull;

import dev.vitrine.effect.baked.Baked;
import dev.vitrine.effect.baked.Words;
import dev.vitrine.effect.format.Descriptions.Placed;
import dev.vitrine.hlsl.HlslProgram;
import dev.vitrine.hlsl.output.Sampler;
import dev.vitrine.hlsl.output.Texture;
import dev.vitrine.hlsl.output.TextureSupply;
import dev.vitrine.hlsl.output.TextureUse;
import dev.vitrine.hlsl.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decides for each texture of one variant whether the engine fills it, or an image or a map of the
 * material does.
 */
final class TextureSources {
  static final List<String> MAPS =
      List.of("BaseColorMap", "EmissiveMap", "NormalMap", "MetallicRoughnessMap", "OcclusionMap");
  private static final List<String> COLOR_MAPS = MAPS.subList(0, 2);

  /** What Evergine's standard effect calls the same maps. */
  private static final List<String> EVERGINE_MAPS =
      Words.of(
          "BaseColorTexture EmissiveTexture NormalTexture MetallicRoughnessTexture OcclusionTexture");

  /** A texture with one of these in its name reads the base colour map. */
  private static final List<String> COLOR_WORDS = Words.of("color colour diffuse albedo base");

  private final Descriptions descriptions;
  private final boolean forEvergine;
  private final Map<String, Baked.Texture> textures = new LinkedHashMap<>();

  /** For each of Direct3D 9's samplers, the texture that its {@code sampler_state} names. */
  private final Map<String, Texture> named = new HashMap<>();

  TextureSources(Descriptions descriptions, boolean forEvergine) {
    this.descriptions = descriptions;
    this.forEvergine = forEvergine;
  }

  /** Those that a user can give an image. */
  List<Baked.Texture> textures() {
    return new ArrayList<>(textures.values());
  }

  void add(HlslProgram program) {
    for (Sampler sampler : program.samplers()) {
      String name = new SamplerSettings(sampler).texture();
      program
          .textures()
          .forEach(
              texture -> {
                if (texture.name().equals(name)) {
                  named.put(sampler.name(), texture);
                }
              });
    }
    for (Texture texture : program.textures()) {
      if (engineTag(texture) == null && takesImage(texture)) {
        declare(texture);
      }
    }
  }

  /**
   * To be asked for each texture that a pass reads.
   *
   * @param encoded whether the pass decodes colours itself. A tag still says what a texture gives
   */
  TextureSupply supply(Texture texture, boolean encoded) {
    EngineTexture filled = filled(texture);
    if (filled != null) {
      return new TextureSupply.Computed(filled.function());
    }
    boolean converts = encoded && declare(texture).srgb() && tagsOf(texture).isEmpty();
    return converts ? new TextureSupply.Converted(ColorSpace.ENCODE) : new TextureSupply.Sampled();
  }

  /** GLSL reads a texture with functions of its own, so nothing can be computed in its place. */
  Baked.Reading readingInGlsl(TextureUse use) {
    Texture texture = use.texture();
    Placed tag = engineTag(texture);
    if (tag != null || !takesImage(texture)) {
      throw descriptions
          .placeOf(texture.position())
          .unsupported(
              texture.name()
                  + " can be read only by a pass in HLSL. GLSL reads a sampler2D or a samplerCube with an image or a map in it.");
    }
    return reading(use);
  }

  Baked.Reading reading(TextureUse use) {
    Sampler sampler = use.sampler();
    if (sampler != null && sampler.comparison()) {
      throw descriptions
          .placeOf(sampler.position())
          .unsupported(
              sampler.name() + " compares depths, and an image has none. Use a SamplerState.");
    }
    String name = declare(use.texture()).name();
    descriptions.requireSound(declarationsOf(use.texture()));
    SamplerSettings settings = new SamplerSettings(sampler);
    return new Baked.Reading(
        use.glslName(),
        name,
        settings.smooth(),
        settings.wrap("AddressU"),
        settings.wrap("AddressV"),
        use.texture().shape() == Texture.Shape.CUBE);
  }

  private static boolean takesImage(Texture texture) {
    return texture.component().equals("float")
        && (texture.shape() == Texture.Shape.FLAT || texture.shape() == Texture.Shape.CUBE);
  }

  /** Null for a texture that takes an image. */
  private @Nullable EngineTexture filled(Texture texture) {
    descriptions.requireSound(declarationsOf(texture));
    Placed placed = engineTag(texture);
    if (placed == null) {
      if (takesImage(texture)) {
        return null;
      }
      descriptions.warn(
          descriptions.placeOf(texture.position()),
          "The viewer cannot fill a volume, array or integer texture, so "
              + texture.name()
              + " is white.");
      return EngineTexture.WHITE;
    }
    EngineTexture filled = requireNonNull(EngineTexture.named(placed.tag().name()));
    if (filled.shape() != null && filled.shape() != texture.shape()) {
      String type = filled.shape() == Texture.Shape.CUBE ? "TextureCube" : "Texture2D";
      throw placed
          .place()
          .invalid(placed.tag() + " gives a " + type + ". Declare " + texture.name() + " as that.");
    }
    if (filled.standIn() != null) {
      descriptions.warnOfStandIn(placed, texture.name(), filled.standIn());
    }
    return filled;
  }

  private @Nullable Placed engineTag(Texture texture) {
    List<Placed> tags = tagsOf(texture);
    tags.removeIf(placed -> EngineTexture.named(placed.tag().name()) == null);
    return tags.isEmpty() ? null : tags.get(0);
  }

  private Baked.Texture declare(Texture texture) {
    return textures.computeIfAbsent(texture.name(), name -> describe(texture));
  }

  private Baked.Texture describe(Texture texture) {
    Texture source = named.get(texture.name());
    String map = source == null ? null : mapNamedLike(source.name());
    map = map == null ? mapNamedLike(texture.name()) : map;
    boolean data = false;
    for (Placed placed : tagsOf(texture)) {
      Tag tag = placed.tag();
      if (descriptions.check(
          tag.is("Data") || tag.isAmong(MAPS),
          placed,
          "is for a value, and " + texture.name() + " is a texture")) {
        data |= tag.is("Data");
        map = tag.is("Data") ? null : MAPS.get(Words.indexIn(MAPS, tag.name()));
      }
    }
    boolean srgb = !data && (map == null || COLOR_MAPS.contains(map));
    return new Baked.Texture(
        texture.name(),
        texture.shape() == Texture.Shape.CUBE ? null : map,
        srgb,
        source == null ? null : source.name());
  }

  private @Nullable String mapNamedLike(String name) {
    if (MAPS.contains(name)) {
      return name;
    }
    if (forEvergine && EVERGINE_MAPS.contains(name)) {
      return MAPS.get(EVERGINE_MAPS.indexOf(name));
    }
    if (forEvergine && name.endsWith("NormalTexture")) {
      return "NormalMap";
    }
    for (String word : COLOR_WORDS) {
      if (Words.lower(name).contains(word)) {
        return MAPS.get(0);
      }
    }
    return null;
  }

  private List<Placed> tagsOf(Texture texture) {
    return descriptions.of(declarationsOf(texture));
  }

  private List<Position> declarationsOf(Texture texture) {
    return List.of(named.getOrDefault(texture.name(), texture).position(), texture.position());
  }
}
