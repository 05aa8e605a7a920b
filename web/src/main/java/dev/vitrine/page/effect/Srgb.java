package dev.vitrine.page.effect;

/** Between the linear colours of an effect and the {@code #rrggbb} of a colour field. */
final class Srgb {
  private Srgb() {}

  static String hex(double[] linear) {
    int rgb = 1;
    for (int channel = 0; channel < 3; channel++) {
      double value = Math.max(0, Math.min(linear[channel], 1));
      double encoded =
          value <= 0.0031308 ? 12.92 * value : 1.055 * Math.pow(value, 1 / 2.4) - 0.055;
      rgb = (rgb << 8) | (int) Math.round(255 * encoded);
    }
    return "#" + Integer.toHexString(rgb).substring(1);
  }

  /** Writes the first three numbers of {@code linear}. */
  static void read(String hex, double[] linear) {
    for (int channel = 0; channel < 3; channel++) {
      double encoded =
          Integer.parseInt(hex.substring(1 + 2 * channel, 3 + 2 * channel), 16) / 255.0;
      linear[channel] =
          encoded <= 0.04045 ? encoded / 12.92 : Math.pow((encoded + 0.055) / 1.055, 2.4);
    }
  }
}
