package dev.vitrine.convert.codec;

/** Pixels as 0xAARRGGBB, with the top row first and alpha not multiplied in. */
public record ArgbImage(int width, int height, int[] pixels) {
  /** Red, green, blue and alpha are channels 0 to 3. */
  public static int channel(int pixel, int channel) {
    return (pixel >> ((16 - 8 * channel) & 31)) & 0xff;
  }

  /** How many blocks of {@code 1 << bits} pixels cover a length. */
  static int blocks(int length, int bits) {
    return (length + (1 << bits) - 1) >> bits;
  }
}
