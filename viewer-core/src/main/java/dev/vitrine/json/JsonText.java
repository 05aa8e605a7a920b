package dev.vitrine.json;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.LittleEndian;
import dev.vitrine.bytes.Signature;
import dev.vitrine.bytes.TextEncoding;

/** The code units of a text in any {@link TextEncoding}, read through a small window. */
final class JsonText {
  static final int END = -1;
  static final int WINDOW_UNITS = 1 << 16;

  private final Bytes bytes;
  private final TextEncoding encoding;
  private final int unitSize;
  private final byte[] window;
  private int windowStart;
  private int windowEnd;

  private JsonText(Bytes file, int markLength, TextEncoding encoding) {
    this.bytes = file.slice(markLength, file.length() - markLength);
    this.encoding = encoding;
    this.unitSize = encoding == TextEncoding.UTF_8 ? 1 : 2;
    this.window = new byte[Math.min(bytes.length(), WINDOW_UNITS * unitSize)];
  }

  /** Goes by the byte order mark or, since JSON starts in ASCII, by where a zero byte is. */
  static JsonText of(Bytes file) {
    byte[] head = Signature.peek(file, 0, 3);
    TextEncoding marked = TextEncoding.markedIn(head);
    if (marked != null) {
      return new JsonText(file, marked.markLength(), marked);
    }
    boolean wide = head.length == 3 && (head[0] == 0 || head[1] == 0);
    return new JsonText(
        file,
        0,
        !wide ? TextEncoding.UTF_8 : head[1] == 0 ? TextEncoding.UTF_16LE : TextEncoding.UTF_16BE);
  }

  TextEncoding encoding() {
    return encoding;
  }

  int length() {
    return bytes.length() / unitSize;
  }

  Bytes prefix(int units) {
    return bytes.slice(0, units * unitSize);
  }

  int at(int index) {
    if ((index < windowStart || index >= windowEnd) && !moveWindow(index)) {
      return END;
    }
    int at = (index - windowStart) * unitSize;
    if (unitSize == 1) {
      return window[at] & 0xff;
    }
    int unit = LittleEndian.unsignedShort(window, at);
    return encoding == TextEncoding.UTF_16LE ? unit : (unit >> 8) | ((unit & 0xff) << 8);
  }

  /** A position as an editor shows it. */
  String place(int index) {
    int line = 1;
    int column = 1;
    for (int i = 0; i < index; i++) {
      int unit = at(i);
      if (unit == '\n') {
        line++;
        column = 1;
      } else if (unitSize == 2 || (unit & 0xc0) != 0x80) {
        column++;
      }
    }
    return "line " + line + ", column " + column;
  }

  private boolean moveWindow(int index) {
    if (index >= length()) {
      return false;
    }
    windowStart = index;
    windowEnd = index + Math.min(WINDOW_UNITS, length() - index);
    bytes.copyTo(index * unitSize, window, 0, (windowEnd - index) * unitSize);
    return true;
  }
}
