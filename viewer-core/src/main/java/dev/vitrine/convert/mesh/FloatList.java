package dev.vitrine.convert.mesh;

/** Floats that grow with what is really read. */
public final class FloatList {
  private float[] values = new float[12];
  private int size;

  public int size() {
    return size;
  }

  public float get(int index) {
    return values[index];
  }

  public void add(double value) {
    if (size == values.length) {
      grow();
    }
    values[size++] = (float) value;
  }

  void removeLast(int count) {
    size -= count;
  }

  /** In JavaScript, {@code Arrays.copyOf} copies one by one. */
  private void grow() {
    float[] larger = new float[size + (size >> 1)];
    System.arraycopy(values, 0, larger, 0, size);
    values = larger;
  }
}
