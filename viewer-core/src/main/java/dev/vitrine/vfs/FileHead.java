package dev.vitrine.vfs;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.Signature;

/**
 * The start of a file, by which its format is told.
 *
 * @param bytes the first kilobyte, or all of a shorter file
 * @param size the length of the whole file
 */
public record FileHead(byte[] bytes, long size) {
  static final int BYTES = 1024;

  public static FileHead of(Bytes file) {
    return of(file, file.length());
  }

  static FileHead of(Bytes start, long size) {
    return new FileHead(Signature.peek(start, 0, BYTES), size);
  }

  /** Each character of the mark stands for one byte. */
  public boolean startsWith(String mark) {
    return Signature.isAt(bytes, 0, mark);
  }

  /**
   * The ASCII of the head up to its first control code, which drops byte order marks and reads
   * UTF-16 and UTF-32 alike. Empty if that is too short to be the start of a text.
   */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (byte b : bytes) {
      if (b >= ' ' || b == '\n' || b == '\r' || b == '\t') {
        text.append((char) b);
      } else if (b > 0) {
        return text.length() < 32 ? "" : text.toString().trim();
      }
    }
    return text.toString().trim();
  }

  public boolean textContainsAny(String... words) {
    String text = text();
    for (String word : words) {
      if (text.contains(word)) {
        return true;
      }
    }
    return false;
  }
}
