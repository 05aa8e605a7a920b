package dev.vitrine.render.frame;

/**
 * The sizes of a frame's edge map and occlusion map, as shares of its width and height. One that is
 * not needed has a share of zero. They follow CSS pixels, so a dense screen pays no more for them.
 */
public record ScreenSpaceFormat(double edges, double occlusion) {
  public static final ScreenSpaceFormat NONE = new ScreenSpaceFormat(0, 0);

  /** With fewer, narrow faces fall between the texels and their lines break up. */
  private static final double EDGE_TEXELS_A_CSS_PIXEL = 2;

  private static final double MOST_EDGE_TEXELS = 8.5e6;
  private static final double MOST_OCCLUSION_TEXELS = 1e6;

  /** A denser view is a large still, whose pixels will each be seen. */
  private static final double DENSEST_SCREEN = 3;

  private static final int TEXEL_BYTES = 4;

  static ScreenSpaceFormat fitting(View view, FrameNeeds needs, int maxTextureSize) {
    double width = view.viewport().width();
    double height = view.viewport().height();
    // A view at a lower resolution gets the same shares, and so sheds this work too.
    double wholeSide = Math.sqrt(width * height) * view.screenRatio() / view.pixelRatio();
    double cssPixel = 1 / Math.max(1, Math.min(view.screenRatio(), DENSEST_SCREEN));
    double edges =
        Math.min(EDGE_TEXELS_A_CSS_PIXEL * cssPixel, Math.sqrt(MOST_EDGE_TEXELS) / wholeSide);
    double occlusion = Math.min(cssPixel, Math.sqrt(MOST_OCCLUSION_TEXELS) / wholeSide);
    return new ScreenSpaceFormat(
        needs.edges() ? Math.min(edges, maxTextureSize / Math.max(width, height)) : 0,
        needs.occlusion() ? occlusion : 0);
  }

  double gBuffer() {
    return Math.max(edges, occlusion);
  }

  /** For each pixel of the frame. */
  double bytesAPixel() {
    return TEXEL_BYTES * (2 * gBuffer() * gBuffer() + edges * edges + 2 * occlusion * occlusion);
  }
}
