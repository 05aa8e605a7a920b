package dev.vitrine.usdz;

import dev.vitrine.asset.TextureUse;
import org.jspecify.annotations.Nullable;

/**
 * An input of a UsdPreviewSurface.
 *
 * @param value one number or three, which holds if there is no texture or it cannot be read
 */
record ShaderInput(String name, float[] value, @Nullable Lookup lookup) {
  /** What a texture's numbers mean. */
  enum Encoding {
    COLOR,
    DATA,
    NORMAL
  }

  /**
   * A read of a texture.
   *
   * @param use where the texture lies, and how it wraps
   * @param output {@code rgb}, or one channel's letter
   * @param scale a factor for each of the four channels
   */
  record Lookup(
      TextureRecipe recipe, TextureUse use, Encoding encoding, String output, float[] scale) {}

  static ShaderInput constant(String name, float... value) {
    return new ShaderInput(name, value, null);
  }

  String type() {
    return name.equals("normal") ? "normal3f" : value.length == 3 ? "color3f" : "float";
  }
}
