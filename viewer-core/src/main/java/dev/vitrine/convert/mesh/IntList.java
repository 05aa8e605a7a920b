package dev.vitrine.convert.mesh;

/** Ints that grow with what is really read, and never with a count that a header claims. */
public final class IntList {
  private int[] values = new int[4];
  private int size;

  public int size() {
    return size;
  }

  public int get(int index) {
    return values[index];
  }

  /** For a column that most rows leave out: it takes no memory until a row fills it in. */
  public int getOr(int index, int absent) {
    return index < size ? values[index] : absent;
  }

  /** The values and then some spare room, for a loop that must be fast. Good until it grows. */
  public int[] array() {
    return values;
  }

  public void add(int value) {
    if (size == values.length) {
      reserve(size + (size >> 1));
    }
    values[size++] = value;
  }

  public void set(int index, int value) {
    values[index] = value;
  }

  /** The other half of {@link #getOr}. */
  public void setOr(int index, int value, int absent) {
    if (index < size) {
      values[index] = value;
    } else if (value != absent) {
      while (size < index) {
        add(absent);
      }
      add(value);
    }
  }

  public void clear() {
    size = 0;
  }

  /** Fills in the rows that {@link #setOr} has left out, up to this size. */
  void padTo(int wanted, int absent) {
    reserve(wanted);
    int[] all = values;
    for (int at = size; at < wanted; at++) {
      all[at] = absent;
    }
    size = Math.max(size, wanted);
  }

  /** Makes room for so many in all, which the file is known to hold. */
  public void reserve(int capacity) {
    if (capacity > values.length) {
      // In JavaScript, Arrays.copyOf copies one by one.
      int[] larger = new int[capacity];
      System.arraycopy(values, 0, larger, 0, size);
      values = larger;
    }
  }
}
