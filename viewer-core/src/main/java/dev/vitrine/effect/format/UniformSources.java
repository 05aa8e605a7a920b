package dev.vitrine.effect.format;

import static java.util.Objects.requireNonNull;

import dev.vitrine.effect.baked.Baked;
import dev.vitrine.effect.baked.Decimals;
import dev.vitrine.effect.baked.Words;
import dev.vitrine.effect.format.Descriptions.Placed;
import dev.vitrine.hlsl.HlslProgram;
import dev.vitrine.hlsl.output.Supply;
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
 * Decides for each uniform of one variant whether the engine fills it, or it is a parameter of the
 * user's.
 */
final class UniformSources {
  static final String BLOCK = "EffectParameters";

  /** The buffer that Wave Engine 2 fills by the names of its members. */
  private static final String WAVE_MATRICES = "Matrices";

  private final Descriptions descriptions;
  private final boolean inGlsl;
  private final Map<String, Baked.Parameter> parameters = new LinkedHashMap<>();

  /** For the uniforms of the pass that was added last. */
  private final Map<String, Supply> supplies = new HashMap<>();

  UniformSources(Descriptions descriptions, boolean inGlsl) {
    this.descriptions = descriptions;
    this.inGlsl = inGlsl;
  }

  List<Baked.Parameter> parameters() {
    return new ArrayList<>(parameters.values());
  }

  /**
   * Takes the uniforms of the next pass.
   *
   * @param waveGlsl whether it is GLSL as Wave Engine 2 has it, whose matrices are in no buffer
   */
  void add(HlslProgram program, boolean waveGlsl) {
    for (Uniform uniform : program.uniforms()) {
      List<Placed> tags = descriptions.of(declarationsOf(uniform));
      Supply filled = tagged(uniform, tags);
      if (filled == null
          && tags.isEmpty()
          && uniform.initializer().isEmpty()
          && (waveGlsl || uniform.buffer().equals(WAVE_MATRICES))) {
        EngineValues.Value matrix =
            EngineValues.matrixNamed(uniform.name().substring(uniform.name().indexOf('.') + 1));
        filled = matrix == null ? null : matrix.supply(uniform);
      }
      supplies.put(uniform.name(), filled == null ? new Supply.Block(BLOCK) : filled);
      if (filled == null) {
        addParameter(uniform, tags);
      }
    }
  }

  Supply supply(Uniform uniform) {
    return requireNonNull(supplies.get(uniform.name()));
  }

  /** To be told of each uniform that a pass reads. */
  void noteRead(Uniform uniform) {
    descriptions.requireSound(declarationsOf(uniform));
    for (Placed placed : descriptions.of(declarationsOf(uniform))) {
      EngineValues.Value value = EngineValues.named(placed.tag().name());
      if (value != null && value.standIn() != null) {
        descriptions.warnOfStandIn(
            placed,
            uniform.name().substring(0, Words.endOfName(uniform.name(), 0)),
            value.standIn());
      }
    }
  }

  private static List<Position> declarationsOf(Uniform uniform) {
    return List.of(uniform.position(), uniform.fieldPosition());
  }

  /** Null unless a tag has the engine fill it. */
  private @Nullable Supply tagged(Uniform uniform, List<Placed> tags) {
    for (Placed placed : tags) {
      EngineValues.Value value = EngineValues.named(placed.tag().name());
      if (value != null) {
        Supply supply = value.supply(uniform);
        descriptions.check(
            supply != null,
            placed,
            "gives a " + value.type() + ". Declare " + uniform.name() + " as that");
        return supply == null ? new Supply.Zero() : supply;
      }
    }
    return null;
  }

  private void addParameter(Uniform uniform, List<Placed> tags) {
    Baked.Parameter parameter = parameter(uniform, tags);
    Baked.Parameter earlier = parameters.putIfAbsent(uniform.name(), parameter);
    if (earlier != null && !earlier.type().equals(parameter.type())) {
      throw descriptions
          .placeOf(uniform.position())
          .invalid(
              uniform.name()
                  + " is a "
                  + earlier.type()
                  + " in another pass. Declare it once, in the resource layout.");
    }
  }

  private Baked.Parameter parameter(Uniform uniform, List<Placed> tags) {
    int count =
        uniform.type().rows() * uniform.type().columns() * Math.max(uniform.arrayLength(), 1);
    List<Double> initial =
        uniform.initializer().isEmpty() ? Collections.nCopies(count, 0.0) : uniform.initializer();
    List<Double> range = List.of();
    boolean color = false;
    for (Placed placed : tags) {
      List<Double> given = numbers(placed);
      if (placed.tag().is("Default")) {
        List<Double> spread = given.size() == 1 ? Collections.nCopies(count, given.get(0)) : given;
        boolean sound =
            descriptions.check(
                spread.size() == count,
                placed,
                "needs " + count + " numbers for " + uniform.name() + ", not " + given.size());
        initial = sound ? spread : initial;
      } else if (placed.tag().is("Range")) {
        boolean sound =
            descriptions.check(
                given.size() == 2 && given.get(0) < given.get(1),
                placed,
                "needs the least value and then the greatest, as in [Range(0, 1)]");
        range = sound ? given : range;
      } else if (descriptions.check(
          placed.tag().is("Color"),
          placed,
          "is for a texture, and " + uniform.name() + " is none")) {
        color =
            descriptions.check(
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

  private List<Double> numbers(Placed placed) {
    List<Double> numbers = new ArrayList<>();
    for (String word : placed.tag().arguments()) {
      if (!descriptions.check(
          !Double.isNaN(Decimals.parse(word)), placed, "takes numbers, and " + word + " is none")) {
        return List.of();
      }
      numbers.add(Decimals.parse(word));
    }
    return numbers;
  }
}
