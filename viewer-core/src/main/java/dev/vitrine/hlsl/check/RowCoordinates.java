package dev.vitrine.hlsl.check;

import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.token.Operator;
import dev.vitrine.hlsl.tree.Access;
import dev.vitrine.hlsl.tree.Expr;
import dev.vitrine.hlsl.type.Base;
import dev.vitrine.hlsl.type.Numeric;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives the operands of a one-dimensional lookup the y that an image needs: its middle, or its
 * first row for a load.
 */
final class RowCoordinates {
  private static final double MIDDLE = 0.5;

  private RowCoordinates() {}

  static List<Expr> of(Access access, List<Expr> given, Position at) {
    List<Expr> operands = new ArrayList<>(given);
    Expr place = given.get(0);
    operands.set(
        0,
        switch (access) {
          case LOAD -> withY(place, 0, at);
          case PACKED_BIAS, PACKED_LEVEL -> withY(Selections.member(place, "xzw", at), MIDDLE, at);
          case PROJECTED ->
              Operations.binary(
                  Operator.MULTIPLY,
                  Selections.member(place, "xwzw", at),
                  constant(Base.FLOAT, 4, 1, MIDDLE),
                  at);
          default -> withY(place, MIDDLE, at);
        });
    for (int i = 1; access == Access.GRADIENT && i < operands.size(); i++) {
      operands.set(i, withY(given.get(i), 0, at));
    }
    return operands;
  }

  /** Puts a number in after the first component. The value is still evaluated once. */
  static Expr withY(Expr value, double y, Position at) {
    Base base = value.type().baseAt(0);
    int size = value.type().size() + 1;
    if (size == 2) {
      return new Expr.Construct(
          Numeric.vector(base, size), List.of(value, Expr.Constant.of(Numeric.scalar(base), y)));
    }
    Expr spread = Selections.member(value, "xxyz".substring(0, size), at);
    Expr masked = Operations.binary(Operator.MULTIPLY, spread, constant(base, size, 1, 0), at);
    return Operations.binary(Operator.ADD, masked, constant(base, size, 0, y), at);
  }

  private static Expr constant(Base base, int size, double others, double y) {
    Numeric type = Numeric.vector(base, size);
    return new Expr.Constant(type, Folder.generate(type, i -> i == 1 ? y : others));
  }
}
