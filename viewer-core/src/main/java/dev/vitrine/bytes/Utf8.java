package dev.vitrine.bytes;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/**
 * Text that should be UTF-8, and has stray bytes: a name pasted from an older tool, or cut in the
 * middle of a character. Each stray byte is read as Windows-1252, the superset of Latin-1, and all
 * that is valid stays as it is.
 */
public final class Utf8 {
  /** Bytes 0x80 to 0x9f. Every later one is its own code point. */
  private static final String WINDOWS_1252 =
      "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

  private Utf8() {}

  /**
   * How many bytes the character at a place has; zero if the byte there starts no valid one.
   *
   * @param text gives each byte as 0 to 255, and a negative number past the end
   */
  public static int lengthAt(IntUnaryOperator text, int at) {
    int lead = text.applyAsInt(at);
    int length =
        lead < 0x80 ? 1 : lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    // The second byte's narrower range rules out overlong forms, surrogates and all past U+10FFFF.
    int least = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
    int most = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;
    for (int i = 1; i < length; i++) {
      int next = text.applyAsInt(at + i);
      if (next < (i == 1 ? least : 0x80) || next > (i == 1 ? most : 0xbf)) {
        return 0;
      }
    }
    return length;
  }

  /** The places of the bytes that are no part of a valid character. */
  public static BitSet strays(byte[] text) {
    BitSet strays = new BitSet();
    IntUnaryOperator bytes = at -> at < text.length ? text[at] & 0xff : -1;
    for (int at = 0; at < text.length; ) {
      int length = lengthAt(bytes, at);
      strays.set(at, length == 0);
      at += Math.max(length, 1);
    }
    return strays;
  }

  /** Valid UTF-8, given the text's {@link #strays}. */
  public static Bytes mend(byte[] text, BitSet strays) {
    byte[] mended = new byte[text.length + 2 * strays.cardinality()];
    int from = 0;
    int to = 0;
    for (int stray = strays.nextSetBit(0); stray >= 0; stray = strays.nextSetBit(from)) {
      int value = text[stray] & 0xff;
      byte[] character = encode(value < 0xa0 ? WINDOWS_1252.charAt(value - 0x80) : value);
      System.arraycopy(text, from, mended, to, stray - from);
      to += stray - from;
      System.arraycopy(character, 0, mended, to, character.length);
      to += character.length;
      from = stray + 1;
    }
    System.arraycopy(text, from, mended, to, text.length - from);
    return Bytes.of(mended).slice(0, to + text.length - from);
  }

  /** For a code point from U+0080 to U+FFFF. */
  private static byte[] encode(int point) {
    byte last = (byte) (0x80 | (point & 0x3f));
    return point < 0x800
        ? new byte[] {(byte) (0xc0 | point >> 6), last}
        : new byte[] {(byte) (0xe0 | point >> 12), (byte) (0x80 | (point >> 6 & 0x3f)), last};
  }
}
