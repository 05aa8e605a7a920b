package dev.vitrine.hdr;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.Signature;
import dev.vitrine.image.ImageSize;
import dev.vitrine.problem.Failure;

/**
 * The text at the start of a Radiance file.
 *
 * @param length in bytes
 * @param exposure what the pixels have been multiplied by since they were radiances
 * @param scanlines the axis along which scanlines follow one another
 * @param pixels the axis along a scanline
 */
record RadianceHeader(int length, float exposure, Axis scanlines, Axis pixels) {
  private static final int LONGEST = 1 << 16;

  /**
   * One half of the resolution line.
   *
   * @param reversed whether it runs leftwards or upwards
   */
  record Axis(boolean horizontal, boolean reversed, int count) {}

  ImageSize size() {
    return pixels.horizontal()
        ? new ImageSize(pixels.count(), scanlines.count())
        : new ImageSize(scanlines.count(), pixels.count());
  }

  static RadianceHeader read(String name, Bytes file) {
    String text = Signature.text(Signature.peek(file, 0, LONGEST));
    float exposure = 1;
    int start = 0;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
      String line = text.substring(start, end).trim();
      start = end + 1;
      if (line.startsWith("FORMAT=") && !line.endsWith("rgbe")) {
        throw RadianceImage.unreadable(name, "its pixels are not RGBE");
      } else if (line.startsWith("EXPOSURE=")) {
        exposure *= number(line.substring("EXPOSURE=".length()));
      } else if (isAxis(line, 0)) {
        int second = 2;
        while (second < line.length() && !isAxis(line, second)) {
          second++;
        }
        Axis scanlines = axis(name, line.substring(0, second));
        Axis pixels = axis(name, line.substring(second));
        if (scanlines.horizontal() != pixels.horizontal()) {
          boolean usable = exposure > 1e-20f && exposure < 1e20f;
          return new RadianceHeader(start, usable ? exposure : 1, scanlines, pixels);
        }
      }
    }
    throw noSize(name);
  }

  private static boolean isAxis(String line, int at) {
    return at + 1 < line.length()
        && "+-".indexOf(line.charAt(at)) >= 0
        && "XY".indexOf(line.charAt(at + 1)) >= 0;
  }

  private static Axis axis(String name, String text) {
    int count = text.isEmpty() ? 0 : (int) Math.min(number(text.substring(2)), 1e9f);
    if (count <= 0) {
      throw noSize(name);
    }
    boolean horizontal = text.charAt(1) == 'X';
    return new Axis(horizontal, text.charAt(0) == (horizontal ? '-' : '+'), count);
  }

  /** Zero for what is no number. The library's parser would bring its tables into the download. */
  private static float number(String text) {
    String plain = text.trim().replace('E', 'e');
    int mark = plain.indexOf('e');
    String digits = mark < 0 ? plain : plain.substring(0, mark);
    double value = 0;
    double divisor = 0;
    for (int i = 0; i < digits.length(); i++) {
      char c = digits.charAt(i);
      if (c >= '0' && c <= '9') {
        value = value * 10 + (c - '0');
        divisor *= 10;
      } else if (c == '.') {
        divisor = 1;
      } else if (c != '+' && (c != '-' || i > 0)) {
        return 0;
      }
    }
    double power = mark < 0 ? 0 : number(plain.substring(mark + 1).replace('e', '?'));
    return (float)
        ((digits.startsWith("-") ? -value : value) / Math.max(divisor, 1) * Math.pow(10, power));
  }

  private static Failure noSize(String name) {
    return RadianceImage.unreadable(name, "its header gives no width and height");
  }
}
