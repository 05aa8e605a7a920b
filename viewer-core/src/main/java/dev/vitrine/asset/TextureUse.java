package dev.vitrine.asset;

import dev.vitrine.gpu.Sampler;
import org.jspecify.annotations.Nullable;

/**
 * An image as one map reads it.
 *
 * @param transform null if the coordinates are used as they are, and no animation moves them
 */
public record TextureUse(
    int image, Sampler sampler, int texCoord, @Nullable UvTransform transform) {
  /** How glTF reads a texture about which it says nothing. */
  public static final TextureUse PLAIN =
      new TextureUse(Asset.NONE, Sampler.TRILINEAR_REPEAT, 0, null);

  /** Scale, then rotation (anticlockwise as the image is seen), then offset. */
  public record UvTransform(
      float offsetU, float offsetV, float rotation, float scaleU, float scaleV) {
    public static final UvTransform IDENTITY = new UvTransform(0, 0, 0, 1, 1);
  }
}
