package dev.vitrine.trace.still;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Rect;
import dev.vitrine.image.ImageSize;
import dev.vitrine.image.raster.Png;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class ScanlinesTest {
  private static final int WIDTH = 1030;
  private static final int HEIGHT = 600;

  /** A fifth of full alpha, under which every fifth level survives being premultiplied. */
  private static final int ALPHA = 51;

  @Test
  void tilesBecomeAPngThatIsUprightAndNotPremultiplied() throws IOException {
    TileGrid grid = new TileGrid(WIDTH, HEIGHT, 8);
    Scanlines scanlines = new Scanlines(WIDTH);
    ByteArrayOutputStream deflated = new ByteArrayOutputStream();
    try (DeflaterOutputStream zlib = new DeflaterOutputStream(deflated)) {
      for (int tile = 0; tile < grid.count(); tile++) {
        scanlines.add(pixelsOf(grid.kept(tile)), grid.kept(tile).height());
        assertThat(scanlines.hasRows()).isEqualTo((tile + 1) % grid.columns() == 0);
        while (scanlines.hasRows()) {
          zlib.write(scanlines.take().toArray());
        }
      }
    }
    Bytes stream = Bytes.of(deflated.toByteArray());
    Bytes file =
        Bytes.join(
            List.of(
                Png.head(new ImageSize(WIDTH, HEIGHT), false),
                Png.body(stream.slice(0, 100)),
                Png.body(stream.slice(100, stream.length() - 100)),
                Png.tail()));

    BufferedImage picture = ImageIO.read(new ByteArrayInputStream(file.toArray()));
    int[] expected = new int[WIDTH * HEIGHT];
    for (int i = 0; i < expected.length; i++) {
      expected[i] =
          ALPHA << 24
              | 5 * (i % WIDTH % ALPHA) << 16
              | 5 * ((HEIGHT - 1 - i / WIDTH) % ALPHA) << 8
              | 255;
    }
    assertThat(picture.getRGB(0, 0, WIDTH, HEIGHT, null, 0, WIDTH)).isEqualTo(expected);
  }

  private static Bytes pixelsOf(Rect area) {
    ByteBuffer rgba = ByteBuffer.allocate(4 * area.width() * area.height());
    for (int y = area.y(); y < area.y() + area.height(); y++) {
      for (int x = area.x(); x < area.x() + area.width(); x++) {
        rgba.putInt((x % ALPHA) << 24 | (y % ALPHA) << 16 | ALPHA << 8 | ALPHA);
      }
    }
    return Bytes.of(rgba.array());
  }
}
