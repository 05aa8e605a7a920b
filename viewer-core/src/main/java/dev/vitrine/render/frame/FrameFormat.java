package dev.vitrine.render.frame;

import dev.vitrine.gpu.Capabilities;
import dev.vitrine.gpu.PixelFormat;

/**
 * The buffers of a frame.
 *
 * @param floats whether a linear picture is of half floats, and not of sRGB bytes
 * @param layers how many depths of see-through surfaces it keeps
 */
public record FrameFormat(
    int width,
    int height,
    int samples,
    boolean linear,
    boolean floats,
    boolean stencil,
    boolean backdrop,
    int layers,
    ScreenSpaceFormat screenSpace) {
  private static final int SAMPLES = 4;

  /** From this pixel ratio on, an edge needs less smoothing. */
  private static final double DENSE_SCREEN = 2.5;

  private static final int DENSE_SAMPLES = 2;

  /** A view of no more CSS pixels may be a phone's, whose browser ends a tab that takes much. */
  private static final double PHONE_AREA = 500_000;

  private static final double PHONE_BYTES = 99e6;

  /** Enough for every buffer with four samples at a ratio of 2. */
  private static final double BYTES_A_CSS_PIXEL = 290;

  private static final int DEPTH_BYTES = 4;

  /**
   * What a view should get, within the memory that suits it: samples give way first, then layers.
   */
  static FrameFormat fitting(View view, FrameNeeds needs, Capabilities device) {
    int width = view.viewport().width();
    int height = view.viewport().height();
    // A view at a lower resolution gets the same for each pixel, so that it looks no different.
    double cssArea = (double) width * height / (view.pixelRatio() * view.pixelRatio());
    double bytesAPixel =
        (cssArea <= PHONE_AREA ? PHONE_BYTES / cssArea : BYTES_A_CSS_PIXEL)
            / (view.screenRatio() * view.screenRatio());
    int samples = view.screenRatio() < DENSE_SCREEN ? SAMPLES : DENSE_SAMPLES;
    FrameFormat format =
        new FrameFormat(
                width,
                height,
                1,
                needs.linear(),
                needs.floats(),
                needs.stencil(),
                needs.backdrop(),
                needs.layers(),
                ScreenSpaceFormat.fitting(view, needs, device.maxTextureSize()))
            .withSamples(needs.multisampled() ? samples : 1, device);
    while (format.bytesAPixel() > bytesAPixel && format.samples > 1) {
      format = format.withSamples(format.samples - 1, device);
    }
    while (format.bytesAPixel() > bytesAPixel && format.layers > 1) {
      format = format.withOneLayerLess();
    }
    return format;
  }

  PixelFormat color() {
    return floats ? PixelFormat.RGBA16F : PixelFormat.RGBA8;
  }

  boolean srgb() {
    return linear && !floats;
  }

  public double bytesAPixel() {
    double colorBytes = color().bitsPerTexel() / 8.0;
    double resolved = !linear ? 0 : backdrop ? colorBytes * 4 / 3 : colorBytes;
    return samples * (colorBytes + DEPTH_BYTES)
        + resolved
        + layers * DEPTH_BYTES
        + screenSpace.bytesAPixel();
  }

  /** With as many as the device has, up to those that are wanted. */
  FrameFormat withSamples(int wanted, Capabilities device) {
    return new FrameFormat(
        width,
        height,
        device.samples(color(), wanted),
        linear,
        floats,
        stencil,
        backdrop,
        layers,
        screenSpace);
  }

  FrameFormat withoutFloats() {
    return new FrameFormat(
        width, height, samples, linear, false, stencil, backdrop, layers, screenSpace);
  }

  FrameFormat scaled(double share) {
    int across = (int) Math.ceil(width * share);
    int down = (int) Math.ceil(height * share);
    return new FrameFormat(
        across, down, samples, linear, floats, stencil, backdrop, layers, screenSpace);
  }

  private FrameFormat withOneLayerLess() {
    return new FrameFormat(
        width, height, samples, linear, floats, stencil, backdrop, layers - 1, screenSpace);
  }
}
