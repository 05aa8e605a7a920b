package dev.vitrine.hlsl.tree;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** HLSL's built-in functions, apart from those that read textures. */
public enum Intrinsic {
  ABS(Rule.NUMBERS, 1),
  ACOS(Rule.REALS, 1),
  ALL(Rule.REDUCTION, 1),
  ANY(Rule.REDUCTION, 1),
  ASFLOAT(Rule.REINTERPRETATION, 1),
  ASIN(Rule.REALS, 1),
  ASINT(Rule.REINTERPRETATION, 1),
  ASUINT(Rule.REINTERPRETATION, 1),
  ATAN(Rule.REALS, 1),
  ATAN2(Rule.REALS, 2),
  CEIL(Rule.REALS, 1),
  CLAMP(Rule.NUMBERS, 3),
  CLIP(Rule.OWN, 1),
  COS(Rule.REALS, 1),
  COSH(Rule.REALS, 1),
  COUNTBITS(Rule.BITS, 1),
  CROSS(Rule.OWN, 2),
  D3DCOLORTOUBYTE4(Rule.OWN, 1),
  DDX(Rule.REALS, 1),
  DDY(Rule.REALS, 1),
  DEGREES(Rule.REALS, 1),
  DETERMINANT(Rule.OWN, 1),
  DISTANCE(Rule.MEASURE, 2),
  DOT(Rule.OWN, 2),
  DST(Rule.OWN, 2),
  EXP(Rule.REALS, 1),
  EXP2(Rule.REALS, 1),
  F16TOF32(Rule.OWN, 1),
  F32TOF16(Rule.OWN, 1),
  FACEFORWARD(Rule.VECTORS, 3),
  FIRSTBITHIGH(Rule.BITS, 1),
  FIRSTBITLOW(Rule.BITS, 1),
  FLOOR(Rule.REALS, 1),
  FMOD(Rule.REALS, 2),
  FRAC(Rule.REALS, 1),
  FREXP(Rule.SPLIT, 2),
  FWIDTH(Rule.REALS, 1),
  ISFINITE(Rule.TEST, 1),
  ISINF(Rule.TEST, 1),
  ISNAN(Rule.TEST, 1),
  LDEXP(Rule.REALS, 2),
  LENGTH(Rule.MEASURE, 1),
  LERP(Rule.REALS, 3),
  LIT(Rule.OWN, 3),
  LOG(Rule.REALS, 1),
  LOG10(Rule.REALS, 1),
  LOG2(Rule.REALS, 1),
  MAD(Rule.NUMBERS, 3),
  MAX(Rule.NUMBERS, 2),
  MIN(Rule.NUMBERS, 2),
  MODF(Rule.SPLIT, 2),
  MUL(Rule.OWN, 2),
  NORMALIZE(Rule.VECTORS, 1),
  POW(Rule.REALS, 2),
  RADIANS(Rule.REALS, 1),
  RCP(Rule.REALS, 1),
  REFLECT(Rule.VECTORS, 2),
  REFRACT(Rule.OWN, 3),
  REVERSEBITS(Rule.BITS, 1),
  ROUND(Rule.REALS, 1),
  RSQRT(Rule.REALS, 1),
  SATURATE(Rule.REALS, 1),
  SIGN(Rule.OWN, 1),
  SIN(Rule.REALS, 1),
  SINCOS(Rule.SPLIT, 3),
  SINH(Rule.REALS, 1),
  SMOOTHSTEP(Rule.REALS, 3),
  SQRT(Rule.REALS, 1),
  STEP(Rule.REALS, 2),
  TAN(Rule.REALS, 1),
  TANH(Rule.REALS, 1),
  TRANSPOSE(Rule.OWN, 1),
  TRUNC(Rule.REALS, 1);

  /** How the types of the arguments decide those of the parameters and the result. */
  public enum Rule {
    /** Component by component, on floats. */
    REALS,
    /** Component by component, on floats or integers. */
    NUMBERS,
    /** Component by component, on integers. */
    BITS,
    /** Floats to bools. */
    TEST,
    /** The same bits as another type. */
    REINTERPRETATION,
    /** Bools to one bool. */
    REDUCTION,
    /** Vectors to a vector. */
    VECTORS,
    /** Vectors to a scalar. */
    MEASURE,
    /** Floats in, and every other parameter out. */
    SPLIT,
    /** A rule of its own. */
    OWN
  }

  private final Rule rule;
  private final int arity;

  Intrinsic(Rule rule, int arity) {
    this.rule = rule;
    this.arity = arity;
  }

  public static @Nullable Intrinsic named(String name) {
    String plain =
        switch (name) {
          case "ddx_coarse", "ddx_fine" -> "ddx";
          case "ddy_coarse", "ddy_fine" -> "ddy";
          case "fma" -> "mad";
          default -> name;
        };
    for (Intrinsic intrinsic : values()) {
      if (intrinsic.name().length() == plain.length() && intrinsic.spelling().equals(plain)) {
        return intrinsic;
      }
    }
    return null;
  }

  public String spelling() {
    return this == D3DCOLORTOUBYTE4 ? "D3DCOLORtoUBYTE4" : name().toLowerCase(Locale.ROOT);
  }

  public Rule rule() {
    return rule;
  }

  public int arity() {
    return arity;
  }

  /** How many of its parameters, the first ones, are not out parameters. */
  public int inputs() {
    return rule == Rule.SPLIT ? 1 : arity;
  }

  public boolean isDerivative() {
    return this == DDX || this == DDY || this == FWIDTH;
  }
}
