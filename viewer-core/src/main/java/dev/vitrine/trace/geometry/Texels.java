package dev.vitrine.trace.geometry;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.LittleEndian;
import java.util.Arrays;

/** The words of a texture that a shader reads as an array, four to a texel. */
final class Texels {
  /** As in tables.glsl. */
  static final int WIDTH = 4096;

  static final int ROW_BYTES = WIDTH * 16;

  private byte[] bytes;

  /** There is room for more than are expected, at the cost of a copy. */
  Texels(int expected) {
    this.bytes = new byte[rowsFor(expected) * ROW_BYTES];
  }

  /**
   * Odd, as the stand-in's are: Mesa compiles a shader afresh for a side that is a power of two.
   */
  static int rowsFor(int texels) {
    return Math.max((texels + WIDTH - 1) / WIDTH, 2) | 1;
  }

  void putInt(int word, int value) {
    if (word * 4 >= bytes.length) {
      bytes = resized(Math.max(word * 4 + 4, bytes.length / 2 * 3));
    }
    LittleEndian.putInt(bytes, word * 4, value);
  }

  void putFloat(int word, double value) {
    putInt(word, Float.floatToRawIntBits((float) value));
  }

  /** Whole rows, which hold so many texels. */
  Bytes toRows(int texels) {
    int length = rowsFor(texels) * ROW_BYTES;
    return Bytes.of(length > bytes.length ? resized(length) : bytes).slice(0, length);
  }

  private byte[] resized(int length) {
    return Arrays.copyOf(bytes, (length + 3) & ~3);
  }
}
