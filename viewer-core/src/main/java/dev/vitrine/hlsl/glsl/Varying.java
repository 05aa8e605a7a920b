package dev.vitrine.hlsl.glsl;

import dev.vitrine.hlsl.type.Base;
import dev.vitrine.hlsl.type.Numeric;
import dev.vitrine.hlsl.type.Symbol;

/** What the vertex shader's output and the pixel shader's input of one semantic share in GLSL. */
record Varying(Port output, Port input) {
  Varying {
    if (input.type().size() > output.type().size()) {
      throw input
          .position()
          .error(
              "The pixel shader reads "
                  + input.name()
                  + " as "
                  + input.type()
                  + ", but the vertex shader writes only "
                  + output.type()
                  + ".");
    }
    if (input.modifiers().contains("sample")) {
      throw input
          .position()
          .error("sample interpolation is not supported in WebGL 2. Use centroid.");
    }
  }

  /** The pixel shader's type and modifiers decide, as in Direct3D. A bool travels as an int. */
  Code variable() {
    Numeric type = input.type();
    return new Code(
        type.base() == Base.BOOL ? type.with(Base.INT) : type,
        "hlsl_" + Names.of(new Symbol(input.name(), 0)));
  }

  String declaration(String direction) {
    String interpolation =
        isFlat() ? "flat " : input.modifiers().contains("centroid") ? "centroid " : "";
    return interpolation
        + direction
        + " "
        + GlslTypes.numeric(variable().numeric())
        + " "
        + variable().text()
        + ";";
  }

  /**
   * GLSL ES has no noperspective. A value that is multiplied by w before it is interpolated, and
   * divided by w after, comes out linear on the screen.
   */
  boolean isScreenLinear() {
    return !isFlat() && input.modifiers().contains("noperspective");
  }

  private boolean isFlat() {
    return !input.type().base().isReal() || input.modifiers().contains("nointerpolation");
  }
}
