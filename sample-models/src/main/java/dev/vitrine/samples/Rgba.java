package dev.vitrine.samples;

import java.util.function.DoubleUnaryOperator;

/** Four channels, from 0 to 1 unless they are radiance. */
public record Rgba(double red, double green, double blue, double alpha) {
  public static final Rgba BLACK = grey(0);
  public static final Rgba WHITE = grey(1);
  public static final Rgba RED = of(1, 0, 0);
  public static final Rgba GREEN = of(0, 1, 0);
  public static final Rgba BLUE = of(0, 0, 1);
  public static final Rgba CLEAR = new Rgba(0, 0, 0, 0);

  public static Rgba of(double red, double green, double blue) {
    return new Rgba(red, green, blue, 1);
  }

  public static Rgba grey(double level) {
    return of(level, level, level);
  }

  /** The channels of {@code 0xRRGGBB}, not decoded. */
  public static Rgba hex(int rgb) {
    return of((rgb >> 16 & 255) / 255.0, (rgb >> 8 & 255) / 255.0, (rgb & 255) / 255.0);
  }

  public Rgba withAlpha(double value) {
    return new Rgba(red, green, blue, value);
  }

  /** Applies a function to all but alpha. */
  public Rgba map(DoubleUnaryOperator f) {
    return new Rgba(f.applyAsDouble(red), f.applyAsDouble(green), f.applyAsDouble(blue), alpha);
  }

  public Rgba times(double factor) {
    return map(c -> c * factor);
  }

  public Rgba mix(Rgba other, double t) {
    return new Rgba(
        red + (other.red - red) * t,
        green + (other.green - green) * t,
        blue + (other.blue - blue) * t,
        alpha + (other.alpha - alpha) * t);
  }

  public Rgba toLinear() {
    return map(c -> c <= 0.04045 ? c / 12.92 : Math.pow((c + 0.055) / 1.055, 2.4));
  }

  public Rgba toSrgb() {
    return map(c -> c <= 0.0031308 ? c * 12.92 : 1.055 * Math.pow(c, 1 / 2.4) - 0.055);
  }

  /** {@code 0xAARRGGBB}, clamped. */
  public int argb() {
    return toByte(alpha) << 24 | toByte(red) << 16 | toByte(green) << 8 | toByte(blue);
  }

  private static int toByte(double channel) {
    return (int) Math.round(Math.max(0, Math.min(1, channel)) * 255);
  }
}
