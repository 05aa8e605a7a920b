package dev.vitrine.stream;

/** The bytes of a file from {@code start} up to, but not including, {@code end}. */
public record Span(int start, int end) {
  public int length() {
    return end - start;
  }
}
