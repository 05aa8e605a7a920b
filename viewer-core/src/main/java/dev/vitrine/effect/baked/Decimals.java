package dev.vitrine.effect.baked;

/**
 * Numbers to and from text, exact to 15 digits. The JDK's own conversions would make a baked
 * effect's download two thirds larger.
 */
public final class Decimals {
  private static final int DIGITS = 15;

  private Decimals() {}

  /** A number as HLSL writes it, with 1 for true; NaN for anything else. */
  public static double parse(String word) {
    if (word.equals("true") || word.equals("false")) {
      return word.equals("true") ? 1 : 0;
    }
    String text = Words.lower(word);
    text =
        text.endsWith("f") || text.endsWith("h") || text.endsWith("u")
            ? text.substring(0, text.length() - 1)
            : text;
    int mark = text.indexOf('e');
    String mantissa = mark < 0 ? text : text.substring(0, mark);
    int point = mantissa.indexOf('.');
    String fraction = point < 0 ? "" : mantissa.substring(point + 1);
    double exponent = mark < 0 ? 0 : whole(text.substring(mark + 1));
    double value =
        scaled(
            whole(point < 0 ? mantissa : mantissa.substring(0, point) + fraction),
            exponent - fraction.length());
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** A finite number as JSON writes it. */
  public static String text(double value) {
    if (Math.abs(value) < Float.MIN_VALUE) {
      return "0";
    }
    int exponent = (int) Math.floor(Math.log10(Math.abs(value))) + 1 - DIGITS;
    long digits = (long) Math.floor(scaled(Math.abs(value), -exponent) + 0.5);
    for (; digits % 10 == 0 && exponent != 0; digits /= 10) {
      exponent++;
    }
    StringBuilder text = new StringBuilder().append(digits);
    if (exponent < 0 && exponent > -DIGITS) {
      while (text.length() <= -exponent) {
        text.insert(0, '0');
      }
      text.insert(text.length() + exponent, '.');
    } else if (exponent != 0) {
      text.append('e').append(exponent);
    }
    return (value < 0 ? "-" : "") + text.toString();
  }

  private static double whole(String text) {
    int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    double value = start < text.length() ? 0 : Double.NaN;
    for (int i = start; i < text.length(); i++) {
      value = Words.isDigit(text.charAt(i)) ? 10 * value + (text.charAt(i) - '0') : Double.NaN;
    }
    return text.startsWith("-") ? -value : value;
  }

  /** A negative power of ten is not exact, so it is a division. */
  private static double scaled(double value, double exponent) {
    return exponent < 0 ? value / Math.pow(10, -exponent) : value * Math.pow(10, exponent);
  }
}
