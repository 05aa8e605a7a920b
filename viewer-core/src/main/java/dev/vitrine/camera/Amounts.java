package dev.vitrine.camera;

import org.jspecify.annotations.Nullable;

/**
 * Reads attributes such as {@code "30deg auto calc(100% + 5cm)"}. A value that is missing or makes
 * no sense is {@code auto}, as a browser ignores a bad CSS value.
 */
public final class Amounts {
  private static final int DEEPEST_NESTING = 32;

  private final String text;
  private int at;
  private int depth;

  private Amounts(String text) {
    this.text = text;
  }

  public static Amount[] parse(@Nullable String text, int count) {
    Amounts reader = new Amounts(text == null ? "" : text);
    Amount[] amounts = new Amount[count];
    for (int i = 0; i < count; i++) {
      reader.skipSpaces();
      Amount amount = reader.term();
      boolean whole = reader.peek() <= ' ';
      while (reader.peek() > ' ') {
        reader.at++;
      }
      amounts[i] =
          amount != null && whole && Double.isFinite(amount.absolute() + amount.share())
              ? amount
              : Amount.AUTO;
    }
    return amounts;
  }

  /** A lone number, or the fallback. */
  public static double number(@Nullable String text, double fallback) {
    return parse(text, 1)[0].resolve(1, fallback);
  }

  private @Nullable Amount sum() {
    Amount total = product();
    while (total != null && (peek() == '+' || peek() == '-')) {
      double sign = text.charAt(at++) == '+' ? 1 : -1;
      Amount next = product();
      total = next == null ? null : total.plus(next, sign);
    }
    return total;
  }

  private @Nullable Amount product() {
    Amount total = spacedTerm();
    while (total != null && (peek() == '*' || peek() == '/')) {
      boolean dividing = text.charAt(at++) == '/';
      Amount next = spacedTerm();
      if (next == null) {
        return null;
      }
      total =
          next.share() != 0
              ? next.times(total.absolute())
              : total.times(dividing ? 1 / next.absolute() : next.absolute());
    }
    return total;
  }

  private @Nullable Amount spacedTerm() {
    skipSpaces();
    Amount term = term();
    skipSpaces();
    return term;
  }

  private @Nullable Amount term() {
    if (take("calc(") || take("(")) {
      Amount inner = ++depth > DEEPEST_NESTING ? null : sum();
      depth--;
      return take(")") ? inner : null;
    }
    double value = decimal();
    if (Double.isNaN(value)) {
      return null;
    }
    return take("%") ? new Amount(0, value / 100, false) : new Amount(value * unit(), 0, false);
  }

  private double unit() {
    if (take("deg")) {
      return Math.PI / 180;
    }
    if (take("mm")) {
      return 0.001;
    }
    if (take("cm")) {
      return 0.01;
    }
    if (!take("rad")) {
      take("m");
    }
    return 1;
  }

  /** Double.parseDouble would add 16 KB to the download, for a last digit that no camera needs. */
  private double decimal() {
    double sign = sign();
    int start = at;
    double value = digits(0);
    int exponent = 0;
    if (take(".")) {
      int fractionStart = at;
      value = digits(value);
      exponent = fractionStart - at;
      start++;
    }
    if (at == start) {
      return Double.NaN;
    }
    if (take("e") || take("E")) {
      exponent += (int) (sign() * Math.min(digits(0), 999));
    }
    return sign * (exponent < 0 ? value / Math.pow(10, -exponent) : value * Math.pow(10, exponent));
  }

  private double sign() {
    if (take("-")) {
      return -1;
    }
    take("+");
    return 1;
  }

  private double digits(double leading) {
    double value = leading;
    while (peek() >= '0' && peek() <= '9') {
      value = value * 10 + (text.charAt(at++) - '0');
    }
    return value;
  }

  private boolean take(String word) {
    boolean found = text.startsWith(word, at);
    at += found ? word.length() : 0;
    return found;
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : '\0';
  }

  private void skipSpaces() {
    while (at < text.length() && peek() <= ' ') {
      at++;
    }
  }
}
