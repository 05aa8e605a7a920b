package dev.vitrine.stream;

/**
 * The status and headers of a response. A header that is absent, or hidden from another origin, is
 * empty: of these only the length and the date are seen unless the host exposes the others.
 */
public record Answer(
    int status, String contentLength, String contentRange, String etag, String lastModified) {
  static final int WHOLE = 200;
  static final int PARTIAL = 206;

  /** False if the body is compressed in transit, since the length is then that of what is sent. */
  boolean hasLength(int bytes) {
    return contentLength.equals(Integer.toString(bytes));
  }

  /** Whether it says which version of the file it is from. */
  boolean hasValidator() {
    return !etag.isEmpty() || !lastModified.isEmpty();
  }

  /** Whether, as far as can be seen, it is just this span of the file that {@code first} began. */
  boolean continues(Answer first, Span span) {
    String range = "bytes " + span.start() + "-" + (span.end() - 1) + "/";
    return status == PARTIAL
        && (contentLength.isEmpty() || hasLength(span.length()))
        && (contentRange.equals(range + "*") || agree(contentRange, range + first.contentLength))
        && agree(etag, first.etag)
        && agree(lastModified, first.lastModified);
  }

  private static boolean agree(String one, String other) {
    return one.isEmpty() || other.isEmpty() || one.equals(other);
  }
}
