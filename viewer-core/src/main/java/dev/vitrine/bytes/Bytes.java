package dev.vitrine.bytes;

import java.util.List;

/**
 * A run of bytes that nobody changes, wherever it lives. In the browser a file stays in its own
 * array buffer and reaches the GPU from there; Java copies out only the parts that it must read.
 */
public interface Bytes {
  int length();

  /** A view of part of these bytes. Nothing is copied. */
  Bytes slice(int offset, int length);

  /** Copies a range out. A call has a fixed cost in the browser, so read in chunks. */
  void copyTo(int offset, byte[] dest, int destOffset, int count);

  default byte[] toArray() {
    byte[] all = new byte[length()];
    copyTo(0, all, 0, all.length);
    return all;
  }

  /** Wraps an array that the caller gives up. */
  static Bytes of(byte[] array) {
    return new ArrayBytes(array, 0, array.length);
  }

  /** The pieces one after another. Nothing is copied. */
  static Bytes join(List<Bytes> pieces) {
    return new JoinedBytes(pieces);
  }

  static Bytes ofFloats(float[] values) {
    byte[] array = new byte[values.length * 4];
    for (int i = 0; i < values.length; i++) {
      LittleEndian.putInt(array, i * 4, Float.floatToRawIntBits(values[i]));
    }
    return of(array);
  }

  static Bytes ofInts(int[] values) {
    byte[] array = new byte[values.length * 4];
    for (int i = 0; i < values.length; i++) {
      LittleEndian.putInt(array, i * 4, values[i]);
    }
    return of(array);
  }
}
