package dev.vitrine.hdr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.ManualScheduler;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.LittleEndian;
import dev.vitrine.bytes.Mutations;
import dev.vitrine.gpu.Pixels;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RadianceImageTest {
  /** With this exponent a mantissa is its own value. */
  private static final int UNIT = 136;

  private static final byte[] PLANAR =
      file(
          "",
          "-Y 1 +X 8",
          2,
          2,
          0,
          8,
          3,
          1,
          2,
          3,
          128 + 5,
          9,
          128 + 8,
          20,
          128 + 8,
          30,
          128 + 8,
          UNIT);
  private static final byte[] OLD_RUNS =
      file(
          "EXPOSURE= 2.50e-01\nEXPOSURE=8\n",
          "+Y 1 +X 260",
          14,
          0,
          0,
          UNIT,
          1,
          1,
          1,
          2,
          1,
          1,
          1,
          1,
          16,
          0,
          0,
          UNIT);

  private static byte[] file(String variables, String resolution, int... data) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    String header = "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n" + variables + "\n" + resolution + "\n";
    out.writeBytes(header.getBytes(StandardCharsets.US_ASCII));
    Arrays.stream(data).forEach(out::write);
    return out.toByteArray();
  }

  private static byte[] reds(String resolution, int... reds) {
    return file(
        "",
        resolution,
        Arrays.stream(reds).flatMap(red -> Arrays.stream(new int[] {red, 0, 0, UNIT})).toArray());
  }

  private static Task<Pixels.Levels> decode(byte[] file, int maxSize) {
    return RadianceImage.decode(
        "sky.hdr", Bytes.of(file), maxSize, new ManualScheduler(), new Cancellation());
  }

  private static double[] channel(Task<Pixels.Levels> image, int channel) {
    byte[] texels = image.result().levels().get(0).toArray();
    double[] values = new double[texels.length / 4];
    for (int i = 0; i < values.length; i++) {
      int texel = LittleEndian.getInt(texels, 4 * i);
      values[i] = (texel >> 9 * channel & 511) * Math.pow(2, (texel >>> 27) - 15 - 9);
    }
    return values;
  }

  @Test
  void itIsKnownByItsFirstBytes() {
    assertThat(HdrDecoding.isRadiance(Bytes.of(PLANAR))).isTrue();
    assertThat(HdrDecoding.isRadiance(Bytes.of(new byte[] {'#'}))).isFalse();
  }

  @Test
  void planarRunsAndLiterals() {
    Task<Pixels.Levels> image = decode(PLANAR, 8);
    assertThat(channel(image, 0)).containsExactly(1, 2, 3, 9, 9, 9, 9, 9);
    assertThat(channel(image, 1)).containsOnly(20);
    assertThat(channel(image, 2)).containsOnly(30);
  }

  @Test
  void oldRunsBuildUpTheirCountAndExposureIsUndone() {
    double[] reds = channel(decode(OLD_RUNS, 512), 0);
    assertThat(Arrays.copyOf(reds, 259)).containsOnly(7);
    assertThat(reds[259]).isEqualTo(8);
  }

  @ParameterizedTest
  @CsvSource({
    "-Y 2 +X 3, 123456", "-Y 2 -X 3, 321654", "+Y 2 +X 3, 456123", "+Y 2 -X 3, 654321",
    "+X 3 -Y 2, 142536", "+X 3 +Y 2, 415263", "-X 3 -Y 2, 362514", "-X 3 +Y 2, 635241"
  })
  void everyOrientationComesOutTopRowFirst(String resolution, String order) {
    Task<Pixels.Levels> image =
        decode(reds(resolution, order.chars().map(c -> c - '0').toArray()), 8);
    assertThat(image.result().width()).isEqualTo(3);
    assertThat(channel(image, 0)).containsExactly(1, 2, 3, 4, 5, 6);
  }

  @Test
  void valuesOutsideTheRangeAreClamped() {
    byte[] file = file("", "-Y 1 +X 4", 255, 0, 0, 255, 128, 0, 0, 110, 128, 0, 0, 1, 9, 9, 9, 0);
    assertThat(channel(decode(file, 8), 0)).containsExactly(65408, Math.pow(2, -19), 0, 0);
  }

  @Test
  void aLargePictureIsAveragedDown() {
    Task<Pixels.Levels> even = decode(reds("-Y 2 +X 4", 2, 4, 10, 20, 6, 8, 30, 40), 2);
    assertThat(even.result().height()).isEqualTo(1);
    assertThat(channel(even, 0)).containsExactly(5, 25);
    assertThat(channel(decode(reds("+Y 3 +X 1", 2, 4, 9), 2), 0)).containsExactly(9, 3);
  }

  @Test
  void aFileLargerThanTheReadingWindowIsWhole() {
    int[] values = new Random(3).ints(300 * 300, 2, 256).toArray();
    assertThat(channel(decode(reds("-Y 300 +X 300", values), 512), 0))
        .isEqualTo(Arrays.stream(values).asDoubleStream().toArray());
  }

  @Test
  void eachFaultIsNamed() {
    assertThatThrownBy(decode(Arrays.copyOf(PLANAR, PLANAR.length - 1), 8)::result)
        .hasMessageContainingAll("sky.hdr", "cut short");
    assertThatThrownBy(decode(file("", "-Y 60000 +X 60000"), 8)::result)
        .hasMessageContaining("too large");
    assertThatThrownBy(decode(file("", "-Y 0 +X 4"), 8)::result)
        .hasMessageContaining("width and height");
    assertThatThrownBy(decode(file("FORMAT=32-bit_rle_xyze\n", "-Y 1 +X 1"), 8)::result)
        .hasMessageContaining("not RGBE");
  }

  @Provide
  Arbitrary<byte[]> damaged() {
    return Arbitraries.oneOf(Mutations.of(PLANAR), Mutations.of(OLD_RUNS));
  }

  @Property(seed = "3", tries = 2000)
  void damageGivesAPictureOrATypedFailure(@ForAll("damaged") byte[] file) {
    Mutations.assertValueOrTypedFailure(decode(file, 100));
  }
}
