package dev.vitrine.hlsl.glsl;

import dev.vitrine.hlsl.token.Operator;
import dev.vitrine.hlsl.tree.Direction;
import dev.vitrine.hlsl.tree.Expr;
import dev.vitrine.hlsl.tree.Intrinsic;
import dev.vitrine.hlsl.type.Base;
import dev.vitrine.hlsl.type.Numeric;
import dev.vitrine.hlsl.type.Opaque;
import dev.vitrine.hlsl.type.Type;
import java.util.ArrayList;
import java.util.List;

/** Writes calls of intrinsics, on matrices too. */
final class IntrinsicWriter {
  private final Helpers helpers;
  private final Operators operators;
  private final Products products;

  IntrinsicWriter(Helpers helpers, Operators operators, Products products) {
    this.helpers = helpers;
    this.operators = operators;
    this.products = products;
  }

  /** Every argument has its parameter's type, and those for out parameters are GLSL's lvalues. */
  Code write(Expr.BuiltIn call, List<Code> arguments) {
    Intrinsic intrinsic = call.intrinsic();
    Code first = arguments.get(0);
    if (intrinsic.rule() == Intrinsic.Rule.SPLIT) {
      return split(intrinsic, call.type(), arguments);
    }
    if (intrinsic == Intrinsic.CLIP) {
      return clip(first);
    }
    Numeric type = (Numeric) call.type();
    return switch (intrinsic) {
      case ALL, ANY -> reduce(intrinsic == Intrinsic.ALL, first);
      case MUL -> products.multiply(type, first, arguments.get(1), call.hasEffects());
      case DOT -> products.dot(type, first, arguments.get(1));
      case TRANSPOSE -> products.transpose(type, first);
      case DETERMINANT ->
          first.type().size() == 1 ? first.as(type) : Code.call(type, "determinant", first);
      case FMOD -> operators.binary(Operator.REMAINDER, type, first, arguments.get(1), false);
      case POW -> power(type, call.operands().get(1), arguments);
      case F16TOF32, F32TOF16 ->
          helpers.byRows(
              intrinsic.spelling(),
              type,
              arguments,
              row -> byComponents(intrinsic, type.base(), row.get(0)));
      default -> byRows(intrinsic, type, arguments);
    };
  }

  /** Direct3D's compiler multiplies out small whole powers, so they work on negative numbers. */
  private Code power(Numeric type, Expr exponent, List<Code> arguments) {
    for (int power = 2;
        power <= 5 && exponent instanceof Expr.Constant && !type.isGrid();
        power++) {
      if (arguments.get(1).text().equals(Literals.filled(type, power).text())) {
        String product = "p0" + " * p0".repeat(power - 1);
        return helpers.call(
            "pow", type, List.of(arguments.get(0)), List.of("return " + product + ";"));
      }
    }
    return byRows(Intrinsic.POW, type, arguments);
  }

  private Code byRows(Intrinsic intrinsic, Numeric type, List<Code> arguments) {
    return helpers.byRows(
        intrinsic.spelling(),
        type,
        arguments,
        row -> formula(intrinsic, type.isGrid() ? type.row() : type, row));
  }

  private Code byComponents(Intrinsic intrinsic, Base result, Code vector) {
    Numeric type = vector.numeric().with(result);
    return helpers.once(
        intrinsic.spelling(),
        List.of(vector),
        p -> {
          List<Code> components = new ArrayList<>();
          for (Code component : p.get(0).members()) {
            components.add(formula(intrinsic, Numeric.scalar(result), List.of(component)));
          }
          return Code.call(type, GlslTypes.numeric(type), components);
        });
  }

  private Code formula(Intrinsic intrinsic, Numeric type, List<Code> arguments) {
    Numeric given = arguments.get(0).numeric();
    List<String> formula = Formulas.of(intrinsic, given.base());
    if (formula.get(0).equals("p0")) {
      return arguments.get(0).as(type);
    }
    if (formula.size() == 1 && !formula.get(0).contains("p0")) {
      return Code.call(type, formula.get(0), arguments);
    }
    return helpers.call(intrinsic.spelling(), type, arguments, body(formula, given.size()));
  }

  private static List<String> body(List<String> formula, int length) {
    List<String> body = new ArrayList<>();
    for (String line : formula) {
      body.add(Formulas.withTypes(line.endsWith(";") ? line : "return " + line + ";", length));
    }
    return body;
  }

  private Code split(Intrinsic intrinsic, Type result, List<Code> arguments) {
    Numeric type = arguments.get(0).numeric();
    List<Direction> directions = directions(intrinsic);
    if (!type.isGrid()) {
      return helpers.call(
          intrinsic.spelling(),
          result,
          arguments,
          directions,
          body(Formulas.splitting(intrinsic), type.size()));
    }
    boolean returns = result != Opaque.VOID;
    List<String> body = new ArrayList<>();
    for (int i = 0; i < type.rows(); i++) {
      List<Code> row = new ArrayList<>();
      for (Code matrix : Helpers.parameters(arguments)) {
        row.add(matrix.row(i));
      }
      Code call = split(intrinsic, returns ? type.row() : result, row);
      body.add((returns ? row.get(0).text() + " = " : "") + call.text() + ";");
    }
    if (returns) {
      body.add("return p0;");
    }
    return helpers.call(intrinsic.spelling(), result, arguments, directions, body);
  }

  static List<Direction> directions(Intrinsic intrinsic) {
    List<Direction> directions = new ArrayList<>();
    for (int i = 0; i < intrinsic.arity(); i++) {
      directions.add(i < intrinsic.inputs() ? Direction.IN : Direction.OUT);
    }
    return directions;
  }

  private Code clip(Code value) {
    Numeric type = value.numeric();
    Code negative =
        operators.binary(
            Operator.LESS,
            type.with(Base.BOOL),
            Helpers.parameter(0, type),
            Literals.filled(type, 0),
            false);
    return helpers.call(
        "clip",
        Opaque.VOID,
        List.of(value),
        List.of("if (" + reduce(false, negative).bare() + ") discard;"));
  }

  private Code reduce(boolean all, Code bools) {
    String name = all ? "all" : "any";
    if (!bools.numeric().isGrid()) {
      return bools.type().size() == 1
          ? bools.as(Numeric.BOOL)
          : Code.call(Numeric.BOOL, name, bools);
    }
    return helpers.once(
        name,
        List.of(bools),
        p -> {
          List<String> rows = new ArrayList<>();
          p.get(0).members().forEach(row -> rows.add(reduce(all, row).text()));
          return new Code(Numeric.BOOL, "(" + String.join(all ? " && " : " || ", rows) + ")");
        });
  }
}
