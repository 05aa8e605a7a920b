package dev.vitrine.effect.format;

import dev.vitrine.effect.baked.Baked;
import dev.vitrine.effect.baked.Decimals;
import dev.vitrine.effect.baked.Place;
import dev.vitrine.effect.baked.Words;
import dev.vitrine.hlsl.HlslProgram;
import dev.vitrine.hlsl.output.Sampler;
import dev.vitrine.hlsl.output.Supply;
import dev.vitrine.hlsl.output.Texture;
import dev.vitrine.hlsl.output.TextureUse;
import dev.vitrine.hlsl.output.Uniform;
import dev.vitrine.hlsl.source.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The parameters and textures of one variant: what its passes declare, as their metatags describe
 * it.
 */
final class Resources {
  static final String BLOCK = "EffectParameters";

  private static final List<String> MAPS =
      Words.of("BaseColorMap EmissiveMap NormalMap MetallicRoughnessMap OcclusionMap");
  private static final List<String> COLOR_MAPS = MAPS.subList(0, 2);
  private static final List<String> HINTS = List.of("Default", "Range", "Color", "Data");

  /** A texture with one of these in its name reads the base colour map. */
  private static final List<String> COLOR_WORDS = Words.of("color colour diffuse albedo base");

  private final Sources sources;
  private final boolean inGlsl;
  private final Map<String, Baked.Parameter> parameters = new LinkedHashMap<>();
  private final Map<String, Baked.Texture> textures = new LinkedHashMap<>();

  private record Placed(Tag tag, Place place) {}

  Resources(Sources sources, boolean inGlsl) {
    this.sources = sources;
    this.inGlsl = inGlsl;
  }

  /** Whether a tag is one of those that follow a declaration. */
  static boolean describes(Tag tag) {
    return tag.isAmong(HINTS)
        || MAPS.contains(tag.name())
        || EngineValues.named(tag.name()) != null;
  }

  List<Baked.Parameter> parameters() {
    return new ArrayList<>(parameters.values());
  }

  List<Baked.Texture> textures() {
    return new ArrayList<>(textures.values());
  }

  void add(HlslProgram program) {
    for (Uniform uniform : program.uniforms()) {
      if (supply(uniform) instanceof Supply.Block) {
        Baked.Parameter parameter = parameter(uniform);
        Baked.Parameter earlier = parameters.putIfAbsent(uniform.name(), parameter);
        if (earlier != null && !earlier.type().equals(parameter.type())) {
          throw placeOf(uniform.position())
              .invalid(
                  uniform.name()
                      + " is a "
                      + earlier.type()
                      + " in another pass. Declare it once, in the resource layout.");
        }
      }
    }
    program.textures().forEach(texture -> textures.putIfAbsent(texture.name(), texture(texture)));
  }

  Supply supply(Uniform uniform) {
    for (Placed placed : tagsOf(uniform.position())) {
      EngineValues.Value value = EngineValues.named(placed.tag().name());
      if (value != null) {
        String type =
            uniform.arrayLength() > 0 || uniform.name().contains(".") ? "" : uniform.type().hlsl();
        if (type.equals("float3x3") && value.type().equals("float4x4")) {
          return new Supply.Expression("mat3(" + value.glsl() + ")");
        }
        if (!type.equals(value.type())) {
          throw placed
              .place()
              .invalid(
                  placed.tag()
                      + " gives a "
                      + value.type()
                      + ". Declare "
                      + uniform.name()
                      + " as that.");
        }
        return new Supply.Expression(value.glsl());
      }
    }
    return new Supply.Block(BLOCK);
  }

  Baked.Reading reading(TextureUse use) {
    Texture texture = use.texture();
    Sampler sampler = use.sampler();
    if (texture.shape() != Texture.Shape.FLAT || !texture.component().equals("float")) {
      throw placeOf(texture.position())
          .unsupported(
              texture.name()
                  + " is a cube, volume, array or integer texture, which a viewer cannot fill. Use a Texture2D of floats.");
    }
    if (sampler != null && sampler.comparison()) {
      throw placeOf(sampler.position())
          .unsupported(
              sampler.name()
                  + " compares depths, and an effect has no depth texture. Use a SamplerState.");
    }
    Map<String, String> state = new HashMap<>();
    if (sampler != null) {
      sampler.state().forEach((key, value) -> state.put(Words.lower(key), Words.lower(value)));
    }
    String filter = state.getOrDefault("filter", "");
    boolean hard =
        filter.contains("mag_point") || filter.contains("mag_mip_point") || filter.equals("point");
    return new Baked.Reading(
        use.glslName(),
        texture.name(),
        !hard,
        wrap(state.get("addressu")),
        wrap(state.get("addressv")));
  }

