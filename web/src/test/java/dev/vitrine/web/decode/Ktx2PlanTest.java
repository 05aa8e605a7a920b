package dev.vitrine.web.decode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bytes.LittleEndian;
import dev.vitrine.gpu.Capabilities;
import dev.vitrine.gpu.PixelFormat;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Ktx2PlanTest {
  private static Ktx2Plan plan(int width, int height, int levels, int scheme, String formats) {
    byte[] header = new byte[Ktx2Plan.HEADER_BYTES];
    Map.of(20, width, 24, height, 40, levels, 44, scheme)
        .forEach((at, value) -> LittleEndian.putInt(header, at, value));
    return Ktx2Plan.of(
        header,
        new Capabilities(
            2048,
            16,
            1e9,
            Arrays.stream(formats.split(" ")).map(PixelFormat::valueOf).toList(),
            Map.of()));
  }

  @ParameterizedTest
  @CsvSource({
    "64, 1, ASTC_4X4 ETC2_RGB ETC2_RGBA, ETC2_RGB, ETC2_RGBA",
    "64, 2, ASTC_4X4 ETC2_RGB ETC2_RGBA, ASTC_4X4, ASTC_4X4",
    "64, 0, BC1 BC3 BC7, BC7, BC7",
    "64, 1, BC1 BC3, BC1, BC3",
    "64, 1, BC1, BC1, RGBA8",
    "62, 0, ASTC_4X4, RGBA8, RGBA8"
  })
  void choosesTheTruestFormat(
      int width, int scheme, String formats, PixelFormat opaque, PixelFormat translucent) {
    assertThat(plan(width, 64, 1, scheme, formats))
        .isEqualTo(new Ktx2Plan(width, 64, 0, 0, opaque, translucent));
  }

  @Test
  void dropsLevelsThatAreTooLargeAndHalvesWhereThereAreNoMore() {
    assertThat(plan(8192, 64, 14, 0, "BC7"))
        .isEqualTo(new Ktx2Plan(2048, 16, 2, 0, PixelFormat.BC7, PixelFormat.BC7));
    assertThat(plan(8192, 64, 2, 0, "BC7"))
        .isEqualTo(new Ktx2Plan(2048, 16, 1, 1, PixelFormat.RGBA8, PixelFormat.RGBA8));
  }
}
