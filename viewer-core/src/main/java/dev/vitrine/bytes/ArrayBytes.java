package dev.vitrine.bytes;

import java.util.Objects;

final class ArrayBytes implements Bytes {
  private final byte[] array;
  private final int start;
  private final int length;

  ArrayBytes(byte[] array, int start, int length) {
    this.array = array;
    this.start = start;
    this.length = length;
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public Bytes slice(int offset, int count) {
    Objects.checkFromIndexSize(offset, count, length);
    return new ArrayBytes(array, start + offset, count);
  }

  @Override
  public void copyTo(int offset, byte[] dest, int destOffset, int count) {
    Objects.checkFromIndexSize(offset, count, length);
    System.arraycopy(array, start + offset, dest, destOffset, count);
  }
}
