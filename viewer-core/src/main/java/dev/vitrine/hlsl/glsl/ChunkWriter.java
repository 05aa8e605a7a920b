package dev.vitrine.hlsl.glsl;

import dev.vitrine.hlsl.output.Chunk;
import dev.vitrine.hlsl.output.Functions;
import dev.vitrine.hlsl.output.Stage;
import dev.vitrine.hlsl.output.Texture;
import dev.vitrine.hlsl.output.TextureSupply;
import dev.vitrine.hlsl.output.TextureUse;
import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.tree.Expr;
import dev.vitrine.hlsl.tree.Routine;
import dev.vitrine.hlsl.tree.Unit;
import dev.vitrine.hlsl.tree.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Writes all that a stage's entry reaches, in an order in which GLSL finds each name declared. */
final class ChunkWriter {
  private final Unit unit;
  private final Reflection reflection;
  private final UniformSupplies uniforms;
  private final Progress progress;
  private final Reach reach;
  private final GlslTypes types;
  private final Helpers helpers;
  private final Constructors constructors;
  private final ExpressionWriter expressions;
  private final Map<Variable, Code> initialValues = new HashMap<>();

  ChunkWriter(
      Unit unit,
      Reflection reflection,
      UniformSupplies uniforms,
      Function<Texture, TextureSupply> textures,
      Stage stage,
      Position start) {
    this.unit = unit;
    this.reflection = reflection;
    this.uniforms = uniforms;
    this.progress = new Progress(start);
    this.reach = new Reach(unit, stage, progress);
    this.types = new GlslTypes(progress);
    this.helpers = new Helpers(types, progress);
    this.constructors = new Constructors(types, helpers);
    this.expressions =
        new ExpressionWriter(
            progress,
            reach,
            uniforms,
            pair -> textures.apply(reflection.use(pair).texture()),
            types,
            helpers,
            constructors);
  }

  Reach reach() {
    return reach;
  }

  GlslTypes types() {
    return types;
  }

  Constructors constructors() {
    return constructors;
  }

  /** The entry goes last, and may call {@link Functions#INITIALIZE}. */
  Chunk finish(Lines entry, boolean needsTargetHeight) {
    Position start = progress.position();
    Lines functions = functions();
    Lines globals = uniforms.declarations(reach, types);
    List<TextureUse> textures = declareSamplers(globals);
    functions.add("void " + Functions.INITIALIZE + "() {", start);
    declareStatics(globals, functions);
    functions.add("}", start);

    Lines all = types.declarations();
    all.addAll(globals);
    all.addAll(helpers.declarations());
    all.addAll(functions);
    all.addAll(entry);
    return new Chunk(
        all.toText(), uniforms.readBy(reach), textures, reach.discards(), needsTargetHeight);
  }

  /** Works from a queue, since calls may go deeper than Java's own stack. */
  private Lines functions() {
    Map<Routine, Lines> written = new HashMap<>();
    while (true) {
      Reach.Instance function = reach.nextFunction();
      Variable variable = function == null ? reach.nextStatic() : null;
      if (function != null) {
        Lines lines = new StatementWriter(progress, reach, types, expressions).function(function);
        written
            .computeIfAbsent(function.definition().routine(), routine -> new Lines())
            .addAll(lines);
      } else if (variable != null) {
        progress.moveTo(variable.slot().position());
        Expr value = variable.initializer();
        initialValues.put(
            variable,
            value == null
                ? progress.count(constructors.zero(variable.type()))
                : expressions.write(value));
      } else {
        Lines ordered = new Lines();
        unit.definitions()
            .forEach(
                definition ->
                    ordered.addAll(written.getOrDefault(definition.routine(), new Lines())));
        return ordered;
      }
    }
  }

  private List<TextureUse> declareSamplers(Lines globals) {
    List<TextureUse> uses = new ArrayList<>();
    for (Reach.Pair pair : reach.pairs()) {
      TextureUse use = reflection.use(pair);
      boolean comparison = use.sampler() != null && use.sampler().comparison();
      String type = TextureWriter.samplerType(pair.kind(), comparison);
      globals.add("uniform highp " + type + " " + use.glslName() + ";", use.texture().position());
      uses.add(use);
    }
    return uses;
  }

  /** GLSL takes only constants as the initial values of globals. */
  private void declareStatics(Lines globals, Lines initialize) {
    for (Variable variable : unit.statics()) {
      Code value = initialValues.get(variable);
      if (value == null) {
        continue;
      }
      Position at = variable.slot().position();
      String declaration = types.name(variable.type()) + " " + Names.of(variable);
      if (variable.initializer() == null || variable.initializer() instanceof Expr.Constant) {
        globals.add(
            (variable.constant() == null ? "" : "const ")
                + declaration
                + " = "
                + value.bare()
                + ";",
            at);
      } else {
        globals.add(declaration + ";", at);
        initialize.add(Names.of(variable) + " = " + value.bare() + ";", at);
      }
    }
  }
}
