package dev.vitrine.hlsl.check;

import dev.vitrine.hlsl.source.Budget;
import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.token.Operator;
import dev.vitrine.hlsl.tree.Expr;
import dev.vitrine.hlsl.type.Base;
import dev.vitrine.hlsl.type.Numeric;
import dev.vitrine.hlsl.type.StructType;
import dev.vitrine.hlsl.type.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Computes what can be known before a shader runs, as flattened components. */
final class Folder {
  private final Budget budget =
      new Budget(8_000_000, "The constants up to here take too long to compute. Use fewer.");

  /** The expression as a constant if it is one, and else as it is. */
  Expr fold(Expr expression, Position at) {
    double[] value = valueOf(expression, at);
    return value == null ? expression : new Expr.Constant(expression.type(), value);
  }

  Expr.Constant require(Expr expression, String what, Position at) {
    if (fold(expression, at) instanceof Expr.Constant constant) {
      return constant;
    }
    throw at.error(what + " must be made of literals and static const values.");
  }

  int integer(Expr expression, String what, Position at) {
    return (int) require(Conversions.single(expression, Numeric.INT, at), what, at).components()[0];
  }

  private double @Nullable [] valueOf(Expr expression, Position at) {
    if (expression instanceof Expr.Constant constant) {
      return constant.components();
    }
    if (expression instanceof Expr.Reference reference) {
      Expr.Constant constant = reference.variable().constant();
      return constant == null ? null : constant.components();
    }
    List<double[]> operands = new ArrayList<>();
    for (Expr operand :
        expression instanceof Expr.Effect ? List.<Expr>of() : expression.operands()) {
      double[] value = valueOf(operand, at);
      if (value == null) {
        return null;
      }
      operands.add(value);
    }
    budget.spend(expression.type().size(), at);
    return operands.isEmpty() ? null : compute(expression, operands);
  }

  private static double @Nullable [] compute(Expr expression, List<double[]> operands) {
    Type type = expression.type();
    double[] first = operands.get(0);
    if (expression instanceof Expr.Convert conversion) {
      return convert(first, conversion.base().type(), type);
    }
    if (expression instanceof Expr.Construct) {
      return flatten(type, expression.operands(), operands);
    }
    if (expression instanceof Expr.Field field) {
      int start = ((StructType) field.base().type()).startOf(field.field());
      return Arrays.copyOfRange(first, start, start + type.size());
    }
    if (expression instanceof Expr.Index) {
      double start = operands.get(1)[0] * type.size();
      boolean inside = start >= 0 && start < first.length;
      return inside ? Arrays.copyOfRange(first, (int) start, (int) start + type.size()) : null;
    }
    if (expression instanceof Expr.Swizzle swizzle) {
      return generate(type, i -> first[swizzle.components()[i]]);
    }
    if (expression instanceof Expr.Unary unary) {
      return generate(type, i -> unary(unary.symbol(), unary.type().base(), first[i]));
    }
    if (expression instanceof Expr.Binary binary) {
      return binary(binary, first, operands.get(1));
    }
    if (expression instanceof Expr.Select) {
      return generate(type, i -> operands.get(first[i % first.length] != 0 ? 1 : 2)[i]);
    }
    return expression instanceof Expr.BuiltIn call ? IntrinsicFolder.fold(call, operands) : null;
  }

  static double[] convert(double[] value, Type from, Type to) {
    return generate(
        to,
        i -> {
          int source = value.length == 1 ? 0 : i;
          if (from instanceof Numeric a && to instanceof Numeric b && a.isGrid() && b.isMatrix()) {
            source = i / b.columns() * a.columns() + i % b.columns();
          }
          return to.baseAt(i).convert(value[source], from.baseAt(source));
        });
  }

  private static double[] flatten(Type type, List<Expr> parts, List<double[]> values) {
    double[] result = new double[type.size()];
    int next = 0;
    for (int part = 0; part < parts.size(); part++) {
      double[] value = values.get(part);
      for (int i = 0; i < value.length; i++, next++) {
        result[next] = type.baseAt(next).convert(value[i], parts.get(part).type().baseAt(i));
      }
    }
    return result;
  }

  private static double unary(char symbol, Base base, double value) {
    return switch (symbol) {
      case '!' -> 1 - value;
      case '~' -> base.wrap(~(long) value);
      default -> base.isReal() ? -value : base.wrap(-(long) value);
    };
  }

  private static double @Nullable [] binary(Expr.Binary binary, double[] a, double[] b) {
    Operator operator = binary.operator();
    if (binary.left().type().baseAt(0).isReal()) {
      return generate(binary.type(), i -> (float) operator.onReals(a[i], b[i]));
    }
    if (operator.divides() && hasZero(b)) {
      return null;
    }
    long mask = operator.group() == Operator.Group.SHIFT ? Integer.SIZE - 1 : -1;
    Base base = binary.type().base();
    return generate(
        binary.type(), i -> base.wrap(operator.onIntegers((long) a[i], (long) b[i] & mask)));
  }

  static boolean hasZero(double[] components) {
    for (double component : components) {
      if (component == 0) {
        return true;
      }
    }
    return false;
  }

  static double[] generate(Type type, IntToDoubleFunction component) {
    double[] result = new double[type.size()];
    for (int i = 0; i < result.length; i++) {
      result[i] = component.applyAsDouble(i);
    }
    return result;
  }
}
