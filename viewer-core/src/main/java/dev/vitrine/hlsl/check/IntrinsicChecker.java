package dev.vitrine.hlsl.check;

import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.token.Operator;
import dev.vitrine.hlsl.tree.Direction;
import dev.vitrine.hlsl.tree.Expr;
import dev.vitrine.hlsl.tree.Intrinsic;
import dev.vitrine.hlsl.type.Base;
import dev.vitrine.hlsl.type.Numeric;
import dev.vitrine.hlsl.type.Opaque;
import dev.vitrine.hlsl.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Gives a call of an intrinsic its type, and converts its arguments. */
final class IntrinsicChecker {
  private static final Numeric FLOAT4 = Numeric.vector(Base.FLOAT, 4);

  private final Intrinsic intrinsic;
  private final List<Expr> arguments;
  private final Position at;

  private IntrinsicChecker(Intrinsic intrinsic, List<Expr> arguments, Position at) {
    this.intrinsic = intrinsic;
    this.arguments = arguments;
    this.at = at;
  }

  static Expr check(Intrinsic intrinsic, List<Expr> arguments, Position at) {
    requireCount(intrinsic.spelling(), intrinsic.arity(), intrinsic.arity(), arguments, at);
    return new IntrinsicChecker(intrinsic, arguments, at).byRule();
  }

  static void requireCount(String name, int least, int most, List<Expr> arguments, Position at) {
    if (arguments.size() < least || arguments.size() > most) {
      String count = least == most ? "" + least : least + " or " + most;
      throw at.error(
          name
              + " takes "
              + count
              + (most == 1 ? " argument" : " arguments")
              + ", not "
              + arguments.size()
              + ".");
    }
  }

  private Expr byRule() {
    if (intrinsic == Intrinsic.MUL) {
      return product();
    }
    Numeric common = common();
    Numeric real = Conversions.real(common);
    Numeric number = Conversions.arithmetic(common);
    return switch (intrinsic.rule()) {
      case REALS -> call(real, real);
      case NUMBERS -> call(number, number);
      case BITS -> bits(number);
      case TEST -> call(common.with(Base.BOOL), real);
      case REINTERPRETATION -> call(common.with(reinterpretedAs()), number);
      case REDUCTION -> call(Numeric.BOOL, common.with(Base.BOOL));
      case VECTORS -> call(vector(real), real);
      case MEASURE -> call(Numeric.scalar(real.base()), vector(real));
      case SPLIT -> call(intrinsic == Intrinsic.SINCOS ? Opaque.VOID : real, real);
      case OWN -> byOwnRule(real, number);
    };
  }

  private Expr byOwnRule(Numeric real, Numeric number) {
    Numeric scalar = Numeric.scalar(real.base());
    return switch (intrinsic) {
      case CLIP -> call(Opaque.VOID, real);
      case CROSS -> call(Numeric.vector(real.base(), 3), Numeric.vector(real.base(), 3));
      case D3DCOLORTOUBYTE4 -> call(FLOAT4.with(Base.INT), FLOAT4);
      case DETERMINANT ->
          call(scalar, matrix(real, real.rows() == real.columns(), "a square matrix"));
      case DOT -> call(Numeric.scalar(number.base()), vector(number));
      case DST -> call(FLOAT4, FLOAT4);
      case F16TOF32 -> call(real.with(Base.FLOAT), real.with(Base.UINT));
      case F32TOF16 -> call(real.with(Base.UINT), real);
      case LIT -> call(FLOAT4, Numeric.FLOAT);
      case REFRACT -> call(vector(real), List.of(real, real, scalar));
      case SIGN -> call(number.with(Base.INT), number);
      default -> {
        Numeric matrix = matrix(given(0), true, "a matrix");
        yield call(
            Numeric.matrix(
                matrix.base(), /* rows= */ matrix.columns(), /* columns= */ matrix.rows()),
            matrix);
      }
    };
  }

  private Expr bits(Numeric number) {
    Numeric type =
        intrinsic == Intrinsic.FIRSTBITHIGH && number.base() == Base.INT
            ? number
            : number.with(Base.UINT);
    return call(type, type);
  }

  private Base reinterpretedAs() {
    return switch (intrinsic) {
      case ASINT -> Base.INT;
      case ASUINT -> Base.UINT;
      default -> Base.FLOAT;
    };
  }

  /** A vector is a row on the left and a column on the right, and is cut to fit the other side. */
  private Expr product() {
    Numeric a = given(0);
    Numeric b = given(1);
    if (a.form() == Numeric.Form.SCALAR || b.form() == Numeric.Form.SCALAR) {
      return Operations.binary(Operator.MULTIPLY, arguments.get(0), arguments.get(1), at);
    }
    Base base = a.base().promotedWith(b.base()).promotedWith(Base.INT);
    int inner = Math.min(a.columns(), b.isMatrix() ? b.rows() : b.columns());
    Numeric vector = Numeric.vector(base, inner);
    Numeric left = a.isMatrix() ? Numeric.matrix(base, a.rows(), inner) : vector;
    Numeric right = b.isMatrix() ? Numeric.matrix(base, inner, b.columns()) : vector;
    Numeric result;
    if (a.isMatrix()) {
      result =
          b.isMatrix()
              ? Numeric.matrix(base, a.rows(), b.columns())
              : Numeric.vector(base, a.rows());
    } else {
      result = b.isMatrix() ? Numeric.vector(base, b.columns()) : Numeric.scalar(base);
    }
    return call(result, List.of(left, right));
  }

  private Numeric common() {
    Numeric common = given(0);
    for (int i = 1; i < intrinsic.inputs(); i++) {
      common = Conversions.common(common, given(i), at);
    }
    return common;
  }

  private Numeric given(int index) {
    return Conversions.numeric(arguments.get(index), at);
  }

  private Numeric vector(Numeric type) {
    if (type.isGrid()) {
      throw at.error(intrinsic.spelling() + " takes vectors, not " + type + ".");
    }
    return type;
  }

  private Numeric matrix(Numeric type, boolean suits, String wanted) {
    if (!type.isMatrix() || !suits) {
      throw at.error(intrinsic.spelling() + " takes " + wanted + ", not " + type + ".");
    }
    return type;
  }

  private Expr call(Type result, Numeric everyParameter) {
    return call(result, Collections.nCopies(arguments.size(), everyParameter));
  }

  private Expr call(Type result, List<Numeric> parameters) {
    List<Expr> operands = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Direction direction = i < intrinsic.inputs() ? Direction.IN : Direction.OUT;
      operands.add(Overloads.pass(arguments.get(i), direction, parameters.get(i), at));
    }
    return new Expr.BuiltIn(result, intrinsic, operands, at);
  }
}
