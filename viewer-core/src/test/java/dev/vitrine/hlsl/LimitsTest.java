package dev.vitrine.hlsl;

import static dev.vitrine.hlsl.Programs.VERTEX;
import static dev.vitrine.hlsl.Programs.errorOf;
import static dev.vitrine.hlsl.Programs.pass;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.hlsl.output.Pass;
import dev.vitrine.hlsl.source.HlslException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input that is far too deep or large meets a stated limit. */
class LimitsTest {
  private static String nested(
      String before, String open, String middle, String close, String after, int depth) {
    String body = before + open.repeat(depth) + middle + close.repeat(depth) + after;
    return "#define F(x) x\n"
        + VERTEX
        + "float4 PS() : SV_Target { int i = 1; int a[2];\n"
        + body.replace('¶', '\n')
        + "\nreturn 0; }";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ``        | (                  | i | )     | ;
      ``        | !                  | i | ``    | ;
      ``        | i +                | i | ``    | ;
      ``        | i =                | i | ``    | ;
      ``        | i ? i :            | i | ``    | ;
      ``        | (float)            | i | ``    | ;
      ``        | sin(               | i | )     | ;
      ``        | a[                 | i | ]     | ;
      ``        | ``                 | i | .x    | ;
      ``        | F(                 | i | )     | ;
      ``        | {                  | ; | }     | ``
      ``        | if (i) i++; else   | ; | ``    | ``
      ``        | while (i)          | ; | ``    | ``
      int x =   | {                  | 1 | }     | ;
      `#if `    | (                  | 1 | )     | ¶#endif
      """)
  void nestingWorksUpToItsLimit(
      String before, String open, String middle, String close, String after) {
    String spaced = open.isEmpty() ? "" : open + " ";
    Pass deep = pass(nested(before, spaced, middle, close, after, 120));
    HlslException error = errorOf(() -> pass(nested(before, spaced, middle, close, after, 3000)));

    assertThat(deep.pixel().glsl().text()).contains(Pass.PIXEL_ENTRY);
    assertThat(error.problem()).contains("more than 128 deep");
  }

  @Test
  void aLongChainOfCallsNeedsNoStack() {
    StringBuilder source = new StringBuilder(VERTEX + "float f0() { return 1; }");
    for (int i = 1; i <= 4000; i++) {
      source.append("float f%d() { return f%d(); }".formatted(i, i - 1));
    }
    Pass pass = pass(source + "float4 PS() : SV_Target { return f4000(); }");

    assertThat(pass.pixel().glsl().text()).contains("float h_f0()");
  }

  @Test
  void typesNestOnlySoDeep() {
    assertThat(errorOf(() -> pass("float a" + "[1]".repeat(9) + ";")).problem())
        .contains("at most 8 deep");
  }

  @Test
  void theOutputIsBounded() {
    String copies = "(int[16000])a;".repeat(200);
    String source = VERTEX + "float4 PS() : SV_Target { float a[16000];" + copies + "return 0; }";

    assertThat(errorOf(() -> pass(source)).problem()).contains("too large");
  }
}
