package dev.vitrine.samples;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** How an accessor stores its numbers. The normalized kinds take values from 0 or -1 to 1. */
public enum Component {
  BYTE(5120, 1, 1),
  UNSIGNED_BYTE(5121, 1, 1),
  SHORT(5122, 2, 1),
  UNSIGNED_SHORT(5123, 2, 1),
  UNSIGNED_INT(5125, 4, 1),
  FLOAT(5126, 4, 1),
  NORMALIZED_BYTE(5120, 1, 127),
  NORMALIZED_UNSIGNED_BYTE(5121, 1, 255),
  NORMALIZED_SHORT(5122, 2, 32767),
  NORMALIZED_UNSIGNED_SHORT(5123, 2, 65535);

  final int code;
  final int size;
  private final int unit;

  Component(int code, int size, int unit) {
    this.code = code;
    this.size = size;
    this.unit = unit;
  }

  /** The values, tightly packed and little-endian. */
  public byte[] pack(double... values) {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * size).order(ByteOrder.LITTLE_ENDIAN);
    Arrays.stream(values).forEach(value -> put(bytes, value));
    return bytes.array();
  }

  boolean normalized() {
    return unit != 1;
  }

  double stored(double value) {
    return this == FLOAT ? (double) (float) value : (double) Math.round(value * unit);
  }

  void put(ByteBuffer bytes, double value) {
    long whole = (long) stored(value);
    if (this == FLOAT) {
      bytes.putFloat((float) value);
    } else if (size == 4) {
      bytes.putInt((int) whole);
    } else if (size == 2) {
      bytes.putShort((short) whole);
    } else {
      bytes.put((byte) whole);
    }
  }
}
