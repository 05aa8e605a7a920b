package dev.vitrine.image;

import dev.vitrine.gpu.PixelFormat;
import java.util.List;

/** Chooses the levels of a KTX2 file to transcode, and the truest format that a device reads. */
final class Ktx2Plan {
  private static final int BLOCK_SIDE = 4;

  /** ETC1S is a subset of ETC, and UASTC of ASTC: those lose nothing. */
  private static final List<PixelFormat> FOR_ETC1S =
      List.of(
          PixelFormat.ETC2_RGB,
          PixelFormat.ETC2_RGBA,
          PixelFormat.BC7,
          PixelFormat.ASTC_4X4,
          PixelFormat.BC1,
          PixelFormat.BC3);

  private static final List<PixelFormat> FOR_UASTC_COLOR =
      List.of(
          PixelFormat.ASTC_4X4,
          PixelFormat.BC7,
          PixelFormat.ETC2_RGB,
          PixelFormat.ETC2_RGBA,
          PixelFormat.BC1,
          PixelFormat.BC3);

  /** The others take the channels to vary together, as those of normals and packed maps do not. */
  private static final List<PixelFormat> FOR_UASTC_DATA =
      List.of(PixelFormat.ASTC_4X4, PixelFormat.BC7);

  private Ktx2Plan() {}

  static DecodePlan of(
      Ktx2Header file,
      ImageSize stored,
      ImageSize wanted,
      ImageUsage usage,
      List<PixelFormat> readable) {
    int lost = stored.halvingsTo(wanted.longestSide());
    int levels = Math.min(file.levels(), stored.halvingsTo(1) + 1);
    // Many encoders end the pyramid at one block, and nothing smaller is missed.
    boolean hasPyramid = stored.halved(levels - 1).longestSide() <= BLOCK_SIDE;
    if (lost >= levels || (usage.mipmapped() && !hasPyramid)) {
      // Levels can only be made from plain texels.
      return new DecodePlan(wanted, PixelFormat.RGBA8, Math.min(lost, levels - 1), 1);
    }
    boolean wholeBlocks = wanted.width() % BLOCK_SIDE == 0 && wanted.height() % BLOCK_SIDE == 0;
    // WebGL has no swizzle, so green has to be moved in the texels themselves.
    PixelFormat format =
        wholeBlocks && !file.greenInAlpha() ? truest(file, usage, readable) : PixelFormat.RGBA8;
    return new DecodePlan(wanted, format, lost, usage.mipmapped() ? levels - lost : 1);
  }

  private static PixelFormat truest(Ktx2Header file, ImageUsage usage, List<PixelFormat> readable) {
    for (PixelFormat format :
        file.etc1s() ? FOR_ETC1S : usage.data() ? FOR_UASTC_DATA : FOR_UASTC_COLOR) {
      boolean dropsAlpha = format == PixelFormat.ETC2_RGB || format == PixelFormat.BC1;
      if (readable.contains(format) && !(dropsAlpha && file.hasAlpha())) {
        return format;
      }
    }
    return PixelFormat.RGBA8;
  }
}
