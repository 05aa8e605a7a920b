package dev.vitrine.page.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FiguresTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0 m",
    "2, 2 m",
    "1.23456, 1.235 m",
    "0.00012, 0.00012 m",
    "12000.4, 12000 m",
    "-0.5, -0.5 m"
  })
  void lengthsHaveFourDigits(double metres, String text) {
    assertThat(Figures.metres(metres)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"999, 999 bytes", "1500, 1.5 kB", "999999, 1 MB", "2.5e12, 2500 GB"})
  void sizesTakeTheLargestUnit(double bytes, String text) {
    assertThat(Figures.bytes(bytes)).isEqualTo(text);
  }

  @Test
  void countsAreGroupedAndAgreeWithTheirNoun() {
    assertThat(Figures.count(1234567, "node")).isEqualTo("1,234,567 nodes");
    assertThat(Figures.count(1, "node")).isEqualTo("1 node");
  }

  @Test
  void nothingIsWrittenAsMinusZero() {
    assertThat(Figures.fixed(-0.001, 1)).isEqualTo("0.0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "soon", "NaN", "Infinity"})
  void whatIsNoNumberGivesTheFallback(String text) {
    assertThat(Figures.parse(text, 7)).isEqualTo(7);
  }
}
