package dev.vitrine.gpu;

import java.util.List;

/**
 * What a device can do.
 *
 * @param textureUnits how many textures a fragment shader can read
 * @param floatTargets whether it can draw into {@link PixelFormat#RGBA16F}
 * @param compressedFormats those that it reads both as linear and as sRGB
 */
public record Capabilities(
    int maxTextureSize,
    int textureUnits,
    int maxSamples,
    boolean floatTargets,
    List<PixelFormat> compressedFormats) {}
