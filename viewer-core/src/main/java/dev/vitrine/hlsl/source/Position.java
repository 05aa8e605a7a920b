package dev.vitrine.hlsl.source;

/**
 * A place in a source.
 *
 * @param file the source's name, or what {@code #line} made it
 * @param line from 1, as {@code #line} counts it
 * @param column from 1, in UTF-16 units
 * @param offset into the source's text, whatever {@code #line} says
 */
public record Position(Source source, String file, int line, int column, int offset) {
  public static Position startOf(Source source) {
    return new Position(source, source.name(), 1, 1, 0);
  }

  /** The whole line that holds this place, without its line break. */
  public String sourceLine() {
    String text = source.text();
    int end = offset;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return text.substring(offset - column + 1, end);
  }

  public HlslException error(String problem) {
    return new HlslException(this, problem);
  }

  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
