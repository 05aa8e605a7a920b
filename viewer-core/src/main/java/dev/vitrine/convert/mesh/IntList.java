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

  public void add(int value) {
    if (size == values.length) {
      grow();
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

  /** In JavaScript, {@code Arrays.copyOf} copies one by one. */
  private void grow() {
    int[] larger = new int[size + (size >> 1)];
    System.arraycopy(values, 0, larger, 0, size);
    values = larger;
  }
}
