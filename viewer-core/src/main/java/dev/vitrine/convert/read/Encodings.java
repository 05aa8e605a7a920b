package dev.vitrine.convert.read;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.Signature;
import dev.vitrine.bytes.TextEncoding;
import dev.vitrine.bytes.Utf8;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Brings text to the one encoding that the readers know. */
final class Encodings {
  private static final int UNITS_PER_PIECE = 1 << 15;

  private Encodings() {}

  /** Without a byte order mark. UTF-16 that has none is known by the zeros in its first letters. */
  static Bytes asUtf8(Bytes file) {
    byte[] head = Signature.peek(file, 0, 4);
    TextEncoding marked = TextEncoding.markedIn(head);
    int start = marked == null ? 0 : marked.markLength();
    Bytes text = file.slice(start, file.length() - start);
    if (marked == TextEncoding.UTF_16LE || isWide(head, 0)) {
      return fromUtf16(text, 0);
    }
    return marked == TextEncoding.UTF_16BE || isWide(head, 1) ? fromUtf16(text, 1) : text;
  }

  /** A byte that is not UTF-8 is read as Windows-1252. */
  static String decode(byte[] bytes, int from, int to) {
    byte[] text = Arrays.copyOfRange(bytes, from, to);
    return new String(Utf8.mend(text, Utf8.strays(text)).toArray(), StandardCharsets.UTF_8);
  }

  private static boolean isWide(byte[] head, int low) {
    return head.length == 4 && head[low] > 0 && head[1 - low] == 0 && head[3 - low] == 0;
  }

  /** Takes which of a unit's two bytes is the low one. */
  private static Bytes fromUtf16(Bytes text, int low) {
    List<Bytes> pieces = new ArrayList<>();
    char[] units = new char[UNITS_PER_PIECE];
    for (int at = 0; at + 1 < text.length(); ) {
      byte[] piece = Signature.peek(text, at, 2 * UNITS_PER_PIECE);
      int count = piece.length / 2;
      for (int i = 0; i < count; i++) {
        units[i] = (char) ((piece[2 * i + low] & 0xff) | (piece[2 * i + 1 - low] << 8));
      }
      if (count > 1 && Character.isHighSurrogate(units[count - 1])) {
        count--;
      }
      pieces.add(Bytes.of(new String(units, 0, count).getBytes(StandardCharsets.UTF_8)));
      at += 2 * count;
    }
    return Bytes.join(pieces);
  }
}
