package dev.vitrine.gpu;

/** How texels are stored. Whether eight-bit colour is sRGB is a separate choice. */
public enum PixelFormat {
  RGBA8(32),
  RGBA16F(64),
  RGBA32F(128),
  /** Read as they are, through a {@code usampler}. */
  RGBA32UI(128),
  /** Three 9-bit mantissas, red lowest, under a 5-bit exponent with a bias of 15. */
  RGB9_E5(32),
  DEPTH24(32),
  ASTC_4X4(8),
  BC7(8),
  BC3(8),
  BC1(4),
  ETC2_RGBA(8),
  ETC2_RGB(4);

  private final int bitsPerTexel;

  PixelFormat(int bitsPerTexel) {
    this.bitsPerTexel = bitsPerTexel;
  }

  public int bitsPerTexel() {
    return bitsPerTexel;
  }

  public boolean isCompressed() {
    return bitsPerTexel <= 8;
  }
}
