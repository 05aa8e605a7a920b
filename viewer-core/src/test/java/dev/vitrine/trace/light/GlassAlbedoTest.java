package dev.vitrine.trace.light;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlassAlbedoTest {
  @ParameterizedTest
  @CsvSource({"1, 1.5", "0.2, 1.5", "0.9, 0.667", "0.3, 0.667"})
  void aSmoothBoundaryLosesNothing(double cosView, double eta) {
    assertThat(GlassAlbedo.albedo(cosView, 1e-4, eta)).isCloseTo(1, within(1e-3));
  }

  /** An infinite index is a mirror, and GGX with an alpha of one keeps 1 - ln 2 head on. */
  @Test
  void aRoughMirrorKeepsWhatGgxDoes() {
    assertThat(GlassAlbedo.albedo(1, 1, 1e6)).isCloseTo(1 - Math.log(2), within(2e-3));
  }

  @Test
  void nearlyEqualIndicesShareABand() {
    GlassAlbedo table = new GlassAlbedo();
    assertThat(new int[] {table.bandOf(1.5), table.bandOf(2.4), table.bandOf(1.51)})
        .containsExactly(0, 1, 0);
  }
}
