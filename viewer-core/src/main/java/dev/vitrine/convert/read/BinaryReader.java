package dev.vitrine.convert.read;

import dev.vitrine.bytes.Bytes;

/** Reads a file's numbers one after another, in either byte order. */
public final class BinaryReader {
  private final Faults faults;
  private final ByteWindow window;
  private final int start;
  private final boolean bigEndian;
  private int at;

  public BinaryReader(Faults faults, Bytes file, int start, boolean bigEndian) {
    this.faults = faults;
    this.window = new ByteWindow(file.slice(start, file.length() - start));
    this.start = start;
    this.bigEndian = bigEndian;
  }

  public int offset() {
    return start + window.offsetOf(at);
  }

  public int remaining() {
    return window.fileLength() - window.offsetOf(at);
  }

  public int unsignedByte() {
    int first = advance(1);
    return window.bytes[first] & 0xff;
  }

  public int unsignedShort() {
    int first = advance(2);
    byte[] bytes = window.bytes;
    int value = (bytes[first] & 0xff) | (bytes[first + 1] & 0xff) << 8;
    return bigEndian ? Integer.reverseBytes(value) >>> 16 : value;
  }

  public int int32() {
    int first = advance(4);
    byte[] bytes = window.bytes;
    int value =
        (bytes[first] & 0xff)
            | (bytes[first + 1] & 0xff) << 8
            | (bytes[first + 2] & 0xff) << 16
            | bytes[first + 3] << 24;
    return bigEndian ? Integer.reverseBytes(value) : value;
  }

  /** As a double, since a long is slow in JavaScript. */
  public double unsignedInt() {
    int value = int32();
    return value < 0 ? value + 0x1p32 : value;
  }

  public float float32() {
    return Float.intBitsToFloat(int32());
  }

  public double float64() {
    long first = int32() & 0xffffffffL;
    long second = int32() & 0xffffffffL;
    return Double.longBitsToDouble(bigEndian ? first << 32 | second : second << 32 | first);
  }

  /** Up to {@link FloatBatch#BYTES}, into the start of the array. */
  public void bytes(byte[] dest, int count) {
    int first = advance(count);
    System.arraycopy(window.bytes, first, dest, 0, count);
  }

  public void skip(int bytes) {
    advance(bytes);
  }

  private int advance(int bytes) {
    if (at + bytes > window.length) {
      if (bytes > remaining()) {
        throw faults.cutShort(
            "offset " + (offset() + remaining()), "it ends before all that its header promises");
      }
      window.slideTo(at);
      at = 0;
    }
    at += bytes;
    return at - bytes;
  }
}
