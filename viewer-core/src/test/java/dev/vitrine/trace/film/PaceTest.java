package dev.vitrine.trace.film;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaceTest {
  private final Pace pace = new Pace();

  /** Gives the GPU's time for the last batch. Each waits for another, and then to be noticed. */
  private double runBatches(int count, double pixelsAMillisecond, double noticedEvery) {
    double work = 0;
    for (int batch = 0; batch < count; batch++) {
      work = pace.pixels() / pixelsAMillisecond;
      pace.note(pace.pixels(), Math.ceil(2 * work / noticedEvery) * noticedEvery);
    }
    return work;
  }

  @ParameterizedTest
  @CsvSource({"2000, 4", "50000, 4", "2000000, 4", "50000, 16.7", "2000000, 16.7"})
  void aBatchSoonTakesMostOfAFrameOnAnyGpuHoweverItsFencesAreNoticed(double speed, double noticed) {
    assertThat(runBatches(20, speed, noticed)).isBetween(8.0, 20.0);
  }

  @Test
  void aVerySlowGpuGetsTheLeast() {
    runBatches(5, 10, 4);
    assertThat(pace.pixels()).isEqualTo(Pace.FEWEST_PIXELS);
  }

  @Test
  void cheapRowsDoNotUndoWhatDearOnesHaveTaught() {
    runBatches(20, 500_000, 4);
    runBatches(5, 20_000, 4);
    runBatches(20, 500_000, 4);
    assertThat(runBatches(1, 20_000, 4)).as("milliseconds, of some 250 unchecked").isLessThan(40);
  }

  @Test
  void aShaderThatIsCompiledAtItsFirstDrawDoesNotSlowTheRest() {
    pace.note(pace.pixels(), 3000);
    pace.note(pace.pixels(), 3000);
    assertThat(runBatches(10, 50_000, 4)).isBetween(8.0, 20.0);
  }

  @Test
  void aStallIsForgottenAsSamplesGoBy() {
    runBatches(20, 50_000, 4);
    pace.note(pace.pixels(), 2000);
    for (int sample = 0; sample < 8; sample++) {
      runBatches(2, 50_000, 4);
      pace.sampleEnded();
    }
    assertThat(runBatches(1, 50_000, 4)).isBetween(8.0, 20.0);
  }
}
