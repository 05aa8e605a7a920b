package dev.vitrine.trace.denoise;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SmoothingTest {
  @Test
  void itNarrowsAndFadesWithoutAJumpUntilNothingIsLeft() {
    assertThat(Smoothing.at(16).strength()).isEqualTo(1);
    for (int samples = 2; samples <= 2048; samples++) {
      Smoothing before = Smoothing.at(samples - 1);
      assertThat(Smoothing.at(samples).reach()).isLessThanOrEqualTo(before.reach());
      assertThat(before.strength() - Smoothing.at(samples).strength()).isBetween(0.0, 0.01);
    }
    assertThat(Smoothing.at(1024)).isEqualTo(new Smoothing(0, 0));
  }
}
