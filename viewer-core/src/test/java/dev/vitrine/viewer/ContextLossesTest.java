package dev.vitrine.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.gpu.Capabilities;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.RecordingDevice;
import org.junit.jupiter.api.Test;

class ContextLossesTest {
  private final Capabilities claimed = new RecordingDevice().capabilities();
  private final ContextLosses losses = new ContextLosses();
  private double now;

  private boolean loseAfter(double seconds) {
    losses.opened(now);
    now += seconds * 1000;
    return losses.lost(now);
  }

  @Test
  void lossesFarApartCostNothing() {
    for (int loss = 0; loss < 20; loss++) {
      assertThat(loseAfter(600)).isTrue();
    }
    assertThat(losses.trusted(claimed)).isEqualTo(claimed);
    assertThat(losses.warning()).isNull();
  }

  @Test
  void lossesInARowAskForLessEachTimeAndThenGiveUp() {
    loseAfter(1);
    double budget = claimed.textureBudget();
    for (double share : new double[] {1, 0.5, 0.25}) {
      assertThat(loseAfter(1)).isTrue();
      Capabilities trusted = losses.trusted(claimed);
      assertThat(trusted.samples(PixelFormat.RGBA8, 4)).isOne();
      assertThat(trusted.textureBudget()).isLessThan(budget);
      assertThat(losses.resolutionShare()).isEqualTo(share);
      budget = trusted.textureBudget();
    }
    assertThat(loseAfter(1)).isFalse();
  }
}
