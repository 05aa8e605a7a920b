package dev.vitrine.hlsl.glsl;

import dev.vitrine.hlsl.type.Base;
import dev.vitrine.hlsl.type.Numeric;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes known numbers. */
final class Literals {
  private static final int FLOAT_DIGITS = 9;

  private Literals() {}

  /** A scalar, vector or matrix from flattened components. */
  static Code numeric(Numeric type, double[] components, int start) {
    if (type.size() == 1) {
      return new Code(type, scalar(type.base(), components[start]));
    }
    Numeric part = type.isGrid() ? type.row() : Numeric.scalar(type.base());
    List<Code> parts = new ArrayList<>();
    boolean uniform = !type.isGrid();
    for (int i = 0; i < type.size(); i += part.size()) {
      parts.add(numeric(part, components, start + i));
      uniform &= parts.get(parts.size() - 1).text().equals(parts.get(0).text());
    }
    return Code.call(type, GlslTypes.numeric(type), uniform ? List.of(parts.get(0)) : parts);
  }

  static Code filled(Numeric type, double value) {
    double[] components = new double[type.size()];
    Arrays.fill(components, value);
    return numeric(type, components, 0);
  }

  private static String scalar(Base base, double value) {
    String text =
        switch (base) {
          case BOOL -> value != 0 ? "true" : "false";
          case INT ->
              value == Integer.MIN_VALUE ? "-2147483647 - 1" : Integer.toString((int) value);
          case UINT -> (long) value + "u";
          default -> real((float) value);
        };
    return text.startsWith("-") ? "(" + text + ")" : text;
  }

  /** The fewest digits that read back as the value. TeaVM's Float.toString can be a bit off. */
  private static String real(float value) {
    if (!Float.isFinite(value)) {
      return "intBitsToFloat(" + Float.floatToIntBits(value) + ")";
    }
    String sign = Float.floatToIntBits(value) < 0 ? "-" : "";
    double size = Math.abs(value);
    if (size == 0) {
      return sign + "0.0";
    }
    int leading = (int) Math.floor(Math.log10(size));
    for (int exponent = leading; ; exponent--) {
      long digits = Math.round(size / Math.pow(10, exponent));
      if ((float) (digits * Math.pow(10, exponent)) == size || exponent == leading - FLOAT_DIGITS) {
        return sign + decimal(Long.toString(digits), exponent);
      }
    }
  }

  private static String decimal(String digits, int exponent) {
    int point = digits.length() + exponent;
    if (Math.abs(point) > FLOAT_DIGITS) {
      return digits + "e" + exponent;
    }
    if (exponent >= 0) {
      return digits + "0".repeat(exponent) + ".0";
    }
    return point > 0
        ? digits.substring(0, point) + "." + digits.substring(point)
        : "0." + "0".repeat(-point) + digits;
  }
}
