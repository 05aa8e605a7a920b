package dev.vitrine.usdz;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UsdaTextTest {
  private static SavedStage.Prim written(float... numbers) {
    byte[] text = new UsdaText("A").array("float[] all", numbers, 1).finish().toArray();
    return new SavedStage.Prim(new String(text, StandardCharsets.US_ASCII));
  }

  @Test
  void numbersAreShort() {
    assertThat(written(0, 1, -0.1f, 120, 0.00025f, 1234.5f, 3e9f, -2e-12f, Float.NaN).get("all"))
        .isEqualTo("[0, 1, -0.1, 120, 0.00025, 1234.5, 3e9, -2e-12, 0]");
  }

  @Test
  void everyFloatReadsBackAsItself() {
    Random random = new Random(1);
    float[] numbers = new float[200_000];
    for (int at = 0; at < numbers.length; at++) {
      float any = Float.intBitsToFloat(random.nextInt());
      numbers[at] = at % 2 == 0 && Float.isFinite(any) ? any : random.nextFloat() * 20 - 10;
    }
    double[] parsed = written(numbers).numbers("all");
    float[] read = new float[parsed.length];
    for (int at = 0; at < read.length; at++) {
      read[at] = (float) parsed[at];
    }
    assertThat(read).isEqualTo(numbers);
  }

  @Test
  void namesBecomeIdentifiersThatDiffer() {
    PrimNames names = new PrimNames("Node");
    assertThat(Stream.of("Leg", "Leg_2", "Leg", "", "", "3 \"ö\"\n").map(names::claim))
        .containsExactly("Leg", "Leg_2", "Leg_3", "Node", "Node_2", "_3_____");
  }
}
