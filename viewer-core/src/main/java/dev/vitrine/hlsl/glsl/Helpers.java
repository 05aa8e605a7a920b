package dev.vitrine.hlsl.glsl;

import dev.vitrine.hlsl.tree.Direction;
import dev.vitrine.hlsl.type.Numeric;
import dev.vitrine.hlsl.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * The functions that stand in where GLSL has no expression for what HLSL means. Their parameters
 * evaluate each operand once and in order, so no statement ever has to be cut in two.
 */
final class Helpers {
  private final GlslTypes types;
  private final Progress progress;
  private final Map<String, String> names = new HashMap<>();
  private final Set<String> prototypes = new HashSet<>();
  private final Lines declarations = new Lines();

  Helpers(GlslTypes types, Progress progress) {
    this.types = types;
    this.progress = progress;
  }

  /** Each helper stands after those that it calls. */
  Lines declarations() {
    return declarations;
  }

  /** The helpers that call the program's own functions need those declared first. */
  void declareAhead(String prototype) {
    if (prototypes.add(prototype)) {
      declarations.add(prototype, progress.position());
    }
  }

  /** Builds an expression that may repeat its operands: in place if they allow it. */
  Code once(String purpose, List<Code> operands, Function<List<Code>, Code> build) {
    for (Code operand : operands) {
      if (!operand.isRepeatable()) {
        Code result = build.apply(parameters(operands));
        return call(purpose, result.type(), operands, List.of("return " + result.bare() + ";"));
      }
    }
    return build.apply(operands);
  }

  /** Applies a function of vectors to matrices row by row, and to anything else as it is. */
  Code byRows(String purpose, Numeric result, List<Code> operands, Function<List<Code>, Code> row) {
    if (!result.isGrid()) {
      return row.apply(operands).as(result);
    }
    return once(
        purpose,
        operands,
        matrices -> {
          List<Code> rows = new ArrayList<>();
          for (int i = 0; i < result.rows(); i++) {
            List<Code> parts = new ArrayList<>();
            for (Code matrix : matrices) {
              parts.add(matrix.row(i));
            }
            rows.add(row.apply(parts));
          }
          return Code.call(result, GlslTypes.numeric(result), rows);
        });
  }

  /** The names by which a helper's body knows these arguments. */
  static List<Code> parameters(List<Code> arguments) {
    List<Code> parameters = new ArrayList<>();
    for (Code argument : arguments) {
      parameters.add(parameter(parameters.size(), argument.type()));
    }
    return parameters;
  }

  static Code parameter(int index, Type type) {
    return new Code(type, "p" + index);
  }

  Code call(String purpose, Type result, List<Code> arguments, List<String> body) {
    return call(
        purpose, result, arguments, Collections.nCopies(arguments.size(), Direction.IN), body);
  }

  Code call(
      String purpose,
      Type result,
      List<Code> arguments,
      List<Direction> directions,
      List<String> body) {
    List<String> declared = new ArrayList<>();
    for (Code parameter : parameters(arguments)) {
      declared.add(types.parameter(directions.get(declared.size()), parameter));
    }
    String list = "(" + String.join(", ", declared) + ")";
    String key = types.name(result) + list + String.join("\n", body);
    progress.spend(key.length());
    String name = names.get(key);
    if (name == null) {
      name = "hlsl_" + purpose + "_" + names.size();
      names.put(key, name);
      declarations.addBlock(types.name(result) + " " + name + list, body, "}", progress.position());
    }
    return Code.call(result, name, arguments);
  }
}
