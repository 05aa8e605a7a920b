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

  void add(double x, double y, double z) {
    if (size + 3 > values.length) {
      grow();
    }
    float[] all = values;
    all[size] = (float) x;
    all[size + 1] = (float) y;
    all[size + 2] = (float) z;
    size += 3;
  }

  /** The values and then some spare room, for a loop that must be fast. Good until it grows. */
  float[] array() {
    return values;
  }

  /** In JavaScript, {@code Arrays.copyOf} copies one by one. */
  private void grow() {
    float[] larger = new float[size + (size >> 1)];
    System.arraycopy(values, 0, larger, 0, size);
    values = larger;
  }
}
