package dev.vitrine.page.link;

import java.nio.charset.StandardCharsets;

/** Percent-encoding that forgives: a sign that starts no escape stands for itself, as in "105%". */
final class PercentCoding {
  private static final String DIGITS = "0123456789ABCDEF";

  private PercentCoding() {}

  static String encode(String text) {
    StringBuilder encoded = new StringBuilder();
    for (byte unit : text.getBytes(StandardCharsets.UTF_8)) {
      char letter = (char) (unit & 0xff);
      if (isPlain(letter)) {
        encoded.append(letter);
      } else {
        encoded.append('%').append(DIGITS.charAt(letter >> 4)).append(DIGITS.charAt(letter & 15));
      }
    }
    return encoded.toString();
  }

  private static boolean isPlain(char letter) {
    return (letter >= 'a' && letter <= 'z')
        || (letter >= 'A' && letter <= 'Z')
        || (letter >= '0' && letter <= '9')
        || "-._~/".indexOf(letter) >= 0;
  }

  static String decode(String text) {
    byte[] units = text.getBytes(StandardCharsets.UTF_8);
    int length = 0;
    int next = 0;
    while (next < units.length) {
      if (units[next] == '%' && digit(units, next + 1) >= 0 && digit(units, next + 2) >= 0) {
        units[length++] = (byte) (digit(units, next + 1) * 16 + digit(units, next + 2));
        next += 3;
      } else {
        units[length++] = units[next++];
      }
    }
    return new String(units, 0, length, StandardCharsets.UTF_8);
  }

  private static int digit(byte[] units, int index) {
    if (index >= units.length) {
      return -1;
    }
    int unit = units[index];
    return DIGITS.indexOf(unit >= 'a' && unit <= 'f' ? unit - 'a' + 'A' : unit);
  }
}
