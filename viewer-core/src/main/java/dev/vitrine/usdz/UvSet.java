package dev.vitrine.usdz;

import dev.vitrine.asset.TextureUse;
import dev.vitrine.asset.TextureUse.UvTransform;

/**
 * Texture coordinates with a map's transform worked in. Quick Look has one transform for a whole
 * material, and applies its steps in another order than the specification does.
 */
record UvSet(int texCoord, UvTransform transform) {
  static UvSet of(TextureUse use) {
    return new UvSet(
        use.texCoord(), use.transform() != null ? use.transform() : UvTransform.IDENTITY);
  }

  /** The name of a mesh's first, second or later set. */
  static String primvar(int index) {
    return index == 0 ? "st" : "st" + index;
  }

  /** V points down an image, and USD's T points up. */
  float[] toSt(float[] uvs) {
    double cos = Math.cos(transform.rotation());
    double sin = Math.sin(transform.rotation());
    float[] st = new float[uvs.length];
    for (int at = 0; at < uvs.length; at += 2) {
      double u = uvs[at] * transform.scaleU();
      double v = uvs[at + 1] * transform.scaleV();
      st[at] = (float) (transform.offsetU() + cos * u + sin * v);
      st[at + 1] = (float) (1 - (transform.offsetV() - sin * u + cos * v));
    }
    return st;
  }
}
