package dev.vitrine.web.decode;

import dev.vitrine.bytes.LittleEndian;
import dev.vitrine.gpu.Capabilities;
import dev.vitrine.gpu.PixelFormat;
import java.util.ArrayList;
import java.util.List;

/**
 * How to transcode one KTX2 file for one device.
 *
 * @param firstLevel the largest mip level to keep
 * @param halvings how often that level must still be halved, if even the smallest is too large
 */
record Ktx2Plan(
    int width,
    int height,
    int firstLevel,
    int halvings,
    PixelFormat opaque,
    PixelFormat translucent) {
  static final int HEADER_BYTES = 48;

  private static final int BASIS_LZ = 1;

  /** ETC1S is a subset of ETC, and UASTC of ASTC: those lose nothing. */
  private static final List<PixelFormat> FOR_ETC1S =
      List.of(
          PixelFormat.ETC2_RGB,
          PixelFormat.ETC2_RGBA,
          PixelFormat.BC7,
          PixelFormat.ASTC_4X4,
          PixelFormat.BC1,
          PixelFormat.BC3);

  private static final List<PixelFormat> FOR_UASTC =
      List.of(
          PixelFormat.ASTC_4X4,
          PixelFormat.BC7,
          PixelFormat.ETC2_RGB,
          PixelFormat.ETC2_RGBA,
          PixelFormat.BC1,
          PixelFormat.BC3);

  static Ktx2Plan of(byte[] header, Capabilities limits) {
    int width = Math.max(1, LittleEndian.getInt(header, 20));
    int height = Math.max(1, LittleEndian.getInt(header, 24));
    int levels = Math.max(1, LittleEndian.getInt(header, 40));
    int shrink = 0;
    while (Math.max(width, height) >> shrink > limits.maxTextureSize()) {
      shrink++;
    }
    width = Math.max(1, width >> shrink);
    height = Math.max(1, height >> shrink);
    int firstLevel = Math.min(shrink, levels - 1);
    List<PixelFormat> candidates = new ArrayList<>();
    if (firstLevel == shrink && width % 4 == 0 && height % 4 == 0) {
      candidates.addAll(LittleEndian.getInt(header, 44) == BASIS_LZ ? FOR_ETC1S : FOR_UASTC);
      candidates.removeIf(format -> !limits.compressedFormats().contains(format));
    }
    candidates.add(PixelFormat.RGBA8);
    PixelFormat opaque = candidates.get(0);
    candidates.removeIf(format -> format == PixelFormat.ETC2_RGB || format == PixelFormat.BC1);
    return new Ktx2Plan(width, height, firstLevel, shrink - firstLevel, opaque, candidates.get(0));
  }

  boolean shrinks() {
    return firstLevel + halvings > 0;
  }
}
