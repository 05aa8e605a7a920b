package dev.vitrine.animation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.asset.Channel;
import dev.vitrine.asset.Channel.Interpolation;
import dev.vitrine.asset.Channel.NodePart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeyframesTest {
  private static float[] sample(
      NodePart part, Interpolation interpolation, double time, float... values) {
    Channel channel =
        new Channel(new Channel.NodeTarget(0, part), interpolation, new float[] {1, 3, 4}, values);
    float[] result = new float[channel.width()];
    new Keyframes(channel).sample(time, result);
    return result;
  }

  @ParameterizedTest
  @CsvSource({
    "STEP, 0, 10",
    "STEP, 2.99, 10",
    "STEP, 3, 30",
    "STEP, 9, 0",
    "LINEAR, 0, 10",
    "LINEAR, 1.5, 15",
    "LINEAR, 3.5, 15",
    "LINEAR, 9, 0"
  })
  void keysAreHeldOrJoinedAndTheEndsAreHeld(
      Interpolation interpolation, double time, float expected) {
    assertThat(sample(NodePart.MORPH_WEIGHTS, interpolation, time, 10, 30, 0))
        .containsExactly(expected);
  }

  @Test
  void aTimeThatRoundsToAKeyHasThatKeysValue() {
    float[] value = new float[1];
    new Keyframes(
            new Channel(
                new Channel.MorphWeightTarget(0, 0),
                Interpolation.STEP,
                new float[] {0, 0.1f},
                new float[] {3, 7}))
        .sample(0.1, value);
    assertThat(value).containsExactly(7);
  }

  /** The keys and tangents are those of t³, which a cubic must give back exactly. */
  @ParameterizedTest
  @CsvSource({"0, 1", "1.5, 3.375", "2, 8", "3, 27", "3.5, 42.875", "9, 64"})
  void aCubicSplineReproducesACubic(double time, float expected) {
    assertThat(
            sample(
                NodePart.MORPH_WEIGHTS,
                Interpolation.CUBIC_SPLINE,
                time,
                99,
                1,
                3,
                27,
                27,
                27,
                48,
                64,
                99))
        .containsExactly(expected);
  }

  @ParameterizedTest
  @ValueSource(floats = {1, -1})
  void rotationTakesTheShortWayAtAnEvenPace(float sign) {
    float z = sign * (float) Math.sin(1.2);
    float w = sign * (float) Math.cos(1.2);
    float[] turn =
        sample(NodePart.ROTATION, Interpolation.LINEAR, 1.5, 0, 0, 0, 1, 0, 0, z, w, 0, 0, z, w);
    assertThat(Math.atan(turn[2] / turn[3])).isCloseTo(0.3, within(1e-6));
    assertThat(Math.hypot(turn[2], turn[3])).isCloseTo(1, within(1e-6));
  }
}
