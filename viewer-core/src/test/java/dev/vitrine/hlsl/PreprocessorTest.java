package dev.vitrine.hlsl;

import static dev.vitrine.hlsl.Programs.errorOf;
import static dev.vitrine.hlsl.Programs.expectError;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.hlsl.source.Includes;
import dev.vitrine.hlsl.source.MappedText;
import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.source.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PreprocessorTest {
  private final Map<String, String> files = new HashMap<>();

  private MappedText preprocess(String text) {
    Includes includes =
        (path, from) -> files.containsKey(path) ? new Source(path, files.get(path)) : null;
    return HlslProgram.preprocess(
        List.of(new Source("main", text)), Map.of("GIVEN", "2 + 1"), includes);
  }

  /** In the tables, ¶ is a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      GIVEN * 2                                                   => 2 + 1 * 2
      `#define A B¶#define B 3¶A`                                 => 3
      `#define A A + 1¶A`                                         => A + 1
      `#define A B¶#define B A¶A B`                               => A B
      `#define F(x, y) y x¶F((1, 2), F(3, 4))`                    => 4 3 (1, 2)
      `#define F (x) x¶F(1)`                                      => ( x ) x (1)
      `#define F(x) x¶F + F(F)(1)`                                => F + F (1)
      `#define F(x) x¶#define G F¶G(1)`                           => 1
      `#define F() 1¶F()`                                         => 1
      `#define S(x) #x¶S(a  "b" GIVEN)`                           => "a \\"b\\" GIVEN"
      `#define J(a, b) a ## b¶J(GI, VEN) J(, x) J(y, ) J(GIVEN, 1)` => 2 + 1 x y GIVEN1
      `#define J(a, b, c) [a##b##c]¶J(1,,3) J(,,)`                => [ 13 ] [ ]
      `#define V(f, ...) f(__VA_ARGS__)¶V(g, 1, 2) V(h)`          => g ( 1, 2 ) h ( )
      `#define M -¶-M`                                            => - -
      `#define A 1 \\¶ 2¶A`                                       => 1 2
      `#define A 1¶A¶#undef A¶A`                                  => 1 A
      `a /* b¶ */ c // d \\¶ e¶f`                                 => a c f
      `#if 0¶ don't " @¶#bad¶#if 1 / 0¶#endif¶#elif GIVEN == 3¶b¶#elif 1¶c¶#else¶d¶#endif` => b
      `#ifdef GIVEN¶a¶#endif¶#ifndef GIVEN¶b¶#else¶c¶#endif`      => a c
      `#define F(a, b) b¶F(1,¶#if 0¶2¶#else¶3¶#endif¶)`           => 3
      `¶¶__LINE__ __FILE__`                                       => 3 "main"
      `#pragma warning(disable: 1)¶#¶x`                           => x
      """)
  void expandsAsCDoes(String source, String expected) {
    assertThat(preprocess(source.replace('¶', '\n')).text().strip().replace('\n', ' '))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 + 2 * 3 == 7",
        "10 - 3 - 2 == 5",
        "-7 / 2 == -3 && -7 % 2 == -1",
        "(1 << 4 | 0x0F ^ 010) == 23",
        "~0 < 0",
        "!UNKNOWN",
        "defined GIVEN && !defined(OTHER)",
        "1 || 1 / 0",
        "!(0 && 1 / 0)",
        "0 ? 1 / 0 : 2 >= 2",
        "true"
      })
  void evaluatesConditions(String condition) {
    assertThat(
            preprocess("#if " + condition + "\nyes\n#endif\n#if !(" + condition + ")\nno\n#endif")
                .text())
        .isEqualTo("yes\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      `#§error Too   dark`                => #error Too dark
      `#§if 1¶a`                          => has no #endif
      `#§endif`                           => has no #if
      `#if 0¶#else¶#§elif 1¶#endif`       => cannot follow #else
      `#if 1 §/ 0¶#endif`                 => divides by zero
      `#if §1.5¶#endif`                   => Expected an integer
      `#§inculde "a"`                     => no directive #inculde
      `#include §"absent"`                => no file "absent"
      `#define F(a) a¶§F(1, 2)`           => takes 1 and is given 2
      `#define F(a) a¶§F(1`               => no closing
      `#define J(a) a##+¶J(§x)`           => not one token
      `#define §J ## a`                   => cannot begin or end
      `a §/* b`                           => never closed
      """)
  void locatesErrors(String source, String words) {
    expectError(source.replace('¶', '\n'), words, this::preprocess);
  }

  @Test
  void mapsEachLineToItsFile() {
    files.put("once", "#pragma once\n#include <lib/inner>\n  outer");
    files.put("lib/inner", "#include \"once\"\ninner");
    MappedText text =
        preprocess("#include \"once\"\r\n#include \"once\"\r\nlast\r\n#line 40 \"other\"\nmoved");

    assertThat(text.text()).isEqualTo("inner\nouter\nlast\nmoved\n");
    assertThat(text.origins())
        .map(Position::toString)
        .containsExactly("lib/inner:2:1", "once:3:3", "main:3:1", "other:40:1");
    assertThat(text.origins())
        .map(Position::sourceLine)
        .containsExactly("inner", "  outer", "last", "moved");
    assertThat(text.origin(5)).isNull();
  }

  @Test
  void stopsAnIncludeCycle() {
    files.put("a", "#include \"b\"");
    files.put("b", "#include \"a\"");
    assertThat(errorOf(() -> preprocess("#include \"a\"")).problem())
        .contains("more than 32 deep", "#pragma once");
  }

  @Test
  void stopsIncludesThatMultiply() {
    for (int i = 0; i < 30; i++) {
      files.put("f" + i, ("#include \"f" + (i + 1) + "\"\n").repeat(3));
    }
    files.put("f30", "");
    assertThat(errorOf(() -> preprocess("#include \"f0\"")).problem())
        .contains("2000000 characters");
  }

  @Test
  void stopsMacrosThatMultiply() {
    StringBuilder source = new StringBuilder("#define M0\n");
    for (int i = 1; i <= 60; i++) {
      source.append("#define M%d M%d M%d\n".formatted(i, i - 1, i - 1));
    }
    expectError(source + "§M60", "2000000 characters", this::preprocess);
  }
}
