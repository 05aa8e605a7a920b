package dev.vitrine.hlsl.check;

import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.tree.Expr;
import dev.vitrine.hlsl.type.ArrayType;
import dev.vitrine.hlsl.type.Base;
import dev.vitrine.hlsl.type.Numeric;
import dev.vitrine.hlsl.type.Opaque;
import dev.vitrine.hlsl.type.TextureType;
import dev.vitrine.hlsl.type.Type;

/** HLSL's rules for which type becomes which, and at what price when an overload is chosen. */
final class Conversions {
  static final long IMPOSSIBLE = -1;

  // Each kind of conversion is worse than any number of the kinds before it.
  private static final long WIDENING = 1L << 8;
  private static final long WITHIN_KIND = 1L << 16;
  private static final long ACROSS_KINDS = 1L << 24;
  static final long SPLAT = 1L << 32;
  private static final long TRUNCATION = 1L << 40;

  private Conversions() {}

  static long cost(Type from, Type to) {
    if (from.equals(to)) {
      return 0;
    }
    if (from instanceof Numeric source && to instanceof Numeric target) {
      long shape = shapeCost(source, target);
      return shape == IMPOSSIBLE ? IMPOSSIBLE : shape + baseCost(source.base(), target.base());
    }
    if (from instanceof ArrayType source && to instanceof ArrayType target) {
      boolean alike = source.length() == target.length() && source.size() == target.size();
      return alike ? cost(source.element(), target.element()) : IMPOSSIBLE;
    }
    boolean textures =
        from instanceof TextureType source
            && to instanceof TextureType target
            && readAlike(source, target);
    boolean samplers =
        (from == Opaque.SAMPLER && isOldSampler(to))
            || (to == Opaque.SAMPLER && isOldSampler(from));
    return textures || samplers ? WIDENING : IMPOSSIBLE;
  }

  private static boolean isOldSampler(Type type) {
    return type instanceof TextureType texture && texture.combined();
  }

  private static boolean readAlike(TextureType a, TextureType b) {
    return a.shape() == b.shape()
        && a.combined() == b.combined()
        && a.oneRow() == b.oneRow()
        && a.texel().base().stored() == b.texel().base().stored();
  }

  private static long shapeCost(Numeric from, Numeric to) {
    if (from.rows() == to.rows() && from.columns() == to.columns()) {
      return from.form() == to.form() ? 0 : 1;
    }
    if (from.size() == 1) {
      return SPLAT;
    }
    if (from.isMatrix() && to.isMatrix()) {
      return from.rows() >= to.rows() && from.columns() >= to.columns() ? TRUNCATION : IMPOSSIBLE;
    }
    if (from.size() == to.size()) {
      return ACROSS_KINDS;
    }
    boolean shortens = !from.isGrid() && !to.isGrid() && from.size() > to.size();
    return shortens || to.size() == 1 ? TRUNCATION : IMPOSSIBLE;
  }

  private static long baseCost(Base from, Base to) {
    if (from == to) {
      return 0;
    }
    long unusual = to == Base.FLOAT || to == Base.INT ? 0 : 1;
    if (from.isReal() && to.isReal()) {
      return unusual + (to.compareTo(from) > 0 ? WIDENING : WITHIN_KIND);
    }
    return unusual + (from.isReal() || to.isReal() || to == Base.BOOL ? ACROSS_KINDS : WITHIN_KIND);
  }

  static void require(Type from, Type to, Position at) {
    if (cost(from, to) == IMPOSSIBLE) {
      throw at.error("Cannot convert " + from + " to " + to + ".");
    }
  }

  static Expr implicit(Expr value, Type to, Position at) {
    require(value.type(), to, at);
    return convert(value, to);
  }

  /** A cast may also fill anything from a scalar, and flatten structs and arrays. */
  static Expr cast(Expr value, Type to, Position at) {
    Type from = value.type();
    boolean aggregate = from.depth() > 0 || to.depth() > 0;
    boolean enough = (from instanceof Numeric && from.size() == 1) || from.size() >= to.size();
    return aggregate && enough && from.isData() && to.isData()
        ? convert(value, to)
        : implicit(value, to, at);
  }

  private static Expr convert(Expr value, Type to) {
    if (value.type().equals(to) || to.isResource()) {
      return value;
    }
    if (value instanceof Expr.Constant constant && to instanceof Numeric) {
      return new Expr.Constant(to, Folder.convert(constant.components(), value.type(), to));
    }
    return new Expr.Convert(to, value);
  }

  static Numeric numeric(Expr value, Position at) {
    if (value.type() instanceof Numeric numeric) {
      return numeric;
    }
    throw at.error("Expected a scalar, vector or matrix, not " + value.type() + ".");
  }

  /** The one component of a condition, index or length. */
  static Expr single(Expr value, Numeric to, Position at) {
    if (numeric(value, at).size() != 1) {
      String advice = to.base() == Base.BOOL ? " Use any() or all()." : "";
      throw at.error("Expected a single " + to + ", not " + value.type() + "." + advice);
    }
    return convert(value, to);
  }

  /** The type in which two operands meet: scalars spread, and the larger is cut to the smaller. */
  static Numeric common(Numeric a, Numeric b, Position at) {
    Base base = a.base().promotedWith(b.base());
    if (a.size() == 1 || b.size() == 1) {
      return (a.size() == 1 && b.form() != Numeric.Form.SCALAR ? b : a).with(base);
    }
    if (a.isMatrix() && b.isMatrix()) {
      return Numeric.matrix(base, Math.min(a.rows(), b.rows()), Math.min(a.columns(), b.columns()));
    }
    Numeric smaller = a.size() <= b.size() ? a : b;
    if (cost(a, smaller) == IMPOSSIBLE || cost(b, smaller) == IMPOSSIBLE) {
      throw at.error(a + " and " + b + " do not match. For a matrix product, use mul().");
    }
    return smaller.with(base);
  }

  /** Arithmetic takes a bool for an int. */
  static Numeric arithmetic(Numeric type) {
    return type.with(type.base().promotedWith(Base.INT));
  }

  static Numeric real(Numeric type) {
    return type.base().isReal() ? type : type.with(Base.FLOAT);
  }
}
