package dev.vitrine.hlsl.token;

import dev.vitrine.hlsl.source.HlslException;
import java.util.Locale;
import java.util.Set;

/**
 * What a number token says.
 *
 * @param suffix in small letters: "", "u", "f", "h" and so on
 */
public record Numeral(double value, boolean integer, String suffix) {
  private static final Set<String> INTEGER_SUFFIXES = Set.of("", "u", "l", "ul", "lu");
  private static final Set<String> FLOAT_SUFFIXES = Set.of("", "f", "h", "l", "lf");
  private static final double LARGEST_INTEGER = 0xFFFF_FFFFL;

  public static Numeral of(Token token) {
    String text = token.text().toLowerCase(Locale.ROOT);
    if (text.equals("1.#inf")) {
      return new Numeral(Double.POSITIVE_INFINITY, false, "");
    }
    if (text.startsWith("0x")) {
      return integer(token, text.substring(2), 16);
    }
    int whole = digitsEnd(text, 0, 10);
    if (INTEGER_SUFFIXES.contains(text.substring(whole))) {
      return integer(token, text, text.startsWith("0") ? 8 : 10);
    }
    return real(token, text, whole);
  }

  private static Numeral integer(Token token, String text, int radix) {
    int end = digitsEnd(text, 0, radix);
    if (end == 0 || !INTEGER_SUFFIXES.contains(text.substring(end))) {
      throw malformed(token);
    }
    double value = valueOf(text.substring(0, end), radix);
    if (value > LARGEST_INTEGER) {
      throw token.error(token.text() + " does not fit in 32 bits. Add .0 if a float will do.");
    }
    return new Numeral(value, true, text.substring(end));
  }

  /** The result is rounded to a float, so a double's last bits need not be right. */
  private static Numeral real(Token token, String text, int whole) {
    int fraction = text.startsWith(".", whole) ? whole + 1 : whole;
    int end = digitsEnd(text, fraction, 10);
    double digits = valueOf(text.substring(0, whole) + text.substring(fraction, end), 10);
    double exponent = fraction - end;
    if (text.startsWith("e", end)) {
      boolean negative = text.startsWith("-", end + 1);
      int start = negative || text.startsWith("+", end + 1) ? end + 2 : end + 1;
      end = digitsEnd(text, start, 10);
      if (end == start) {
        throw malformed(token);
      }
      exponent += (negative ? -1 : 1) * valueOf(text.substring(start, end), 10);
    }
    if (!FLOAT_SUFFIXES.contains(text.substring(end))) {
      throw malformed(token);
    }
    double scale = Math.pow(10, Math.abs(exponent));
    double value = exponent < 0 || digits == 0 ? digits / scale : digits * scale;
    return new Numeral((float) value, false, text.substring(end));
  }

  private static int digitsEnd(String text, int start, int radix) {
    int end = start;
    while (end < text.length() && digit(text.charAt(end)) >= 0 && digit(text.charAt(end)) < radix) {
      end++;
    }
    return end;
  }

  private static double valueOf(String digits, int radix) {
    double value = 0;
    for (int i = 0; i < digits.length(); i++) {
      value = value * radix + digit(digits.charAt(i));
    }
    return value;
  }

  private static int digit(char c) {
    return "0123456789abcdef".indexOf(c);
  }

  private static HlslException malformed(Token token) {
    return token.error("'" + token.text() + "' is not a number.");
  }
}
