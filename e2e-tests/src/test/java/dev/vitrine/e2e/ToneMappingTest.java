package dev.vitrine.e2e;

import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.Rgba;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ToneMappingTest extends CardTest {
  private static final double[] GREYS = {0.03, 0.18, 1, 4};
  private static final Rgba FLAME = Rgba.of(2, 0.6, 0.1);

  private Snapshot showGlowing(Rgba... radiances) {
    darkness();
    return showColumns(
        Arrays.stream(radiances)
            .map(
                c ->
                    metal(Rgba.BLACK, 1)
                        .emissive(c.red() / 4, c.green() / 4, c.blue() / 4)
                        .khr("emissive_strength", "emissiveStrength", 4))
            .toArray(MaterialBuilder[]::new));
  }

  private void expectGreyCurve(DoubleUnaryOperator curve) {
    Snapshot picture = showGlowing(Arrays.stream(GREYS).mapToObj(Rgba::grey).toArray(Rgba[]::new));
    expectColumns(
        picture, Arrays.stream(GREYS).map(curve).mapToObj(Rgba::grey).toArray(Rgba[]::new));
  }

  @Test
  void noneOnlyClamps() {
    expectColumns(showGlowing(FLAME), Rgba.of(1, 0.6, 0.1));
  }

  @Test
  void exposureScalesLinearLight() {
    expectColumns(stage.set("exposure", "2").show(unlitCard(Rgba.grey(0.2))), Rgba.grey(0.4));
    expectColumns(stage.set("exposure", "0.25").redraw(), Rgba.grey(0.05));
  }

  @Test
  void theDefaultIsKhronosPbrNeutral() {
    stage.set("tone-mapping", null);
    Rgba[] colors = {Rgba.grey(0.03), Rgba.of(0.5, 0.3, 0.1), Rgba.WHITE, FLAME};
    expectColumns(
        showGlowing(colors),
        Arrays.stream(colors).map(ToneMappingTest::neutral).toArray(Rgba[]::new));
  }

  @ParameterizedTest
  @ValueSource(strings = {"neutral", "aces", "agx"})
  void unlitMaterialsKeepTheirColours(String curve) {
    Rgba[] colors = {Rgba.grey(0.05), Rgba.WHITE, Rgba.of(0, 1, 0)};
    stage.set("tone-mapping", curve);
    expectColumns(
        showColumns(Arrays.stream(colors).map(this::unlit).toArray(MaterialBuilder[]::new)),
        colors);
  }

  /** From the left: bare, behind a veil, behind glass, and beside them all a lit card. */
  @Test
  void unlitColoursHoldBesideAndBehindWhatIsSeeThrough() {
    Rgba wall = Rgba.of(0.05, 0.5, 1);
    darkness();
    stage.set("tone-mapping", "neutral");
    card(unlit(wall)).at(0, 0, -0.1).scale(2);
    column(1, 4).mesh(card, unlit(Rgba.WHITE.withAlpha(0.5)).blend());
    column(2, 4).mesh(card, dielectric(Rgba.WHITE, 0).khr("transmission", "transmissionFactor", 1));
    column(3, 4).mesh(card, metal(Rgba.BLACK, 1).emissive(1, 1, 1));
    expectColumns(
        stage.show(gltf),
        wall,
        wall.mix(Rgba.WHITE, 0.5),
        wall.times(1 - DIELECTRIC),
        neutral(Rgba.WHITE));
  }

  /** The colour matrices on either side of this curve, and of AgX's, leave greys as they are. */
  @Test
  void acesIsHillsFitAfterDividingBySixTenths() {
    stage.set("tone-mapping", "aces");
    expectGreyCurve(
        grey -> {
          double x = grey / 0.6;
          return (x * (x + 0.0245786) - 0.000090537) / (x * (0.983729 * x + 0.432951) + 0.238081);
        });
  }

  @Test
  void agxIsASigmoidOverSixteenAndAHalfStops() {
    stage.set("tone-mapping", "agx");
    expectGreyCurve(
        grey -> {
          double x = (Math.log(grey / 0.18) / Math.log(2) + 10) / 16.5;
          double[] coefficients = {15.5, -40.14, 31.96, -6.868, 0.4298, 0.1191, -0.00232};
          return Math.pow(Arrays.stream(coefficients).reduce(0, (sum, c) -> sum * x + c), 2.2);
        });
  }

  @Test
  void reinhardDividesByOneMore() {
    stage.set("tone-mapping", "reinhard");
    expectGreyCurve(grey -> grey / (1 + grey));
  }

  @Test
  void cineonIsHejlsFitWithoutItsGamma() {
    stage.set("tone-mapping", "cineon");
    expectGreyCurve(
        grey -> {
          double x = grey - 0.004;
          return Math.pow(x * (6.2 * x + 0.5) / (x * (6.2 * x + 1.7) + 0.06), 2.2);
        });
  }

  private GltfBuilder unlitCard(Rgba color) {
    card(unlit(color));
    return gltf;
  }

  private static Rgba neutral(Rgba color) {
    double least = Math.min(color.red(), Math.min(color.green(), color.blue()));
    Rgba lowered = color.map(c -> c - (least < 0.08 ? least - 6.25 * least * least : 0.04));
    double peak = Math.max(lowered.red(), Math.max(lowered.green(), lowered.blue()));
    if (peak < 0.76) {
      return lowered;
    }
    double newPeak = 1 - 0.24 * 0.24 / (peak + 0.24 - 0.76);
    return lowered
        .times(newPeak / peak)
        .mix(Rgba.grey(newPeak), 1 - 1 / (0.15 * (peak - newPeak) + 1));
  }
}
