package dev.vitrine.effect.link;

import static dev.vitrine.effect.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.effect.baked.Baked;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
  private static final Easing LINEAR = Easing.named("linear");

  private final Values values =
      new Values(
          List.of(
              new Baked.Parameter(
                  "Tint", "tint", "float4", "float", List.of(0.0, 0.0, 0.0, 0.0), List.of(), true),
              new Baked.Parameter(
                  "Count", "count", "uint", "uint", List.of(1.0), List.of(), false)));

  private Map<String, double[]> at(double now) {
    Map<String, double[]> changed = new HashMap<>();
    values.advance(now, changed::put);
    return changed;
  }

  @Test
  void defaultsAreToldOnce() {
    assertThat(at(0).get("count")).containsExactly(1);
    assertThat(at(1)).isEmpty();
  }

  @Test
  void aTweenRunsFromWhereTheValueIsAndEndsExactly() {
    values.set("Tint", json("[8, 4, 0]"), 100, 200, Easing.named("quad-in"));
    assertThat(at(200).get("tint")).containsExactly(2, 1, 0, 0.25);
    values.set("Tint", json("0.1"), 200, 100, LINEAR);
    assertThat(at(250).get("tint")[0]).isCloseTo(1.05, within(1e-9));
    assertThat(values.isMoving("Tint")).isTrue();
    assertThat(at(999).get("tint")).containsExactly(0.1, 0.1, 0.1, 0.1);
    assertThat(values.isMoving("Tint")).isFalse();
  }

  @Test
  void wholeNumbersMoveInSteps() {
    values.set("Count", json("5"), 0, 100, LINEAR);
    assertThat(at(40).get("count")).containsExactly(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Tnit | 1 | Name Tint or Count",
        "Tint | [1, 2] | 4 numbers, not 2",
        "Tint | {} | finite",
        "Count | -1 | from 0",
        "Count | 0.5 | whole"
      })
  void aValueThatDoesNotFitIsRefused(String name, String value, String words) {
    assertThatThrownBy(() -> values.set(name, json(value), 0, 0, LINEAR))
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sine", "quad", "cubic", "back", "elastic", "bounce"})
  void everyEasingGoesFromZeroToOneWithoutAJump(String curve) {
    for (String ends : List.of("-in", "-out", "-in-out")) {
      Easing easing = Easing.named(curve + ends);
      assertThat(easing.at(0)).isCloseTo(0, within(1e-9));
      assertThat(easing.at(1)).isCloseTo(1, within(1e-9));
      for (int i = 0; i < 1000; i++) {
        assertThat(easing.at((i + 1) / 1000.0)).isCloseTo(easing.at(i / 1000.0), within(0.02));
      }
    }
  }

  @Test
  void easingsHaveTheirShapes() {
    assertThat(Easing.named("cubic-out").at(0.5)).isEqualTo(0.875);
    assertThat(Easing.named("quad-in-out").at(0.25)).isEqualTo(0.125);
    assertThat(Easing.named("back-in").at(0.42)).isCloseTo(-0.1, within(1e-3));
    assertThat(Easing.named("bounce-out").at(1.5 / 2.75)).isCloseTo(0.75, within(1e-9));
    assertThatThrownBy(() -> Easing.named("quad")).hasMessageContaining("-in-out");
  }
}
