package dev.vitrine.image.raster;

/** Between linear light and what a colour texture stores, both from 0 to 1. */
public final class Srgb {
  private Srgb() {}

  public static double encode(double linear) {
    return linear <= 0.0031308 ? linear * 12.92 : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
  }

  public static double decode(double stored) {
    return stored <= 0.04045 ? stored / 12.92 : Math.pow((stored + 0.055) / 1.055, 2.4);
  }
}
