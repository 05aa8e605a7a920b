package dev.vitrine.vfs;

import dev.vitrine.bytes.Signature;

/** The parts of URIs, read as leniently as exporters write them. */
final class Uris {
  private static final int LONGEST_SHOWN = 200;

  private Uris() {}

  /** In lower case; empty for a relative reference. A Windows drive is a scheme of one letter. */
  static String scheme(String uri) {
    for (int i = 0; i < uri.length(); i++) {
      char c = uri.charAt(i);
      if (c == ':') {
        return FilePaths.asciiLowerCase(uri.substring(0, i));
      }
      boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
      if (!letter && (i == 0 || "0123456789+-.".indexOf(c) < 0)) {
        break;
      }
    }
    return "";
  }

  static boolean isWeb(String uri) {
    String scheme = scheme(uri);
    return scheme.equals("http") || scheme.equals("https");
  }

  /** Whether it names a place on the disk or network share of whoever made the model. */
  static boolean isDiskPath(String uri) {
    String scheme = scheme(uri);
    return scheme.length() == 1 || scheme.equals("file") || uri.startsWith("\\\\");
  }

  /** The scheme, host and port of a normalised URL. */
  static String origin(String url) {
    int path = url.indexOf('/', url.indexOf("//") + 2);
    return path < 0 ? url : url.substring(0, path);
  }

  static String withoutQuery(String uri) {
    return before(before(uri, '#'), '?');
  }

  /** With its question mark; empty if there is none. */
  static String query(String url) {
    return before(url, '#').substring(withoutQuery(url).length());
  }

  static String before(String text, char mark) {
    int at = text.indexOf(mark);
    return at < 0 ? text : text.substring(0, at);
  }

  /** Fit for a message: short, and without the query, where tokens are kept. */
  static String shown(String url) {
    String plain = isWeb(url) ? withoutQuery(url) : url;
    return plain.length() > LONGEST_SHOWN ? plain.substring(0, LONGEST_SHOWN) + "…" : plain;
  }

  /** The byte that an escape at this place stands for, or -1 if there is no escape. */
  static int escapeAt(String text, int at) {
    if (at + 2 >= text.length() || text.charAt(at) != '%') {
      return -1;
    }
    int high = hexDigit(text.charAt(at + 1));
    int low = hexDigit(text.charAt(at + 2));
    return high < 0 || low < 0 ? -1 : high << 4 | low;
  }

  /** Reads escapes as UTF-8, or failing that as Latin-1. A bare percent sign stands for itself. */
  static String unescape(String text, Unicode unicode) {
    StringBuilder plain = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      int count = 0;
      while (escapeAt(text, at + 3 * count) >= 0) {
        count++;
      }
      if (count == 0) {
        plain.append(text.charAt(at++));
        continue;
      }
      byte[] run = new byte[count];
      for (int i = 0; i < count; i++, at += 3) {
        run[i] = (byte) escapeAt(text, at);
      }
      String decoded = unicode.decode(run, "utf-8");
      plain.append(decoded != null ? decoded : Signature.text(run));
    }
    return plain.toString();
  }

  private static int hexDigit(char c) {
    int at = "0123456789abcdefABCDEF".indexOf(c);
    return at < 16 ? at : at - 6;
  }
}
