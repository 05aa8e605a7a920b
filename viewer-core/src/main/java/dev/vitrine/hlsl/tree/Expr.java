package dev.vitrine.hlsl.tree;

import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.token.Operator;
import dev.vitrine.hlsl.type.Numeric;
import dev.vitrine.hlsl.type.Opaque;
import dev.vitrine.hlsl.type.Slot;
import dev.vitrine.hlsl.type.TextureType;
import dev.vitrine.hlsl.type.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A checked expression. Every conversion is explicit, so the operands of an operator have one type.
 * An argument for an out parameter is the exception: it is the place itself, whatever its type.
 */
public sealed interface Expr {
  Type type();

  /** The expressions directly within it. */
  default List<Expr> operands() {
    return List.of();
  }

  /**
   * Whether it matters that it is evaluated: it may change something, as any call of the program's
   * own may, or it takes derivatives, for which the neighbouring pixels must evaluate it too.
   */
  default boolean hasEffects() {
    for (Expr operand : operands()) {
      if (operand.hasEffects()) {
        return true;
      }
    }
    return false;
  }

  /** An expression that is taken to change something. */
  sealed interface Effect extends Expr {
    @Override
    default boolean hasEffects() {
      return true;
    }
  }

  /** An expression with one operand. */
  sealed interface Derived extends Expr {
    Expr base();

    @Override
    default List<Expr> operands() {
      return List.of(base());
    }
  }

  /** Its components are flattened, with 1 for true. */
  record Constant(Type type, double[] components) implements Expr {
    public static Constant of(Numeric scalar, double value) {
      return new Constant(scalar, new double[] {value});
    }
  }

  record Reference(Variable variable) implements Expr {
    @Override
    public Type type() {
      return variable.type();
    }
  }

  record Field(Expr base, Slot field) implements Derived {
    @Override
    public Type type() {
      return field.type();
    }
  }

  /** An element, a row or a component, of something that has more than one or is an array. */
  record Index(Type type, Expr base, Expr index) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(base, index);
    }
  }

  /** Components of a scalar, vector or matrix, counted row by row. Its base is no swizzle. */
  record Swizzle(Numeric type, Expr base, int[] components) implements Derived {
    /** Whether it draws on several rows of a matrix, which GLSL has no way to say. */
    public boolean spansRows() {
      Numeric whole = (Numeric) base.type();
      for (int component : components) {
        if (whole.isGrid() && component / whole.columns() != components[0] / whole.columns()) {
          return true;
        }
      }
      return false;
    }
  }

  record Convert(Type type, Expr base) implements Derived {}

  /** The operands flatten to exactly the components of the type. */
  record Construct(Type type, List<Expr> operands) implements Expr {}

  /** One of - ! and ~. */
  record Unary(Numeric type, char symbol, Expr base) implements Derived {}

  record Binary(Numeric type, Operator operator, Expr left, Expr right) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(left, right);
    }
  }

  /** The condition is one bool, or has the shape of the result. */
  record Select(Type type, Expr condition, Expr whenTrue, Expr whenFalse) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(condition, whenTrue, whenFalse);
    }
  }

  record Sequence(Type type, Expr first, Expr second) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(first, second);
    }
  }

  record Assign(Type type, Expr target, Expr value) implements Effect {}

  /** A compound assignment, ++ or --. The operation is done in the type of the value. */
  record Update(Numeric type, Expr target, Operator operator, Expr value, Style style)
      implements Effect {
    public enum Style {
      COMPOUND,
      PREFIX,
      POSTFIX
    }
  }

  /**
   * A call of a function or a method.
   *
   * @param operands one for each parameter, and then the textures and samplers within those that
   *     are structs
   * @param onCopy whether it is a method's, on something that cannot be written to
   */
  record Call(Type type, Routine routine, List<Expr> operands, boolean onCopy) implements Effect {}

  record BuiltIn(Type type, Intrinsic intrinsic, List<Expr> operands, Position position)
      implements Expr {
    @Override
    public boolean hasEffects() {
      return intrinsic.inputs() < operands.size()
          || intrinsic.isDerivative()
          || Expr.super.hasEffects();
    }
  }

  /**
   * A read of a texture.
   *
   * @param kind what it is read as, which a plain {@code sampler} leaves to the function
   * @param operands the coordinates, and then what the access needs
   * @param offset in texels
   */
  record Lookup(
      Numeric type,
      Access access,
      TextureType kind,
      Variable texture,
      @Nullable Variable sampler,
      List<Expr> operands,
      @Nullable Constant offset,
      Position position)
      implements Expr {
    @Override
    public boolean hasEffects() {
      return access.needsDerivatives() || Expr.super.hasEffects();
    }
  }

  /**
   * {@code GetDimensions}.
   *
   * @param targets one for each extent, and perhaps one more for the number of levels
   */
  record Measure(Variable texture, Expr level, List<Expr> targets) implements Effect {
    @Override
    public Type type() {
      return Opaque.VOID;
    }
  }
}
