package dev.vitrine.hlsl.source;

/** A text as its author wrote it, and the name by which errors call it. */
public record Source(String name, String text) {
  /** Turns each carriage return that ends a line on its own into a line feed. No place moves. */
  public static String withLineFeeds(String text) {
    char[] letters = text.toCharArray();
    for (int at = text.indexOf('\r'); at >= 0; at = text.indexOf('\r', at + 1)) {
      letters[at] = text.startsWith("\n", at + 1) ? '\r' : '\n';
    }
    return new String(letters);
  }
}
