package dev.vitrine.effect.format;

import dev.vitrine.effect.baked.Baked;
import dev.vitrine.effect.baked.Words;
import dev.vitrine.hlsl.source.Source;
import java.util.List;
import java.util.function.Predicate;

/**
 * Which colours a pass has in sRGB's encoding, where the viewer's are linear. Evergine hands an
 * effect its colours as they are stored, and has it encode its own under {@code GAMMA_COLORSPACE}.
 * No tag says what an effect then does, so its code is read.
 */
record ColorSpace(boolean encodedTextures, boolean encodedVertexColors, boolean encodedOutput) {
  static final String MACRO = "GAMMA_COLORSPACE";
  static final ColorSpace LINEAR = new ColorSpace(false, false, false);

  /** Functions of a vec4 in values.glsl. */
  static final String ENCODE = "vitrine_encodeColor";

  static final String DECODE = "vitrine_decodeColor";

  private static final List<String> EXPONENTS = List.of("2.2", "2.4");

  /**
   * Reads a pass of an effect that knows of the macro.
   *
   * @param stages the pass as it is written for linear colours
   */
  static ColorSpace of(List<Source> code, Baked.Stages stages, boolean gammaChosen) {
    boolean decodes = any(stages.pixel(), ColorSpace::decodes);
    for (Source source : code) {
      decodes |= !gammaChosen && hasCodeForLinearTargets(source.text());
    }
    return new ColorSpace(
        decodes,
        decodes || any(stages.vertex(), ColorSpace::decodes),
        gammaChosen && any(stages.pixel(), ColorSpace::encodes));
  }

  /** Whether some condition holds only without the macro. */
  private static boolean hasCodeForLinearTargets(String text) {
    for (int at = text.indexOf(MACRO); at >= 0; at = text.indexOf(MACRO, at + 1)) {
      String before = String.join("", Words.of(text.substring(text.lastIndexOf('\n', at) + 1, at)));
      boolean negated =
          before.endsWith("!") || before.endsWith("!defined") || before.endsWith("ifndef");
      if (before.startsWith("#") && negated != text.startsWith(MACRO + "_OFF", at)) {
        return true;
      }
    }
    return false;
  }

  private static boolean decodes(String glsl) {
    return glsl.contains("tolinear") || raises(glsl, "(") || raises(glsl, ", ");
  }

  private static boolean encodes(String glsl) {
    return glsl.contains("togamma")
        || glsl.contains("tosrgb")
        || raises(glsl, "/ ")
        || (glsl.contains("pow(") && glsl.contains("0.454"));
  }

  private static boolean raises(String glsl, String beforeExponent) {
    for (String exponent : EXPONENTS) {
      if (glsl.contains("pow(") && glsl.contains(beforeExponent + exponent + ")")) {
        return true;
      }
    }
    return false;
  }

  private static boolean any(List<Baked.Line> lines, Predicate<String> test) {
    for (Baked.Line line : lines) {
      if (test.test(Words.lower(line.glsl()))) {
        return true;
      }
    }
    return false;
  }
}
