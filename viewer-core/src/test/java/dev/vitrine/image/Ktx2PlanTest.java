package dev.vitrine.image;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Capabilities;
import dev.vitrine.gpu.PixelFormat;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Ktx2PlanTest {
  private static final ImageUsage COLOR = ImageUsage.MIPMAPPED_COLOR;
  private static final ImageUsage DATA = new ImageUsage(false, true, true, false);

  private static Capabilities device(String formats) {
    return new Capabilities(
        2048,
        16,
        1e9,
        Arrays.stream(formats.split(" ")).map(PixelFormat::valueOf).toList(),
        Map.of());
  }

  private static EncodedImage read(byte[] file) {
    return EncodedImage.read("paint.ktx2", Bytes.of(file));
  }

  private static DecodePlan plan(byte[] file, ImageUsage usage, String formats) {
    EncodedImage image = read(file);
    return image.plan(device(formats), usage, image.textureSize(device(formats), 0));
  }

  @ParameterizedTest
  @CsvSource({
    "64, true, ASTC_4X4 ETC2_RGB ETC2_RGBA, ETC2_RGB, ETC2_RGBA",
    "64, false, ASTC_4X4 ETC2_RGB ETC2_RGBA, ASTC_4X4, ASTC_4X4",
    "64, false, BC1 BC3 BC7, BC7, BC7",
    "64, false, BC1 BC3, BC1, BC3",
    "64, true, BC1 BC3, BC1, BC3",
    "64, true, BC1, BC1, RGBA8",
    "62, false, ASTC_4X4, RGBA8, RGBA8"
  })
  void choosesTheTruestFormat(
      int width, boolean etc1s, String formats, PixelFormat opaque, PixelFormat translucent) {
    byte[] withAlpha =
        etc1s ? Ktx2Files.of(width, 64, 7, true, 0, 15) : Ktx2Files.of(width, 64, 7, false, 3);

    assertThat(plan(Ktx2Files.of(width, 64, 7, etc1s, 0), COLOR, formats))
        .isEqualTo(new DecodePlan(new ImageSize(width, 64), opaque, 0, 7));
    assertThat(plan(withAlpha, COLOR, formats).format()).isEqualTo(translucent);
  }

  @ParameterizedTest
  @CsvSource({
    "BC1 BC3, RGBA8",
    "ETC2_RGB ETC2_RGBA, RGBA8",
    "BC1 BC7, BC7",
    "ETC2_RGB ASTC_4X4, ASTC_4X4"
  })
  void uastcDataTakesOnlyTheFinestFormats(String formats, PixelFormat expected) {
    assertThat(plan(Ktx2Files.uastc(64, 64, 7), DATA, formats).format()).isEqualTo(expected);
    assertThat(plan(Ktx2Files.uastc(64, 64, 7), DATA.and(COLOR), formats).format())
        .isEqualTo(expected);
  }

  @Test
  void dropsLevelsThatAreTooLargeAndHalvesWhereThereAreNoMore() {
    ImageSize fitted = new ImageSize(2048, 16);
    assertThat(plan(Ktx2Files.uastc(8192, 64, 14), COLOR, "BC7"))
        .isEqualTo(new DecodePlan(fitted, PixelFormat.BC7, 2, 12));
    assertThat(plan(Ktx2Files.uastc(8192, 64, 2), COLOR, "BC7"))
        .isEqualTo(new DecodePlan(fitted, PixelFormat.RGBA8, 1, 1));
  }

  @ParameterizedTest
  @CsvSource({
    "0, true, RGBA8, 1",
    "1, true, RGBA8, 1",
    "3, true, RGBA8, 1",
    "5, true, BC7, 5",
    "1, false, BC7, 1",
    "7, false, BC7, 1"
  })
  void isPlainTexelsWhereMipmapsMustBeMade(
      int stored, boolean mipmapped, PixelFormat format, int levels) {
    assertThat(
            plan(
                Ktx2Files.uastc(64, 64, stored),
                new ImageUsage(true, false, mipmapped, false),
                "BC7"))
        .isEqualTo(new DecodePlan(new ImageSize(64, 64), format, 0, levels));
  }

  @Test
  void redGreenDataIsNoAlphaUnlessItIsSrgb() {
    byte[] file = Ktx2Files.of(64, 64, 7, true, 3, 4);
    assertThat(read(file).ktx2().greenInAlpha()).isTrue();
    assertThat(read(file).hasAlpha()).isFalse();
    assertThat(plan(file, DATA, "BC7").format()).isEqualTo(PixelFormat.RGBA8);

    file[Ktx2Files.DESCRIPTOR + 14] = 2;
    assertThat(read(file).hasAlpha()).isTrue();
    assertThat(plan(Ktx2Files.of(64, 64, 7, false, 6), DATA, "BC7").format())
        .isEqualTo(PixelFormat.BC7);
  }

  @ParameterizedTest
  @CsvSource({
    "KTXorientation, rd,",
    "KTXorientation, ru, flipped",
    "KTXswizzle, rgba,",
    "KTXswizzle, bgra, swizzled"
  })
  void whatGltfForbidsIsWarnedOf(String key, String value, String warning) {
    byte[] file = Ktx2Files.uastc(64, 64, 7);
    ByteBuffer.wrap(file).put(Ktx2Files.METADATA + 4, (key + '\0' + value).getBytes(US_ASCII));
    List<String> warnings = new ArrayList<>();

    read(file).warnOfChanges(device("BC7"), (code, message) -> warnings.add(message));

    assertThat(warnings)
        .hasSize(warning == null ? 0 : 1)
        .allMatch(message -> message.contains(warning));
  }
}
