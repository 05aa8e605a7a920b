package dev.vitrine.convert.mesh;

/** Colours as every mesh format keeps them: sRGB bytes, here packed as 0xAARRGGBB. */
public final class Colors {
  public static final int NONE = 0;
  public static final int WHITE = 0xffffffff;

  private static final int OPAQUE = 0xff000000;

  private Colors() {}

  /** Takes fractions. Alpha stays just above zero, so that no colour is {@link #NONE}. */
  public static int of(double red, double green, double blue, double alpha) {
    return Math.max(level(alpha), 1) << 24 | level(red) << 16 | level(green) << 8 | level(blue);
  }

  public static int opaque(int color) {
    return color | OPAQUE;
  }

  /** Of "#RRGGBB" or "#RRGGBBAA"; {@link #NONE} for other text. */
  public static int ofHex(String text) {
    if (!text.startsWith("#") || (text.length() != 7 && text.length() != 9)) {
      return NONE;
    }
    int value = 0;
    for (int at = 1; at < text.length(); at++) {
      int digit = Character.digit(text.charAt(at), 16);
      if (digit < 0) {
        return NONE;
      }
      value = value << 4 | digit;
    }
    return text.length() == 7 ? opaque(value) : Math.max(value & 0xff, 1) << 24 | value >>> 8;
  }

  /** Red, green, blue or alpha for 0 to 3, from 0 to 255. */
  public static int channel(int color, int index) {
    return (color >>> (index == 3 ? 24 : 16 - 8 * index)) & 0xff;
  }

  /** From the first at 0 to the second at 1. */
  public static int mix(int first, int second, double share) {
    int mixed = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      int from = (first >>> shift) & 0xff;
      mixed |= (int) (from + (((second >>> shift) & 0xff) - from) * share + 0.5) << shift;
    }
    return mixed;
  }

  private static int level(double fraction) {
    return fraction >= 1 ? 255 : fraction > 0 ? (int) (fraction * 255 + 0.5) : 0;
  }
}
