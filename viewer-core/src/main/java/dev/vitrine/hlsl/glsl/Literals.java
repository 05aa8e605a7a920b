package dev.vitrine.hlsl.glsl;

import dev.vitrine.hlsl.type.Base;
import dev.vitrine.hlsl.type.Numeric;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes known numbers. */
final class Literals {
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

  private static String real(float value) {
    if (Float.isFinite(value)) {
      return Float.toString(value);
    }
    return "intBitsToFloat(" + Float.floatToIntBits(value) + ")";
  }
}
