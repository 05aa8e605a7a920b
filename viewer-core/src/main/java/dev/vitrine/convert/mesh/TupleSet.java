package dev.vitrine.convert.mesh;

/**
 * Numbers distinct tuples of four ints in the order of their first sight. It is what welds
 * vertices.
 */
public final class TupleSet {
  private static final int WIDTH = 4;

  private final IntList tuples = new IntList();

  /** An open-addressed table of tuples' numbers plus one. It is never more than half full. */
  private int[] slots = new int[8];

  public int size() {
    return tuples.size() / WIDTH;
  }

  public int get(int tuple, int member) {
    return tuples.get(WIDTH * tuple + member);
  }

  /** The tuple's number, which is the size before the call if it is new. */
  public int add(int a, int b, int c, int d) {
    int slot = slotOf(a, b, c, d);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    tuples.add(a);
    tuples.add(b);
    tuples.add(c);
    tuples.add(d);
    slots[slot] = size();
    if (2 * size() > slots.length) {
      grow();
    }
    return size() - 1;
  }

  private int slotOf(int a, int b, int c, int d) {
    int mask = slots.length - 1;
    for (int slot = mix(mix(mix(mix(a) + b) + c) + d) & mask; ; slot = (slot + 1) & mask) {
      int at = WIDTH * (slots[slot] - 1);
      if (at < 0
          || (tuples.get(at) == a
              && tuples.get(at + 1) == b
              && tuples.get(at + 2) == c
              && tuples.get(at + 3) == d)) {
        return slot;
      }
    }
  }

  private void grow() {
    slots = new int[4 * slots.length];
    for (int tuple = 0; tuple < size(); tuple++) {
      slots[slotOf(get(tuple, 0), get(tuple, 1), get(tuple, 2), get(tuple, 3))] = tuple + 1;
    }
  }

  /** Round floats differ only in their high bits, and indices only in their low ones. */
  private static int mix(int value) {
    int spread = (value ^ (value >>> 16)) * 0x9e3779b1;
    return spread ^ (spread >>> 15);
  }
}
