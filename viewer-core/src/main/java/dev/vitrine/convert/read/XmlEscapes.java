package dev.vitrine.convert.read;

/**
 * XML's five named characters, and those given by number. Any other reference stays as it is
 * written.
 */
final class XmlEscapes {
  private static final int LONGEST = "&#x10FFFF;".length();

  private XmlEscapes() {}

  static String undo(String text) {
    StringBuilder plain = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      int length =
          text.charAt(at) == '&'
              ? text.substring(at, Math.min(text.length(), at + LONGEST)).indexOf(';')
              : -1;
      int character = length < 0 ? -1 : characterNamed(text.substring(at + 1, at + length));
      if (character > 0) {
        plain.appendCodePoint(character);
        at += length;
      } else {
        plain.append(text.charAt(at));
      }
    }
    return plain.toString();
  }

  private static int characterNamed(String name) {
    return switch (name) {
      case "amp" -> '&';
      case "lt" -> '<';
      case "gt" -> '>';
      case "quot" -> '"';
      case "apos" -> '\'';
      default ->
          name.startsWith("#x")
              ? numbered(name, 2, 16)
              : name.startsWith("#") ? numbered(name, 1, 10) : -1;
    };
  }

  private static int numbered(String name, int from, int radix) {
    int value = 0;
    for (int at = from; at < name.length(); at++) {
      int digit = Character.digit(name.charAt(at), radix);
      if (digit < 0) {
        return -1;
      }
      value = value * radix + digit;
    }
    return value <= Character.MAX_CODE_POINT ? value : -1;
  }
}
