package dev.vitrine.convert.codec;

import dev.vitrine.problem.Failure;

/** Reads up to 24 bits at a time, the lowest of each byte first. Past the end they are zeros. */
final class BitReader {
  private final byte[] data;
  private final int end;
  private final Damage damage;
  private int next;
  private int buffer;
  private int buffered;

  BitReader(byte[] data, int start, int end, Damage damage) {
    this.data = data;
    this.next = start;
    this.end = end;
    this.damage = damage;
  }

  int peek(int count) {
    while (buffered < count) {
      buffer |= (next < end ? data[next] & 0xff : 0) << buffered;
      next++;
      buffered += 8;
    }
    return buffer & ((1 << count) - 1);
  }

  /** Takes no more than was last peeked at. */
  void skip(int count) {
    buffer >>>= count;
    buffered -= count;
  }

  int read(int count) {
    int value = peek(count);
    skip(count);
    return value;
  }

  boolean flag() {
    return read(1) != 0;
  }

  /** Of the first byte of which no bit has been read. */
  int offset() {
    return next - (buffered >> 3);
  }

  /** Whatever else is wrong past the end, the end is the cause. */
  Failure damaged(String what) {
    return offset() > end ? damage.at(end, "its data ends too soon") : damage.at(offset(), what);
  }

  void requireNoOverrun() {
    if (offset() > end) {
      throw damaged("");
    }
  }
}
