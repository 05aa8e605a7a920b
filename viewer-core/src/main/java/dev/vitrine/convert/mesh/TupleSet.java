package dev.vitrine.convert.mesh;

/**
 * Numbers distinct tuples of four ints in the order of their first sight. It is what welds
 * vertices.
 */
public final class TupleSet {
  private static final int WIDTH = 4;

  /**
   * An open-addressed table of tuples' numbers plus one, which is never more than half full. The
   * bits that a number leaves over are its hash's, so a search seldom fetches the wrong tuple.
   */
  private int[] slots = new int[8];

  private int[] tuples = new int[WIDTH * slots.length / 2];
  private int size;

  public int size() {
    return size;
  }

  public int get(int tuple, int member) {
    return tuples[WIDTH * tuple + member];
  }

  /** The tuple's number, which is the size before the call if it is new. */
  public int add(int a, int b, int c, int d) {
    int[] table = slots;
    int[] all = tuples;
    int mask = table.length - 1;
    int hash = mix(mix(mix(mix(a) + b) + c) + d);
    int slot = hash & mask;
    for (int found = table[slot]; found != 0; found = table[slot]) {
      int at = WIDTH * ((found & mask) - 1);
      if (((found ^ hash) & ~mask) == 0
          && all[at] == a
          && all[at + 1] == b
          && all[at + 2] == c
          && all[at + 3] == d) {
        return (found & mask) - 1;
      }
      slot = (slot + 1) & mask;
    }
    int end = WIDTH * size;
    all[end] = a;
    all[end + 1] = b;
    all[end + 2] = c;
    all[end + 3] = d;
    table[slot] = (hash & ~mask) | ++size;
    if (2 * size == table.length) {
      reserve(size);
    }
    return size - 1;
  }

  /** Makes room for more than so many tuples in all. */
  void reserve(int count) {
    int slotCount = 4 * Integer.highestOneBit(count);
    if (slotCount <= slots.length) {
      return;
    }
    int[] old = tuples;
    int end = WIDTH * size;
    slots = new int[slotCount];
    tuples = new int[WIDTH * slotCount / 2];
    size = 0;
    for (int at = 0; at < end; at += WIDTH) {
      add(old[at], old[at + 1], old[at + 2], old[at + 3]);
    }
  }

  /** Round floats differ only in their high bits, and indices only in their low ones. */
  private static int mix(int value) {
    int spread = (value ^ (value >>> 16)) * 0x9e3779b1;
    return spread ^ (spread >>> 15);
  }
}
