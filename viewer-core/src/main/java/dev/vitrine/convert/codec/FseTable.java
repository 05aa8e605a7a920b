package dev.vitrine.convert.codec;

/** A finite state entropy code: each state stands for a symbol, and says how to find the next. */
final class FseTable {
  /** The share of a symbol that is rarer than one state's worth. */
  private static final int RARE = -1;

  private final int stateBits;

  /** For each state: the least next state, how many bits are added to that, and the symbol. */
  private final int[] states;

  /** Takes how many of the states each symbol has. They must add up. */
  FseTable(int stateBits, int... shares) {
    this.stateBits = stateBits;
    states = spread(1 << stateBits, shares);
    int[] seen = new int[shares.length];
    for (int state = 0; state < states.length; state++) {
      int symbol = states[state];
      int rank = Math.abs(shares[symbol]) + seen[symbol]++;
      int bits = stateBits - (31 - Integer.numberOfLeadingZeros(rank));
      states[state] = ((rank << bits) - states.length) << 16 | bits << 8 | symbol;
    }
  }

  static FseTable ofOneSymbol(int symbol) {
    int[] shares = new int[symbol + 1];
    shares[symbol] = 1;
    return new FseTable(0, shares);
  }

  static FseTable read(BitReader in, int symbols, int mostStateBits) {
    int stateBits = 5 + in.read(4);
    if (stateBits > mostStateBits) {
      throw in.damaged("a code has too many states");
    }
    int[] shares = new int[symbols];
    for (int symbol = 0, left = 1 << stateBits; left > 0; symbol++) {
      if (symbol >= symbols) {
        throw in.damaged("a code has too many symbols");
      }
      int share = readUpTo(left + 1, in) + RARE;
      shares[symbol] = share;
      left -= Math.abs(share);
      for (int zeros = share == 0 ? 3 : 0; zeros == 3; symbol += zeros) {
        zeros = in.read(2);
      }
    }
    in.requireNoOverrun();
    return new FseTable(stateBits, shares);
  }

  int firstState(BackwardBits in) {
    return in.read(stateBits);
  }

  int symbol(int state) {
    return states[state] & 0xff;
  }

  int nextState(int state, BackwardBits in) {
    int entry = states[state];
    return (entry >>> 16) + in.read((entry >> 8) & 0xff);
  }

  /** The bit patterns that the range leaves over let its smallest values do with a bit less. */
  private static int readUpTo(int most, BitReader in) {
    int bits = 32 - Integer.numberOfLeadingZeros(most);
    int spare = (1 << bits) - 1 - most;
    int value = in.peek(bits);
    int low = value & ((1 << (bits - 1)) - 1);
    in.skip(low < spare ? bits - 1 : bits);
    return low < spare || value == low ? low : value - spare;
  }

  /** The symbol of each state. Rare symbols come last, and the others are scattered. */
  private static int[] spread(int size, int[] shares) {
    int[] symbols = new int[size];
    int common = size;
    for (int symbol = 0; symbol < shares.length; symbol++) {
      if (shares[symbol] == RARE) {
        symbols[--common] = symbol;
      }
    }
    int step = (size >> 1) + (size >> 3) + 3;
    int state = 0;
    for (int symbol = 0; symbol < shares.length; symbol++) {
      for (int i = 0; i < shares[symbol]; i++) {
        symbols[state] = symbol;
        do {
          state = (state + step) & (size - 1);
        } while (state >= common);
      }
    }
    return symbols;
  }
}
