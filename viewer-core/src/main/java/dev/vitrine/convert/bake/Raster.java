package dev.vitrine.convert.bake;

import java.util.Arrays;

/** Pixels from the top left, four bytes each, not premultiplied. */
public record Raster(int width, int height, byte[] rgba) {
  public static final int RED = 0;
  public static final int GREEN = 1;
  public static final int BLUE = 2;
  public static final int ALPHA = 3;

  /** How far JPEG moves a grey's channels apart. */
  private static final int GREY_TOLERANCE = 8;

  /** Opaque white, and as large as this one. */
  public Raster blank() {
    byte[] white = new byte[rgba.length];
    Arrays.fill(white, (byte) 255);
    return new Raster(width, height, white);
  }

  public int pixels() {
    return width * height;
  }

  /** From 0 to 255. */
  public int get(int pixel, int channel) {
    return rgba[4 * pixel + channel] & 0xff;
  }

  public void set(int pixel, int channel, double level) {
    rgba[4 * pixel + channel] = (byte) (int) (Math.max(0, Math.min(level, 255)) + 0.5);
  }

  public boolean isGrey() {
    for (int pixel = 0; pixel < pixels(); pixel++) {
      if (Math.abs(get(pixel, BLUE) - get(pixel, RED)) > GREY_TOLERANCE
          || Math.abs(get(pixel, BLUE) - get(pixel, GREEN)) > GREY_TOLERANCE) {
        return false;
      }
    }
    return true;
  }

  /** How many pixels have an alpha between these two, both included. */
  public int countAlpha(int least, int most) {
    int count = 0;
    for (int pixel = 0; pixel < pixels(); pixel++) {
      count += get(pixel, ALPHA) >= least && get(pixel, ALPHA) <= most ? 1 : 0;
    }
    return count;
  }
}
