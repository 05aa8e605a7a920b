package dev.vitrine.effect.baked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "200, 200",
    "-0.015, -0.015",
    "1.f, 1",
    ".25F, 0.25",
    "+3e2, 300",
    "1.5E-20, 15e-21",
    "3e38, 3e38",
    "7u, 7"
  })
  void numbersComeBackAsJson(String written, String json) {
    assertThat(Decimals.parse(written))
        .isCloseTo(Double.parseDouble(json), within(Math.ulp(Double.parseDouble(json))));
    assertThat(Decimals.text(Decimals.parse(written))).isEqualTo(json);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", ".", "1e", "1.2.3", "one", "1e999", "NaN"})
  void anythingElseIsNoNumber(String text) {
    assertThat(Decimals.parse(text)).isNaN();
  }
}
