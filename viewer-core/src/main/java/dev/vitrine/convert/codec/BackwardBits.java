package dev.vitrine.convert.codec;

/**
 * One of Zstandard's bit streams, which are read from their last byte to their first, up to 24 bits
 * at a time. Before the start they are zeros.
 */
final class BackwardBits {
  private final byte[] data;
  private final int start;
  private int next;
  private int buffer;
  private int buffered;

  BackwardBits(byte[] data, int start, int end, Damage damage) {
    if (end <= start || data[end - 1] == 0) {
      throw damage.at(start, "a stream of bits lacks the mark of its end");
    }
    this.data = data;
    this.start = start;
    next = end - 1;
    buffer = data[next] & 0xff;
    buffered = 31 - Integer.numberOfLeadingZeros(buffer);
  }

  int peek(int count) {
    while (buffered < count) {
      next--;
      buffer = buffer << 8 | (next >= start ? data[next] & 0xff : 0);
      buffered += 8;
    }
    return (buffer >>> (buffered - count)) & ((1 << count) - 1);
  }

  /** Takes no more than was last peeked at. */
  void skip(int count) {
    buffered -= count;
  }

  int read(int count) {
    int value = peek(count);
    buffered -= count;
    return value;
  }

  /** Below zero once more has been read than there is. */
  int left() {
    return 8 * (next - start) + buffered;
  }
}
