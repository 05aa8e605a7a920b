package dev.vitrine.page.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbers as the page writes them. */
public final class Figures {
  private Figures() {}

  /** With exactly so many decimals. */
  public static String fixed(double value, int decimals) {
    long scaled = Math.round(Math.abs(value) * Math.pow(10, decimals));
    String digits = Long.toString(scaled);
    digits = "0".repeat(Math.max(0, decimals + 1 - digits.length())) + digits;
    int point = digits.length() - decimals;
    return (value < 0 && scaled != 0 ? "-" : "")
        + digits.substring(0, point)
        + (decimals == 0 ? "" : "." + digits.substring(point));
  }

  /** With so many decimals at most. */
  public static String rounded(double value, int decimals) {
    String text = fixed(value, decimals);
    int end = text.length();
    while (decimals > 0 && text.charAt(end - 1) == '0') {
      end--;
    }
    return text.substring(0, text.charAt(end - 1) == '.' ? end - 1 : end);
  }

  /** How many decimals show a value of this size to so many digits. */
  public static int decimalsFor(double size, int digits) {
    return size == 0 ? 0 : Math.max(0, digits - 1 - (int) Math.floor(Math.log10(Math.abs(size))));
  }

  /** To so many digits at most, or to a whole number if that has more. */
  public static String significant(double value, int digits) {
    return rounded(value, decimalsFor(value, digits));
  }

  public static String metres(double value) {
    return significant(value, 4) + " m";
  }

  public static String count(double value) {
    StringBuilder text = new StringBuilder(fixed(value, 0));
    for (int i = text.length() - 3; i > 0; i -= 3) {
      text.insert(i, ',');
    }
    return text.toString();
  }

  public static String count(double value, String noun) {
    return count(value) + " " + noun + (value == 1 ? "" : "s");
  }

  public static String bytes(double count) {
    List<String> units = List.of(" bytes", " kB", " MB", " GB");
    int unit = 0;
    double value = count;
    while (value >= 999.95 && unit < units.size() - 1) {
      value /= 1000;
      unit++;
    }
    return rounded(value, 1) + units.get(unit);
  }

  /** A number that a shader can hold, or else zero. */
  public static double parseFloat(String text) {
    double value = parse(text, 0);
    return Math.abs(value) <= Float.MAX_VALUE ? value : 0;
  }

  /** A number from a link or a field, or the fallback if the text is none. */
  public static double parse(@Nullable String text, double fallback) {
    try {
      double value = text == null ? fallback : Double.parseDouble(text);
      return Double.isFinite(value) ? value : fallback;
    } catch (NumberFormatException notANumber) {
      return fallback;
    }
  }
}
