package dev.vitrine.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class PictureTest {
  private static final String HEADER = "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n";

  @Test
  void aPngKeepsRowsAndAlpha() throws IOException {
    byte[] png = Picture.of(1, 2, Rgba.RED, Rgba.BLUE.withAlpha(0.2)).png();
    var image = ImageIO.read(new ByteArrayInputStream(png));
    assertThat(image.getRGB(0, 0)).isEqualTo(0xFFFF0000);
    assertThat(image.getRGB(0, 1)).isEqualTo(0x330000FF);
  }

  @Test
  void aNormalMapLeansAwayFromRisingGround() {
    Rgba normal = Picture.normalMap(4, (u, v) -> u).pixel(1, 1);
    assertThat(normal.red()).isCloseTo(0.5 - Math.sqrt(0.125), within(1e-9));
    assertThat(normal.green()).isCloseTo(0.5, within(1e-9));
  }

  @Test
  void aNarrowHdrIsFlat() {
    assertThat(Picture.solid(Rgba.of(4, 2, 0)).hdr()).isEqualTo(hdr("-Y 1 +X 1", 128, 64, 0, 131));
  }

  @Test
  void aWideHdrHasRunsAndLiterals() {
    Picture picture = new Picture(8, 1, (u, v) -> Rgba.of(1, u < 0.25 ? u : 0, 0));
    assertThat(picture.hdr())
        .isEqualTo(hdr("-Y 1 +X 8", 2, 2, 0, 8, 136, 128, 2, 8, 24, 134, 0, 136, 0, 136, 129));
  }

  private static byte[] hdr(String size, int... body) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes((HEADER + size + "\n").getBytes(StandardCharsets.US_ASCII));
    Arrays.stream(body).forEach(out::write);
    return out.toByteArray();
  }
}
