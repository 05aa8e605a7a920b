package dev.vitrine.convert.codec;

/**
 * How one of the three numbers of a Zstandard sequence is coded: as a symbol that stands for a
 * range, and extra bits that pick from it. The symbols' code may last from block to block.
 */
final class SequenceCode {
  private static final int USUAL = 0;
  private static final int ONE_SYMBOL = 1;
  private static final int DESCRIBED = 2;

  private final int[] extraBits;
  private final int[] least;
  private final int mostStateBits;
  private final FseTable usual;
  private FseTable table;
  private boolean chosen;
  private int state;

  /** The first symbols stand for one value each, and the others have the given extra bits. */
  private SequenceCode(int first, int exact, int[] ranges, int mostStateBits, FseTable usual) {
    this.mostStateBits = mostStateBits;
    this.usual = usual;
    table = usual;
    extraBits = new int[exact + ranges.length];
    System.arraycopy(ranges, 0, extraBits, exact, ranges.length);
    least = new int[extraBits.length];
    for (int symbol = 0; symbol < least.length; symbol++) {
      least[symbol] = symbol == 0 ? first : least[symbol - 1] + (1 << extraBits[symbol - 1]);
    }
  }

  static SequenceCode ofLiteralLengths() {
    int[] ranges = {1, 1, 1, 1, 2, 2, 3, 3, 4, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16};
    int[] shares = {
      4, 3, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 1, 1, 1, 2, 2, 2, 2, 2, 2, 2, 2, 2, 3, 2, 1, 1, 1, 1,
      1, -1, -1, -1, -1
    };
    return new SequenceCode(0, 16, ranges, 9, new FseTable(6, shares));
  }

  static SequenceCode ofMatchLengths() {
    int[] ranges = {1, 1, 1, 1, 2, 2, 3, 3, 4, 4, 5, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16};
    int[] shares = {
      1, 4, 3, 2, 2, 2, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
      1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, -1, -1, -1, -1, -1, -1, -1
    };
    return new SequenceCode(3, 32, ranges, 9, new FseTable(6, shares));
  }

  static SequenceCode ofOffsets() {
    int[] ranges = new int[31];
    for (int symbol = 0; symbol < ranges.length; symbol++) {
      ranges[symbol] = symbol;
    }
    int[] shares = {
      1, 1, 1, 1, 1, 1, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, -1, -1, -1, -1, -1
    };
    return new SequenceCode(1, 0, ranges, 8, new FseTable(5, shares));
  }

  /** Takes a block's mode for this code, and reads what that mode needs. */
  void choose(int mode, BitReader in) {
    if (mode == USUAL) {
      table = usual;
    } else if (mode == ONE_SYMBOL) {
      int symbol = in.read(8);
      if (symbol >= least.length) {
        throw in.damaged("a sequence has a symbol that does not exist");
      }
      table = FseTable.ofOneSymbol(symbol);
    } else if (mode == DESCRIBED) {
      table = FseTable.read(in, least.length, mostStateBits);
    } else if (!chosen) {
      throw in.damaged("a block repeats a code that none has given");
    }
    chosen = true;
  }

  void start(BackwardBits in) {
    state = table.firstState(in);
  }

  int value(BackwardBits in) {
    int symbol = table.symbol(state);
    int bits = extraBits[symbol];
    return least[symbol] + (bits > 16 ? in.read(bits - 16) << 16 | in.read(16) : in.read(bits));
  }

  void advance(BackwardBits in) {
    state = table.nextState(state, in);
  }
}
