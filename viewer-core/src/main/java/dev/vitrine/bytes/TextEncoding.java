package dev.vitrine.bytes;

import org.jspecify.annotations.Nullable;

/** The encodings that a text file can declare with a byte order mark. */
public enum TextEncoding {
  UTF_8("utf-8", "\357\273\277"),
  UTF_16LE("utf-16le", "\377\376"),
  UTF_16BE("utf-16be", "\376\377");

  private final String label;
  private final String mark;

  TextEncoding(String label, String mark) {
    this.label = label;
    this.mark = mark;
  }

  /** The one whose mark a file starts with, if any. */
  public static @Nullable TextEncoding markedIn(byte[] head) {
    for (TextEncoding encoding : values()) {
      if (Signature.isAt(head, 0, encoding.mark)) {
        return encoding;
      }
    }
    return null;
  }

  /** Its name to a browser and to the JVM. */
  public String label() {
    return label;
  }

  /** In bytes. */
  public int markLength() {
    return mark.length();
  }
}
