package dev.vitrine.hlsl.glsl;

import dev.vitrine.hlsl.token.Operator;
import dev.vitrine.hlsl.token.Operator.Group;
import dev.vitrine.hlsl.type.Base;
import dev.vitrine.hlsl.type.Numeric;
import dev.vitrine.hlsl.type.Type;
import java.util.ArrayList;
import java.util.List;

/** Writes operators so that they act component by component, as HLSL's all do. */
final class Operators {
  private final Helpers helpers;

  Operators(Helpers helpers) {
    this.helpers = helpers;
  }

  /** Whether GLSL's operator of the same symbol does the same to operands of this type. */
  static boolean isNative(Operator operator, Numeric operands) {
    return switch (operator) {
      case ADD, SUBTRACT, DIVIDE, BIT_AND, BIT_OR, BIT_XOR -> !GlslTypes.isArray(operands);
      case MULTIPLY -> !operands.isGrid();
      case REMAINDER -> operands.base() == Base.UINT && !operands.isGrid();
      default -> false;
    };
  }

  Code unary(char symbol, Code operand) {
    return helpers.byRows(
        "unary",
        operand.numeric(),
        List.of(operand),
        row -> {
          Code value = row.get(0);
          return symbol == '!' && value.type().size() > 1
              ? Code.call(value.type(), "not", value)
              : new Code(value.type(), "(" + symbol + value.text() + ")");
        });
  }

  /** HLSL evaluates both sides of && and ||, which matters if the right one {@code hasEffects}. */
  Code binary(Operator operator, Numeric result, Code left, Code right, boolean hasEffects) {
    if (isNative(operator, left.numeric())) {
      return Code.infix(result, left, operator.symbol(), right);
    }
    if (operator == Operator.MULTIPLY && result.base().isReal()) {
      return Code.call(result, "matrixCompMult", left, right);
    }
    if (result.isGrid()) {
      return helpers.byRows(
          "rows",
          result,
          List.of(left, right),
          row -> binary(operator, result.row(), row.get(0), row.get(1), false));
    }
    if (operator.group() == Group.COMPARISON && result.size() > 1) {
      return Code.call(result, comparison(operator), left, right);
    }
    if (operator.group() == Group.LOGIC && (result.size() > 1 || hasEffects)) {
      Numeric bits = result.with(Base.INT);
      String cast = GlslTypes.numeric(bits);
      Code combined =
          Code.infix(
              bits,
              Code.call(bits, cast, left),
              operator == Operator.AND ? "&" : "|",
              Code.call(bits, cast, right));
      return Code.call(result, GlslTypes.numeric(result), combined);
    }
    if (operator == Operator.REMAINDER) {
      return helpers.once(
          "remainder", List.of(left, right), p -> remainder(result, p.get(0), p.get(1)));
    }
    return Code.infix(
        result, left, operator.symbol(), operator.group() == Group.SHIFT ? lowBits(right) : right);
  }

  /** It has the sign of the dividend. GLSL's mod has the divisor's, and its % has none defined. */
  private static Code remainder(Numeric type, Code a, Code b) {
    Code quotient = Code.infix(type, a, "/", b);
    Code whole = type.base().isReal() ? Code.call(type, "trunc", quotient) : quotient;
    return Code.infix(type, a, "-", Code.infix(type, b, "*", whole));
  }

  /** Direct3D shifts by the low five bits, and GLSL leaves larger amounts undefined. */
  private static Code lowBits(Code amount) {
    Code mask = Literals.filled(Numeric.scalar(amount.numeric().base()), Integer.SIZE - 1);
    return Code.infix(amount.type(), amount, "&", mask);
  }

  private static String comparison(Operator operator) {
    return switch (operator) {
      case EQUAL -> "equal";
      case NOT_EQUAL -> "notEqual";
      case LESS -> "lessThan";
      case GREATER -> "greaterThan";
      case LESS_EQUAL -> "lessThanEqual";
      default -> "greaterThanEqual";
    };
  }

  /** HLSL evaluates both values, and WebGL's ?: takes neither structs nor arrays. */
  Code select(Code condition, Code whenTrue, Code whenFalse, boolean hasEffects) {
    Type type = whenTrue.type();
    List<Code> operands = List.of(condition, whenTrue, whenFalse);
    if (condition.type().size() > 1) {
      return helpers.byRows(
          "select",
          (Numeric) type,
          operands,
          row -> helpers.once("select", row, Operators::selectEach));
    }
    if (hasEffects || !(type instanceof Numeric) || GlslTypes.isArray(type)) {
      return helpers.call("select", type, operands, List.of("if (p0) return p1;", "return p2;"));
    }
    return ternary(condition, whenTrue, whenFalse);
  }

  private static Code selectEach(List<Code> operands) {
    Numeric type = operands.get(1).numeric();
    List<Code> components = new ArrayList<>();
    for (int i = 0; i < type.size(); i++) {
      components.add(
          ternary(
              operands.get(0).component(i),
              operands.get(1).component(i),
              operands.get(2).component(i)));
    }
    return Code.call(type, GlslTypes.numeric(type), components);
  }

  private static Code ternary(Code condition, Code whenTrue, Code whenFalse) {
    return new Code(
        whenTrue.type(),
        "(" + condition.text() + " ? " + whenTrue.text() + " : " + whenFalse.text() + ")");
  }
}
