package dev.vitrine.splat.data;

/** How splats lie in textures of four 32-bit words a texel. splat-data.glsl reads them. */
public final class Layout {
  /** The splats in a row of each texture, and in an instance of the draw. */
  public static final int ROW = 1024;

  /**
   * A splat's two texels: three floats of position; opacity and the harmonics' gain in a byte each;
   * and 16 bits for each of three colours, three scales and three numbers of rotation.
   */
  public static final int SPLAT_WORDS = 8;

  /** Harmonics beyond the constant take a texel for each degree, and a signed byte a number. */
  public static final int WORDS_A_DEGREE = 4;

  /** Fills the last row of an order. */
  public static final int NO_SPLAT = -1;

  /** Nothing fainter changes a pixel. */
  public static final float LEAST_ALPHA = 1f / 255;

  private Layout() {}

  public static int rowsFor(int splats) {
    return (splats + ROW - 1) / ROW;
  }
}
