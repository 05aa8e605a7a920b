package dev.vitrine.convert.codec;

/** One of a lossless WebP's canonical Huffman codes. */
final class PrefixCode {
  private static final int MOST_BITS = 15;
  private static final int MOST_TABLE_BITS = 10;
  private static final int TOO_LONG = 0xffff;
  private static final int[] LENGTH_ORDER = {
    17, 18, 0, 1, 2, 3, 4, 5, 16, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15
  };
  private static final int REPEAT_LAST = 16;
  private static final int FEW_ZEROS = 17;

  /** How many codes have each length. */
  private final int[] counts = new int[MOST_BITS + 1];

  /** In the order of their codes. */
  private final char[] symbols;

  private final int tableBits;

  /** For each value of the next {@link #tableBits}: the symbol, and the length of its code. */
  private final char[] table;

  private PrefixCode(int[] lengths, BitReader in) {
    int longest = 0;
    for (int length : lengths) {
      counts[length]++;
      longest = Math.max(longest, length);
    }
    symbols = new char[lengths.length - counts[0]];
    int[] places = new int[MOST_BITS + 2];
    int[] codes = new int[MOST_BITS + 2];
    for (int length = 1; length <= MOST_BITS; length++) {
      places[length + 1] = places[length] + counts[length];
      codes[length + 1] = (codes[length] + counts[length]) << 1;
    }
    // A symbol that is alone takes no bits.
    boolean alone = symbols.length == 1;
    if (!alone && codes[MOST_BITS + 1] != 2 << MOST_BITS) {
      throw in.damaged("a code does not add up");
    }
    tableBits = alone ? 0 : Math.min(longest, MOST_TABLE_BITS);
    table = new char[1 << tableBits];
    for (int symbol = 0; symbol < lengths.length; symbol++) {
      int length = lengths[symbol];
      if (length > 0) {
        symbols[places[length]++] = (char) symbol;
        enter(symbol, codes[length]++, alone ? 0 : length);
      }
    }
  }

  static PrefixCode read(BitReader in, int alphabet) {
    int[] lengths = new int[alphabet];
    if (in.flag()) {
      int count = 1 + in.read(1);
      for (int i = 0; i < count; i++) {
        int symbol = in.read(i > 0 || in.flag() ? 8 : 1);
        if (symbol < alphabet) {
          lengths[symbol] = 1;
        }
      }
    } else {
      readLengths(in, lengths);
    }
    in.requireNoOverrun();
    return new PrefixCode(lengths, in);
  }

  int next(BitReader in) {
    int entry = table[in.peek(tableBits)];
    if (entry == TOO_LONG) {
      return nextBitByBit(in);
    }
    in.skip(entry & 15);
    return entry >> 4;
  }

  private int nextBitByBit(BitReader in) {
    int rank = 0;
    int shorter = 0;
    for (int length = 1; ; length++) {
      rank = rank << 1 | in.read(1);
      if (rank < counts[length]) {
        return symbols[shorter + rank];
      }
      rank -= counts[length];
      shorter += counts[length];
    }
  }

  /** A code's first bit is the lowest that is read. */
  private void enter(int symbol, int code, int length) {
    int first = length == 0 ? 0 : Integer.reverse(code) >>> (32 - length);
    char entry = (char) (length > tableBits ? TOO_LONG : symbol << 4 | length);
    for (int at = first & (table.length - 1); at < table.length; at += 1 << length) {
      table[at] = entry;
    }
  }

  private static void readLengths(BitReader in, int[] lengths) {
    int[] ownLengths = new int[LENGTH_ORDER.length];
    for (int i = 0, count = 4 + in.read(4); i < count; i++) {
      ownLengths[LENGTH_ORDER[i]] = in.read(3);
    }
    PrefixCode code = new PrefixCode(ownLengths, in);
    int left = in.flag() ? 2 + in.read(2 + 2 * in.read(3)) : lengths.length;
    int last = 8;
    for (int at = 0; at < lengths.length && left > 0; left--) {
      int symbol = code.next(in);
      if (symbol < REPEAT_LAST) {
        lengths[at++] = symbol;
        last = symbol == 0 ? last : symbol;
        continue;
      }
      int run =
          symbol == REPEAT_LAST
              ? 3 + in.read(2)
              : symbol == FEW_ZEROS ? 3 + in.read(3) : 11 + in.read(7);
      if (run > lengths.length - at) {
        throw in.damaged("a code has too many symbols");
      }
      while (run-- > 0) {
        lengths[at++] = symbol == REPEAT_LAST ? last : 0;
      }
    }
  }
}