  private static int wrap(@Nullable String mode) {
    return mode == null || mode.equals("wrap") ? 0 : mode.startsWith("mirror") ? 2 : 1;
  }

  private Baked.Parameter parameter(Uniform uniform) {
    int count =
        uniform.type().rows() * uniform.type().columns() * Math.max(uniform.arrayLength(), 1);
    List<Double> initial =
        uniform.initializer().isEmpty() ? Collections.nCopies(count, 0.0) : uniform.initializer();
    List<Double> range = List.of();
    boolean color = false;
    for (Placed placed : tagsOf(uniform.position())) {
      Tag tag = placed.tag();
      if (tag.is("Default")) {
        List<Double> given = numbers(placed);
        initial = given.size() == 1 ? Collections.nCopies(count, given.get(0)) : given;
        require(
            initial.size() == count,
            placed,
            "needs " + count + " numbers for " + uniform.name() + ", not " + given.size());
      } else if (tag.is("Range")) {
        range = numbers(placed);
        require(
            range.size() == 2 && range.get(0) < range.get(1),
            placed,
            "needs the least value and then the greatest, as in [Range(0, 1)]");
      } else {
        color = true;
        require(tag.is("Color"), placed, "is for a texture, and " + uniform.name() + " is none");
        require(
            uniform.type().component().equals("float") && (count == 3 || count == 4),
            placed,
            "is for a float3 or a float4");
      }
    }
    String type =
        (inGlsl ? uniform.type().glsl() : uniform.type().hlsl())
            + (uniform.arrayLength() > 0 ? "[" + uniform.arrayLength() + "]" : "");
    return new Baked.Parameter(
        uniform.name(),
        uniform.glslName(),
        type,
        uniform.type().component(),
        initial,
        range,
        color);
  }

  private Baked.Texture texture(Texture texture) {
    String map = MAPS.contains(texture.name()) ? texture.name() : null;
    for (String word : COLOR_WORDS) {
      map = map == null && Words.lower(texture.name()).contains(word) ? MAPS.get(0) : map;
    }
    boolean data = false;
    for (Placed placed : tagsOf(texture.position())) {
      Tag tag = placed.tag();
      require(
          tag.is("Data") || MAPS.contains(tag.name()),
          placed,
          "is for a value, and " + texture.name() + " is a texture");
      data |= tag.is("Data");
      map = tag.is("Data") ? null : tag.name();
    }
    return new Baked.Texture(
        texture.name(), map, !data && (map == null || COLOR_MAPS.contains(map)));
  }

  private static List<Double> numbers(Placed placed) {
    List<Double> numbers = new ArrayList<>();
    for (String word : placed.tag().arguments()) {
      require(
          !Double.isNaN(Decimals.parse(word)), placed, "takes numbers, and " + word + " is none");
      numbers.add(Decimals.parse(word));
    }
    return numbers;
  }

  private static void require(boolean sound, Placed placed, String problem) {
    if (!sound) {
      throw placed.place().invalid(placed.tag() + " " + problem + ".");
    }
  }

  /** A tag that follows a declaration which the preprocessor has left out is never asked for. */
  private List<Placed> tagsOf(Position declaration) {
    List<Placed> found = new ArrayList<>();
    Document document = sources.documentOf(declaration);
    if (document != null) {
      for (Tag tag : document.tags) {
        if (tag.follows(declaration.offset()) && describes(tag)) {
          found.add(new Placed(tag, document.placeOf(tag)));
        }
      }
    }
    return found;
  }

  private Place placeOf(Position position) {
    return sources.placeOf(position, Place.NOWHERE);
  }
}
