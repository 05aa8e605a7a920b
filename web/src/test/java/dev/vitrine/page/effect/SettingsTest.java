package dev.vitrine.page.effect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.page.link.ListParameter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SettingsTest {
  private final Settings settings =
      Settings.of(ListParameter.parse("Amount/0.25 Edge/1/0.5/0 Look/ROUGH"));
  private final Map<String, List<String>> choices = Map.of("Look", List.of("SMOOTH", "ROUGH"));

  private static Map<String, double[]> defaults(double amount) {
    return Map.of("Amount", new double[] {amount}, "Edge", new double[3]);
  }

  @Test
  void writesWhatItHasRead() {
    assertThat(settings.directives).isEqualTo(Map.of("Look", "ROUGH"));
    assertThat(settings.rows())
        .isEqualTo(ListParameter.parse("Amount/0.25 Edge/1/0.5/0 Look/ROUGH"));
  }

  @Test
  void aValueYieldsToARewrittenDefault() {
    assertThat(settings.suit(defaults(0.5), choices)).isFalse();
    assertThat(settings.suit(defaults(0.75), choices)).isTrue();
    assertThat(settings.parameters).containsOnlyKeys("Edge");
  }

  @Test
  void whatTheEffectLacksOrTypesOtherwiseGoes() {
    settings.suit(Map.of("Edge", new double[4]), Map.of("Look", List.of("SMOOTH")));
    assertThat(settings.isEmpty()).isTrue();
  }

  @Test
  void coloursAreLinearInTheEffectAndEncodedInTheField() {
    double[] colour = {0, 0, 0, 0.5};
    Srgb.read("#00bcff", colour);

    assertThat(colour).containsExactly(new double[] {0, 0.503, 1, 0.5}, within(0.001));
    assertThat(Srgb.hex(new double[] {-1, 0.5, 7})).isEqualTo("#00bcff");
  }
}
