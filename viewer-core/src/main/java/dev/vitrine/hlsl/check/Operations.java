package dev.vitrine.hlsl.check;

import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.token.Operator;
import dev.vitrine.hlsl.token.Operator.Group;
import dev.vitrine.hlsl.tree.Expr;
import dev.vitrine.hlsl.type.Base;
import dev.vitrine.hlsl.type.Numeric;
import dev.vitrine.hlsl.type.Type;
import java.util.ArrayList;
import java.util.List;

/** Gives operators their types, and converts their operands. */
final class Operations {
  private Operations() {}

  static Expr unary(char symbol, Expr operand, Position at) {
    Numeric given = Conversions.numeric(operand, at);
    Numeric type = symbol == '!' ? given.with(Base.BOOL) : Conversions.arithmetic(given);
    if (symbol == '~') {
      requireIntegers("~", type, at);
    }
    Expr converted = Conversions.implicit(operand, type, at);
    return symbol == '+' ? converted : new Expr.Unary(type, symbol, converted);
  }

  static Expr binary(Operator operator, Expr left, Expr right, Position at) {
    Numeric type = operandType(operator, left, right, at);
    return new Expr.Binary(
        operator.group() == Group.COMPARISON ? type.with(Base.BOOL) : type,
        operator,
        Conversions.implicit(left, type, at),
        Conversions.implicit(right, type, at));
  }

  private static Numeric operandType(Operator operator, Expr left, Expr right, Position at) {
    Numeric first = Conversions.numeric(left, at);
    Numeric common = Conversions.common(first, Conversions.numeric(right, at), at);
    if (operator.group() == Group.BITS || operator.group() == Group.SHIFT) {
      requireIntegers(operator.symbol(), common, at);
    }
    if (operator.divides()
        && !common.base().isReal()
        && right instanceof Expr.Constant divisor
        && Folder.hasZero(divisor.components())) {
      throw at.error("This divides an integer by zero.");
    }
    return switch (operator.group()) {
      case LOGIC -> common.with(Base.BOOL);
      case SHIFT -> Conversions.arithmetic(common.with(first.base()));
      default -> Conversions.arithmetic(common);
    };
  }

  private static void requireIntegers(String symbol, Numeric type, Position at) {
    if (type.base().isReal()) {
      throw at.error(symbol + " takes integers, not " + type + ".");
    }
  }

  static Expr assign(Expr target, Expr value, Position at) {
    Selections.writable(target, at);
    return new Expr.Assign(target.type(), target, Conversions.implicit(value, target.type(), at));
  }

  static Expr update(
      Expr target, Operator operator, Expr value, Expr.Update.Style style, Position at) {
    Numeric stored = Conversions.numeric(Selections.writable(target, at), at);
    Numeric type = operandType(operator, target, value, at);
    Conversions.require(type, stored, at);
    return new Expr.Update(stored, target, operator, Conversions.implicit(value, type, at), style);
  }

  static Expr select(Expr condition, Expr whenTrue, Expr whenFalse, Position at) {
    Numeric test = Conversions.numeric(condition, at).with(Base.BOOL);
    Type type = whenTrue.type();
    if (type instanceof Numeric first) {
      Numeric values = Conversions.common(first, Conversions.numeric(whenFalse, at), at);
      type = test.size() == 1 ? values : Conversions.common(values, test, at);
    }
    TypeResolver.requireData(type, "The result of ?:", at);
    return new Expr.Select(
        type,
        test.size() > 1 && type instanceof Numeric shape
            ? Conversions.implicit(condition, shape.with(Base.BOOL), at)
            : Conversions.single(condition, Numeric.BOOL, at),
        Conversions.implicit(whenTrue, type, at),
        Conversions.implicit(whenFalse, type, at));
  }

  /** WebGL forbids void and arrays around a comma. A comma between statements is free of this. */
  static Expr sequence(Expr first, Expr second, Position at) {
    Conversions.numeric(first, at);
    return new Expr.Sequence(Conversions.numeric(second, at), first, second);
  }

  static Expr construct(Type type, List<Expr> parts, Position at) {
    TypeResolver.requireData(type, "A list of values", at);
    long given = size(parts, at);
    if (given != type.size()) {
      throw at.error(type + " needs " + type.size() + " numbers and is given " + given + ".");
    }
    if (given == 0) {
      return new Expr.Constant(type, new double[0]);
    }
    List<Expr> converted = new ArrayList<>();
    for (Expr part : parts) {
      boolean plain = type instanceof Numeric && part.type() instanceof Numeric;
      converted.add(
          plain
              ? Conversions.implicit(part, ((Numeric) part.type()).with(type.baseAt(0)), at)
              : part);
    }
    return new Expr.Construct(type, converted);
  }

  static long size(List<Expr> parts, Position at) {
    long size = 0;
    for (Expr part : parts) {
      TypeResolver.requireData(part.type(), "A list of values", at);
      size += part.type().size();
    }
    return size;
  }
}
