package dev.vitrine.convert.codec;

/** The code of a Zstandard block's literal bytes. */
final class HuffmanTable {
  private static final int MOST_BITS = 11;
  private static final int PLAIN_WEIGHTS = 128;

  /** Where the description that this was read from ends. */
  final int end;

  private final int bits;

  /** For each value of the next {@link #bits}: the byte, and the length of its code. */
  private final int[] entries;

  HuffmanTable(byte[] data, int start, int limit, Damage damage) {
    int header = start < limit ? data[start] & 0xff : 0;
    int plainCount = header - PLAIN_WEIGHTS + 1;
    end = start + 1 + (plainCount > 0 ? (plainCount + 1) / 2 : header);
    if (end > limit) {
      throw damage.at(start, "the code of its literals is longer than they are");
    }
    int[] weights = new int[257];
    for (int i = 0; i < plainCount; i++) {
      weights[i] = (data[start + 1 + i / 2] >> (i % 2 == 0 ? 4 : 0)) & 15;
    }
    int count = plainCount > 0 ? plainCount : readWeights(data, start + 1, end, weights, damage);
    int total = 0;
    for (int weight : weights) {
      total += (1 << weight) >> 1;
    }
    // The last weight is whatever fills the table up to a power of two.
    bits = 32 - Integer.numberOfLeadingZeros(total);
    int rest = (1 << bits) - total;
    if (total == 0 || count > 255 || bits > MOST_BITS || (rest & (rest - 1)) != 0) {
      throw damage.at(start, "the code of its literals does not add up");
    }
    weights[count] = 32 - Integer.numberOfLeadingZeros(rest);
    entries = new int[1 << bits];
    for (int weight = 1, at = 0; weight <= bits; weight++) {
      for (int symbol = 0; symbol <= count; symbol++) {
        for (int i = 0; weights[symbol] == weight && i < 1 << (weight - 1); i++) {
          entries[at++] = symbol << 4 | (bits + 1 - weight);
        }
      }
    }
  }

  void decode(BackwardBits in, byte[] dest, int from, int to) {
    for (int at = from; at < to; at++) {
      int entry = entries[in.peek(bits)];
      in.skip(entry & 15);
      dest[at] = (byte) (entry >> 4);
    }
  }

  /** Two states take turns, until one runs out of bits. Gives the count. */
  private static int readWeights(byte[] data, int start, int end, int[] weights, Damage damage) {
    BitReader description = new BitReader(data, start, end, damage);
    FseTable code = FseTable.read(description, MOST_BITS + 1, 6);
    BackwardBits in = new BackwardBits(data, description.offset(), end, damage);
    int[] states = {code.firstState(in), code.firstState(in)};
    int count = 0;
    do {
      weights[count] = code.symbol(states[count % 2]);
      states[count % 2] = code.nextState(states[count % 2], in);
      count++;
    } while (in.left() >= 0 && count < 255);
    weights[count] = code.symbol(states[count % 2]);
    return count + 1;
  }
}
