package dev.vitrine.hlsl.glsl;

import dev.vitrine.hlsl.tree.Intrinsic;
import dev.vitrine.hlsl.type.Base;
import dev.vitrine.hlsl.type.Numeric;
import java.util.ArrayList;
import java.util.List;

/**
 * What each intrinsic on scalars and vectors is in GLSL: the name of a function that means the
 * same, an expression, or statements. In the last two, p0, p1 and p2 are the arguments, and $F, $I,
 * $U and $B are the float, int, uint and bool types of their length.
 */
final class Formulas {
  private Formulas() {}

  /** For one whose first argument has this base. */
  static List<String> of(Intrinsic intrinsic, Base base) {
    return switch (intrinsic) {
      case COUNTBITS -> countBits("p0");
      case FIRSTBITLOW ->
          then(List.of("$U none = $U($B(p0)) - 1u;"), countBits("~p0 & (p0 - 1u)"), " | none");
      case FIRSTBITHIGH -> highestBit(base);
      case REVERSEBITS ->
          List.of(
              "p0 = ((p0 >> 1) & 0x55555555u) | ((p0 & 0x55555555u) << 1);",
              "p0 = ((p0 >> 2) & 0x33333333u) | ((p0 & 0x33333333u) << 2);",
              "p0 = ((p0 >> 4) & 0x0F0F0F0Fu) | ((p0 & 0x0F0F0F0Fu) << 4);",
              "p0 = ((p0 >> 8) & 0x00FF00FFu) | ((p0 & 0x00FF00FFu) << 8);",
              "(p0 >> 16) | (p0 << 16)");
      // GLSL's is undefined unless the first edge is the lower, and HLSL's is often used reversed.
      case SMOOTHSTEP ->
          List.of("$F t = clamp((p2 - p0) / (p1 - p0), 0.0, 1.0);", "t * t * (3.0 - 2.0 * t)");
      default -> List.of(expression(intrinsic, base));
    };
  }

  private static String expression(Intrinsic intrinsic, Base base) {
    return switch (intrinsic) {
      case ABS -> base == Base.UINT ? "p0" : "abs";
      case ASFLOAT -> base.isReal() ? "p0" : base + "BitsToFloat";
      case ASINT -> base.isReal() ? "floatBitsToInt" : "$I(p0)";
      case ASUINT -> base.isReal() ? "floatBitsToUint" : "$U(p0)";
      case ATAN2 -> "atan";
      // GLSL's is undefined where the bounds are crossed.
      case CLAMP -> "min(max(p0, p1), p2)";
      case D3DCOLORTOUBYTE4 -> "ivec4(p0.zyxw * 255.001953)";
      case DDX -> "dFdx";
      // Direct3D's y runs down the screen.
      case DDY -> "-dFdy(p0)";
      case DST -> "vec4(1.0, p0.y * p1.y, p0.z, p1.w)";
      case F16TOF32 -> "unpackHalf2x16(p0).x";
      case F32TOF16 -> "packHalf2x16(vec2(p0, 0.0))";
      case FRAC -> "fract";
      case ISFINITE -> "$B(~floatBitsToUint(p0) & 0x7F800000u)";
      case LDEXP -> "p0 * exp2(p1)";
      case LERP -> "mix";
      case LIT -> "vec4(1.0, max(p0, 0.0), p0 < 0.0 || p1 < 0.0 ? 0.0 : pow(p1, p2), 1.0)";
      case LOG10 -> "log2(p0) * 0.30103";
      case MAD -> "p0 * p1 + p2";
      case RCP -> "1.0 / p0";
      case ROUND -> "roundEven";
      case RSQRT -> "inversesqrt";
      case SATURATE -> "clamp(p0, 0.0, 1.0)";
      case SIGN -> base == Base.UINT ? "$I($B(p0))" : "$I(sign(p0))";
      default -> intrinsic.spelling();
    };
  }

  /** The statements of an intrinsic with out parameters, and last its result if it has one. */
  static List<String> splitting(Intrinsic intrinsic) {
    return switch (intrinsic) {
      case SINCOS -> List.of("p1 = sin(p0);", "p2 = cos(p0);");
      case MODF -> List.of("p1 = trunc(p0);", "p0 - p1");
      default ->
          List.of(
              "$U bits = floatBitsToUint(p0);",
              "p1 = ($F((bits >> 23) & 255u) - 126.0) * $F($B(p0));",
              "uintBitsToFloat((bits & 0x807FFFFFu) | 0x3F000000u) * $F($B(p0))");
    };
  }

  private static List<String> countBits(String bits) {
    return List.of(
        "$U n = " + bits + ";",
        "n -= (n >> 1) & 0x55555555u;",
        "n = (n & 0x33333333u) + ((n >> 2) & 0x33333333u);",
        "((((n + (n >> 4)) & 0x0F0F0F0Fu) * 0x01010101u) >> 24)");
  }

  /** Of a negative int, the highest bit that is clear. */
  private static List<String> highestBit(Base base) {
    List<String> smear = new ArrayList<>();
    smear.add(base == Base.INT ? "$U m = $U(p0 ^ (p0 >> 31));" : "$U m = p0;");
    for (int shift = 1; shift < Integer.SIZE; shift *= 2) {
      smear.add("m |= m >> " + shift + ";");
    }
    List<String> lines = then(smear, countBits("m"), " - 1u");
    if (base == Base.INT) {
      lines.add("$I(" + lines.remove(lines.size() - 1) + ")");
    }
    return lines;
  }

  private static List<String> then(List<String> first, List<String> second, String ending) {
    List<String> lines = new ArrayList<>(first);
    lines.addAll(second);
    lines.add(lines.remove(lines.size() - 1) + ending);
    return lines;
  }

  static String withTypes(String line, int length) {
    return line.replace("$F", GlslTypes.numeric(Numeric.of(Base.FLOAT, length)))
        .replace("$I", GlslTypes.numeric(Numeric.of(Base.INT, length)))
        .replace("$U", GlslTypes.numeric(Numeric.of(Base.UINT, length)))
        .replace("$B", GlslTypes.numeric(Numeric.of(Base.BOOL, length)));
  }
}
