package dev.vitrine.convert.read;

/** Reads numbers straight from a file's bytes, to well within the precision of a float. */
final class Decimals {
  /** What {@link #integer} gives for text that is none. */
  static final int NO_INTEGER = Integer.MIN_VALUE;

  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17
  };

  /** Further digits only count towards the exponent. */
  private static final double FULL_MANTISSA = 1e17;

  private static final int ENDLESS_EXPONENT = 100_000;

  private Decimals() {}

  /**
   * NaN for text that is no number. The decimal mark may be a comma, and the exponent Fortran's D.
   */
  static double real(byte[] text, int from, int to) {
    int at = afterSign(text, from, to);
    double mantissa = 0;
    int exponent = 0;
    boolean fraction = false;
    boolean digits = false;
    for (; at < to; at++) {
      int c = text[at];
      if (c >= '0' && c <= '9') {
        digits = true;
        if (mantissa < FULL_MANTISSA) {
          mantissa = mantissa * 10 + (c - '0');
          exponent -= fraction ? 1 : 0;
        } else {
          exponent += fraction ? 0 : 1;
        }
      } else if ((c == '.' || c == ',') && !fraction) {
        fraction = true;
      } else {
        break;
      }
    }
    if (at < to) {
      int letter = text[at] | ' ';
      int power = letter == 'e' || letter == 'd' ? integer(text, at + 1, to) : NO_INTEGER;
      if (power == NO_INTEGER) {
        return Double.NaN;
      }
      exponent += Math.max(-ENDLESS_EXPONENT, Math.min(power, ENDLESS_EXPONENT));
    }
    if (!digits) {
      return Double.NaN;
    }
    double size = scaled(mantissa, exponent);
    return text[from] == '-' ? -size : size;
  }

  static int integer(byte[] text, int from, int to) {
    int first = afterSign(text, from, to);
    double value = 0;
    for (int at = first; at < to; at++) {
      int digit = text[at] - '0';
      if (digit < 0 || digit > 9) {
        return NO_INTEGER;
      }
      value = value * 10 + digit;
    }
    if (first == to || value > Integer.MAX_VALUE) {
      return NO_INTEGER;
    }
    return (int) (text[from] == '-' ? -value : value);
  }

  private static int afterSign(byte[] text, int from, int to) {
    return from < to && (text[from] == '-' || text[from] == '+') ? from + 1 : from;
  }

  private static double scaled(double mantissa, int exponent) {
    if (mantissa == 0) {
      return 0;
    }
    int digits = Math.abs(exponent);
    double power = digits < POWERS.length ? POWERS[digits] : Math.pow(10, digits);
    return exponent < 0 ? mantissa / power : mantissa * power;
  }
}
