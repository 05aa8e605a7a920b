package dev.vitrine.image.raster;

import dev.vitrine.image.ImageSize;
import java.util.Arrays;

/** Eight-bit RGBA with the top row first, and alpha not multiplied in. */
public record Raster(ImageSize size, byte[] rgba) {
  public static final int ALPHA = 3;

  /** Sets the four channels of a texel, from 0 to 1. */
  public interface Shader {
    void shade(int x, int y, double[] texel);
  }

  public static Raster of(ImageSize size, Shader shader) {
    byte[] rgba = new byte[size.width() * size.height() * 4];
    double[] texel = new double[4];
    int at = 0;
    for (int y = 0; y < size.height(); y++) {
      for (int x = 0; x < size.width(); x++) {
        shader.shade(x, y, texel);
        for (double channel : texel) {
          rgba[at++] = (byte) (Math.max(0, Math.min(channel, 1)) * 255 + 0.5);
        }
      }
    }
    return new Raster(size, rgba);
  }

  /** From 0 to 1. */
  public double get(int x, int y, int channel) {
    return (rgba[(y * size.width() + x) * 4 + channel] & 0xff) / 255.0;
  }

  /** Each new texel is the mean of those that it covers, or the one that it lies in. */
  public Raster resized(ImageSize wanted) {
    if (wanted.equals(size)) {
      return this;
    }
    double across = (double) size.width() / wanted.width();
    double down = (double) size.height() / wanted.height();
    return of(
        wanted,
        (x, y, texel) ->
            average(
                (int) (x * across),
                (int) (y * down),
                (int) ((x + 1) * across),
                (int) ((y + 1) * down),
                texel));
  }

  /** A colour counts by its alpha, and a little even with none: a material may ignore alpha. */
  private void average(int left, int top, int right, int bottom, double[] mean) {
    Arrays.fill(mean, 0);
    double weights = 0;
    int count = 0;
    for (int y = top; y < Math.max(bottom, top + 1); y++) {
      for (int x = left; x < Math.max(right, left + 1); x++) {
        double weight = get(x, y, ALPHA) + 1 / 255.0;
        for (int channel = 0; channel < ALPHA; channel++) {
          mean[channel] += weight * get(x, y, channel);
        }
        mean[ALPHA] += get(x, y, ALPHA);
        weights += weight;
        count++;
      }
    }
    for (int channel = 0; channel < 4; channel++) {
      mean[channel] /= channel == ALPHA ? count : weights;
    }
  }

  public boolean isOpaque() {
    for (int at = ALPHA; at < rgba.length; at += 4) {
      if (rgba[at] != (byte) 0xff) {
        return false;
      }
    }
    return true;
  }
}
