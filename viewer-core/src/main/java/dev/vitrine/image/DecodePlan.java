package dev.vitrine.image;

import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Texture;

/**
 * What a decoder is to make of a file.
 *
 * @param size of the largest level that it gives
 * @param firstLevel the largest of the file's mip levels to read
 * @param levels how many levels to give
 */
public record DecodePlan(ImageSize size, PixelFormat format, int firstLevel, int levels) {
  /** One level of plain texels. */
  static DecodePlan rgba(ImageSize size) {
    return new DecodePlan(size, PixelFormat.RGBA8, 0, 1);
  }

  double byteSize() {
    return Texture.Descriptor.flat(format, size.width(), size.height())
        .withLevels(levels)
        .byteSize();
  }
}
