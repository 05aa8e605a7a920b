package dev.vitrine.convert;

import dev.vitrine.image.ImageSize;
import dev.vitrine.image.raster.JdkImageCodec;
import dev.vitrine.image.raster.Png;
import dev.vitrine.image.raster.Raster;
import java.nio.ByteBuffer;

/** Small pictures for fixtures. */
final class Pngs {
  private Pngs() {}

  /** Takes rows of 0xAARRGGBB, from the top. */
  static byte[] of(int width, int... pixels) {
    ByteBuffer rgba = ByteBuffer.allocate(4 * pixels.length);
    for (int argb : pixels) {
      rgba.putInt(Integer.rotateLeft(argb, 8));
    }
    return Png.encode(
            new Raster(new ImageSize(width, pixels.length / width), rgba.array()),
            new JdkImageCodec())
        .result()
        .toArray();
  }
}
