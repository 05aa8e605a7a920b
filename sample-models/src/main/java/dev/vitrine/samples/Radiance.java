package dev.vitrine.samples;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Writes RGBE pictures, run-length encoded at the widths where the format allows it. */
final class Radiance {
  private static final int LONGEST_RUN = 127;

  private Radiance() {}

  static byte[] encode(Picture picture) {
    int width = picture.width();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    String header =
        "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y " + picture.height() + " +X " + width + "\n";
    out.writeBytes(header.getBytes(StandardCharsets.US_ASCII));
    for (int y = 0; y < picture.height(); y++) {
      byte[][] row = new byte[width][];
      for (int x = 0; x < width; x++) {
        row[x] = rgbe(picture.pixel(x, y));
      }
      if (width < 8 || width > 0x7FFF) {
        Arrays.stream(row).forEach(out::writeBytes);
      } else {
        out.writeBytes(new byte[] {2, 2, (byte) (width >> 8), (byte) width});
        IntStream.range(0, 4).forEach(channel -> writeChannel(row, channel, out));
      }
    }
    return out.toByteArray();
  }

  private static void writeChannel(byte[][] row, int channel, ByteArrayOutputStream out) {
    int x = 0;
    while (x < row.length) {
      boolean run = repeats(row, channel, x);
      int count = 1;
      while (count < LONGEST_RUN
          && x + count < row.length
          && (run ? repeats(row, channel, x + count - 1) : !repeats(row, channel, x + count))) {
        count++;
      }
      out.write(run ? 128 + count : count);
      for (int i = 0; i < (run ? 1 : count); i++) {
        out.write(row[x + i][channel]);
      }
      x += count;
    }
  }

  private static boolean repeats(byte[][] row, int channel, int x) {
    return x + 1 < row.length && row[x][channel] == row[x + 1][channel];
  }

  private static byte[] rgbe(Rgba color) {
    double largest = Math.max(color.red(), Math.max(color.green(), color.blue()));
    if (largest < 1e-32) {
      return new byte[4];
    }
    int exponent = Math.getExponent(largest) + 1;
    Rgba mantissa = color.times(Math.scalb(256.0, -exponent));
    return new byte[] {
      (byte) mantissa.red(),
      (byte) mantissa.green(),
      (byte) mantissa.blue(),
      (byte) (exponent + 128)
    };
  }
}
