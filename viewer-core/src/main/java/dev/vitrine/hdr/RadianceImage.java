package dev.vitrine.hdr;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.LittleEndian;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.image.ImageSize;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import java.util.Arrays;
import java.util.List;

/** Decodes a Radiance .hdr picture, one scanline at a time, so that only the result is held. */
final class RadianceImage {
  /** An RGBE exponent less this is the RGB9_E5 exponent of the same value. */
  private static final int EXPONENT_SHIFT = 128 - 15;

  private final RadianceHeader header;
  private final RadianceScanlines scanlines;
  private final ImageSize size;
  private final int inputWidth;
  private final int outputWidth;
  private final int outputLines;
  private final byte[] texels;

  /** What a mantissa of one is worth, by exponent. */
  private final float[] units = new float[256];

  /** The first input pixel of each output pixel, and the end of the last. */
  private final int[] boxStarts;

  private final float[] sums;
  private int summedLines;

  private RadianceImage(String name, Bytes file, int maxSize) {
    header = RadianceHeader.read(name, file);
    ImageSize full = header.size();
    full.requireWithinLimits(name);
    int factor = ceilDiv(Math.max(full.width(), full.height()), Math.max(1, maxSize));
    size = new ImageSize(ceilDiv(full.width(), factor), ceilDiv(full.height(), factor));
    inputWidth = header.pixels().count();
    outputWidth = ceilDiv(inputWidth, factor);
    outputLines = ceilDiv(header.scanlines().count(), factor);
    if ((file.length() - header.length()) / 4 < header.scanlines().count()) {
      throw unreadable(name, "it is cut short");
    }
    scanlines = new RadianceScanlines(name, file, header);
    texels = new byte[4 * outputWidth * outputLines];
    sums = new float[3 * outputWidth];
    boxStarts = new int[outputWidth + 1];
    for (int x = 0; x <= outputWidth; x++) {
      boxStarts[x] = (int) (((long) x * inputWidth + outputWidth - 1) / outputWidth);
    }
    for (int exponent = 1; exponent < units.length; exponent++) {
      // The cap keeps sums finite, and is far above what the result can hold.
      units[exponent] = (float) Math.min(Math.pow(2, exponent - 136) / header.exposure(), 1e20);
    }
  }

  /**
   * One level of {@link PixelFormat#RGB9_E5}, top row first. Values above its range are clamped,
   * and a picture with a side above {@code maxSize} is box-filtered down.
   */
  static Task<Pixels.Levels> decode(
      String name, Bytes file, int maxSize, Scheduler scheduler, Cancellation cancellation) {
    return Task.attempt(
        () -> {
          RadianceImage image = new RadianceImage(name, file, maxSize);
          return scheduler
              .forEach(image.header.scanlines().count(), cancellation, image::readScanline)
              .map(done -> image.levels());
        });
  }

  private Pixels.Levels levels() {
    return new Pixels.Levels(
        size.width(), size.height(), PixelFormat.RGB9_E5, List.of(Bytes.of(texels)));
  }

  private void readScanline(int line) {
    byte[] planes = scanlines.next();
    int inputLines = header.scanlines().count();
    if (outputWidth == inputWidth && outputLines == inputLines && header.exposure() == 1) {
      repack(planes, line);
      return;
    }
    accumulate(planes);
    int outputLine = (int) ((long) line * outputLines / inputLines);
    if ((line + 1L) * outputLines / inputLines > outputLine) {
      writeAverages(outputLine);
    }
  }

  /** Both formats share an exponent among three mantissas, so most pixels only move their bits. */
  private void repack(byte[] planes, int line) {
    int at = lineStart(line);
    int step = stride(header.pixels());
    for (int x = 0; x < inputWidth; x++, at += step) {
      int red = planes[x] & 0xff;
      int green = planes[inputWidth + x] & 0xff;
      int blue = planes[2 * inputWidth + x] & 0xff;
      int exponent = planes[3 * inputWidth + x] & 0xff;
      int shifted = exponent - EXPONENT_SHIFT;
      int texel =
          shifted >= 0 && shifted < 32
              ? SharedExponent.texel(2 * red, 2 * green, 2 * blue, shifted)
              : SharedExponent.pack(
                  red * units[exponent], green * units[exponent], blue * units[exponent]);
      LittleEndian.putInt(texels, at, texel);
    }
  }

  private void accumulate(byte[] planes) {
    for (int box = 0; box < outputWidth; box++) {
      float red = 0;
      float green = 0;
      float blue = 0;
      for (int x = boxStarts[box], end = boxStarts[box + 1]; x < end; x++) {
        float unit = units[planes[3 * inputWidth + x] & 0xff];
        red += (planes[x] & 0xff) * unit;
        green += (planes[inputWidth + x] & 0xff) * unit;
        blue += (planes[2 * inputWidth + x] & 0xff) * unit;
      }
      sums[3 * box] += red;
      sums[3 * box + 1] += green;
      sums[3 * box + 2] += blue;
    }
    summedLines++;
  }

  private void writeAverages(int line) {
    int at = lineStart(line);
    int step = stride(header.pixels());
    for (int box = 0; box < outputWidth; box++, at += step) {
      float share = 1f / (float) (summedLines * (boxStarts[box + 1] - boxStarts[box]));
      int texel =
          SharedExponent.pack(
              sums[3 * box] * share, sums[3 * box + 1] * share, sums[3 * box + 2] * share);
      LittleEndian.putInt(texels, at, texel);
    }
    Arrays.fill(sums, 0);
    summedLines = 0;
  }

  /** Where the first pixel of a scanline goes, in bytes. */
  private int lineStart(int line) {
    int lines = header.scanlines().reversed() ? line - (outputLines - 1) : line;
    int pixels = header.pixels().reversed() ? -(outputWidth - 1) : 0;
    return lines * stride(header.scanlines()) + pixels * stride(header.pixels());
  }

  private int stride(RadianceHeader.Axis axis) {
    return (axis.reversed() ? -4 : 4) * (axis.horizontal() ? 1 : size.width());
  }

  private static int ceilDiv(int dividend, int divisor) {
    return (dividend - 1) / divisor + 1;
  }

  static Failure unreadable(String name, String why) {
    return new Failure(
        ProblemCode.IMAGE_UNREADABLE,
        "The HDR image "
            + name
            + " cannot be read: "
            + why
            + ". Save it again as Radiance RGBE (.hdr).");
  }
}
