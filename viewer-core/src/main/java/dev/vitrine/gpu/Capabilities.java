package dev.vitrine.gpu;

import java.util.List;
import java.util.Map;

/**
 * What a device can do.
 *
 * @param textureUnits how many textures a fragment shader can read
 * @param textureBudget the bytes of models' textures that it can be trusted to hold
 * @param compressedFormats those that it reads both as linear and as sRGB
 * @param renderableFormats those that it draws into, each with the most samples first
 */
public record Capabilities(
    int maxTextureSize,
    int textureUnits,
    double textureBudget,
    List<PixelFormat> compressedFormats,
    Map<PixelFormat, List<Integer>> renderableFormats) {

  public boolean canDrawInto(PixelFormat format) {
    return renderableFormats.containsKey(format);
  }

  /** The most samples that a target of a format can have, up to those that are wanted. */
  public int samples(PixelFormat format, int wanted) {
    for (int count : renderableFormats.getOrDefault(format, List.of())) {
      if (count <= wanted) {
        return count;
      }
    }
    return 1;
  }
}
