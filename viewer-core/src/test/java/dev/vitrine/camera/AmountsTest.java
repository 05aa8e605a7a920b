package dev.vitrine.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AmountsTest {
  @ParameterizedTest
  @CsvSource({
    "2, 2",
    "-1.5m, -1.5",
    "+.5rad, 0.5",
    "25cm, 0.25",
    "3mm, 0.003",
    "1e3m, 1000",
    "25E-2, 0.25",
    "180deg, 3.14159265359",
    "50%, 5",
    "calc(100% + 5cm), 10.05",
    "calc(1m + 2 * 3m), 7",
    "calc((1m + 2m) * 3), 9",
    "calc(2 * 50% - 8m / 4), 8"
  })
  void unitsSharesAndSumsAreRead(String text, double expected) {
    assertThat(Amounts.parse(text, 1)[0].resolve(10, Double.NaN)).isCloseTo(expected, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "auto",
        "far",
        ".",
        "-",
        "3miles",
        "1e999",
        "NaN",
        "calc(1m / 0)",
        "calc(1m +",
        "calc()"
      })
  void nonsenseIsAuto(String text) {
    assertThat(Amounts.parse(text, 1)).containsExactly(Amount.AUTO);
  }

  @Test
  void aBadOrMissingValueSpoilsOnlyItself() {
    assertThat(Amounts.parse("  1m oops\tcalc(1m + 2m)", 4))
        .extracting(amount -> amount.resolve(0, -1))
        .containsExactly(1.0, -1.0, 3.0, -1.0);
  }

  @Test
  void endlessNestingTakesNoStack() {
    assertThat(Amounts.number("(".repeat(1_000_000), 4)).isEqualTo(4);
  }
}
