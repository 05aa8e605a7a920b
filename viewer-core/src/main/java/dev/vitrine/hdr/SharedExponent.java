package dev.vitrine.hdr;

/** Packs colours as {@link PixelFormat#RGB9_E5}, following section 3.8.3.2 of OpenGL ES 3.0. */
final class SharedExponent {
  private static final float LARGEST = 65408;
  private static final int BIAS = 15;
  private static final int MANTISSA_BITS = 9;

  private SharedExponent() {}

  static int pack(float red, float green, float blue) {
    float r = Math.min(red, LARGEST);
    float g = Math.min(green, LARGEST);
    float b = Math.min(blue, LARGEST);
    float brightest = Math.max(r, Math.max(g, b));
    int exponent = Math.max(0, (Float.floatToRawIntBits(brightest) >> 23) - 127 + 1 + BIAS);
    float scale = powerOfTwo(BIAS + MANTISSA_BITS - exponent);
    if ((int) (brightest * scale + 0.5f) == 1 << MANTISSA_BITS) {
      exponent++;
      scale /= 2;
    }
    return texel(
        (int) (r * scale + 0.5f), (int) (g * scale + 0.5f), (int) (b * scale + 0.5f), exponent);
  }

  static int texel(int red, int green, int blue, int exponent) {
    return red | green << 9 | blue << 18 | exponent << 27;
  }

  /** For powers from -126 to 127. */
  static float powerOfTwo(int power) {
    return Float.intBitsToFloat((power + 127) << 23);
  }
}
