package dev.vitrine.xr;

/**
 * What stays the same for a whole session.
 *
 * @param handheld whether input is fingers on a screen, and not hands
 * @param findsSurfaces whether the device does hit tests
 * @param pixelRatio the frame buffer's pixels to a CSS pixel
 */
public record SessionOptions(
    Support support, boolean handheld, boolean findsSurfaces, double pixelRatio) {}
