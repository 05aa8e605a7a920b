package dev.vitrine.hlsl.glsl;

import dev.vitrine.hlsl.type.Numeric;
import java.util.ArrayList;
import java.util.List;

/** Writes {@code mul}, {@code dot} and {@code transpose}. */
final class Products {
  private final Helpers helpers;
  private final Constructors constructors;

  Products(Helpers helpers, Constructors constructors) {
    this.helpers = helpers;
    this.constructors = constructors;
  }

  /** GLSL holds the transpose of each matrix, so the factors change places. */
  Code multiply(Numeric result, Code left, Code right, boolean hasEffects) {
    Numeric a = left.numeric();
    Numeric b = right.numeric();
    List<Code> factors = List.of(left, right);
    if (!a.base().isReal() || a.columns() == 1) {
      return helpers.once(
          "mul", factors, p -> sums(result, a.rows(), a.columns(), p.get(0), p.get(1)));
    }
    if (!a.isGrid() && !b.isGrid()) {
      return Code.call(result, "dot", left, right);
    }
    return hasEffects
        ? helpers.call("mul", result, factors, List.of("return p1 * p0;"))
        : Code.infix(result, factors.get(1), "*", factors.get(0));
  }

  Code dot(Numeric result, Code left, Code right) {
    if (result.base().isReal()) {
      return Code.call(result, "dot", left, right);
    }
    return helpers.once(
        "dot", List.of(left, right), p -> sums(result, 1, left.type().size(), p.get(0), p.get(1)));
  }

  Code transpose(Numeric result, Code matrix) {
    if (!result.isGrid()) {
      return matrix.as(result);
    }
    if (result.base().isReal()) {
      return Code.call(result, "transpose", matrix);
    }
    return helpers.once(
        "transpose",
        List.of(matrix),
        p -> {
          List<Code> cells = new ArrayList<>();
          for (int i = 0; i < result.size(); i++) {
            cells.add(
                p.get(0).component(i % result.columns() * result.rows() + i / result.columns()));
          }
          return constructors.assemble(result, cells);
        });
  }

  /** The product by its definition, for the types that GLSL has no matrices of. */
  private Code sums(Numeric result, int rows, int inner, Code left, Code right) {
    int columns = result.size() / rows;
    List<Code> cells = new ArrayList<>();
    for (int cell = 0; cell < result.size(); cell++) {
      List<String> terms = new ArrayList<>();
      for (int k = 0; k < inner; k++) {
        terms.add(
            left.component(cell / columns * inner + k).text()
                + " * "
                + right.component(k * columns + cell % columns).text());
      }
      cells.add(new Code(Numeric.scalar(result.base()), "(" + String.join(" + ", terms) + ")"));
    }
    return constructors.assemble(result, cells);
  }
}
