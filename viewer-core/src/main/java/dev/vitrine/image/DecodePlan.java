package dev.vitrine.image;

import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Texture;

/**
 * What a decoder is to make of a file.
 *
 * @param size of the largest level that it gives
 * @param firstLevel the largest of the file's mip levels to read
 * @param levels how many levels to give
 * @param face which of a cube map's to read
 */
public record DecodePlan(ImageSize size, PixelFormat format, int firstLevel, int levels, int face) {
  public DecodePlan(ImageSize size, PixelFormat format, int firstLevel, int levels) {
    this(size, format, firstLevel, levels, 0);
  }

  public DecodePlan ofFace(int other) {
    return new DecodePlan(size, format, firstLevel, levels, other);
  }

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
