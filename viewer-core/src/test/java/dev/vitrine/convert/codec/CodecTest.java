package dev.vitrine.convert.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The resources are {@link #text} and {@link #pixel} as zstd and libwebp packed them. */
class CodecTest {
  private static final long SEED = Long.getLong("fuzz.seed", 1);
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 300);
  private static final int WIDTH = 61;
  private static final int HEIGHT = 47;
  private static final Damage DAMAGE =
      (offset, what) -> new Failure(ProblemCode.INVALID_MODEL, "offset " + offset + ": " + what);

  private static int noise(int seed) {
    int mixed = (seed ^ (seed >>> 7)) * 0x9e3779b1;
    return ((mixed ^ (mixed >>> 15)) * 0x2c1b3c6d) >>> 16;
  }

  /** Skewed letters in stretches that come again, near and far. The second block is all zeros. */
  private static byte[] text(int size) {
    byte[] text = new byte[size];
    for (int at = 0; at < size; at++) {
      int stretch = at % 131072 < 6000 ? noise(at / 23) % 90 * 23 + at % 23 : at % 700;
      int seed = at % 131072 < 3000 && at % 5 == 0 ? at : stretch;
      text[at] = (byte) (at / 131072 == 1 ? 0 : 'a' + noise(seed) % 7 * (noise(seed + 1) % 7));
    }
    return text;
  }

  /** From a palette of so many colours; or with none, slopes, noise and tiles under any alpha. */
  private static int pixel(int x, int y, int colors) {
    int random = noise(y * WIDTH + x);
    if (colors > 0) {
      return 0xff000000 | noise((x / 3 + y + random % 2) % colors) * 251;
    } else if (y > 34) {
      return 0x01000000 | noise(x % 5 + y % 3 * 5 + random % 16 / 15 * 20) * 251;
    }
    int green = x < 30 ? 3 * x + 2 * y + random % 3 : x * y / 4;
    return (1 + x * 4) << 24
        | ((green / 2 + y) & 0xff) << 16
        | (green & 0xff) << 8
        | ((green + random % 5) & 0xff);
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream stream = CodecTest.class.getResourceAsStream(name)) {
      return stream.readAllBytes();
    }
  }

  @ParameterizedTest
  @CsvSource({"20, 3", "200, 3", "5000, 1", "5000, 19", "400000, 3", "400000, 19"})
  void zstdGivesWhatWasPacked(int size, int level) throws IOException {
    assertThat(Zstd.decode(resource(size + "-" + level + ".zst"), size, DAMAGE))
        .isEqualTo(text(size));
  }

  @Test
  void zstdKeepsToItsSize() throws IOException {
    byte[] frame = resource("5000-1.zst");
    assertThatThrownBy(() -> Zstd.decode(frame, 4999, DAMAGE))
        .hasMessageContaining("more than 4999");
    assertThatThrownBy(() -> Zstd.decode(frame, 5001, DAMAGE)).hasMessageContaining("not to 5001");
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "0, 4", "0, 6", "2, 4", "4, 4", "13, 4", "60, 4"})
  void webpGivesWhatWasPacked(int colors, int effort) throws IOException {
    int[] expected = new int[WIDTH * HEIGHT];
    Arrays.setAll(expected, at -> pixel(at % WIDTH, at / WIDTH, colors));
    ArgbImage image =
        LosslessWebp.decode(resource(colors + "-" + effort + ".webp"), expected.length, DAMAGE);
    assertThat(image.width()).isEqualTo(WIDTH);
    assertThat(image.pixels()).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"5000-1.zst", "5000-19.zst", "0-6.webp", "13-4.webp"})
  void damageIsOnlyEverAFailure(String name) throws IOException {
    Random random = new Random(SEED);
    byte[] whole = resource(name);
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] file = whole.clone();
      file[random.nextInt(random.nextBoolean() ? 120 : file.length)] ^=
          (byte) (1 << random.nextInt(8));
      try {
        if (name.endsWith("zst")) {
          Zstd.decode(file, 5000, DAMAGE);
        } else {
          LosslessWebp.decode(file, 10_000, DAMAGE);
        }
      } catch (Failure expected) {
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }
}
