package dev.vitrine.trace.light;

import java.util.Arrays;

/** A growing list of rows of four numbers. */
final class Rows {
  private float[] values = new float[256];
  private int count;

  int count() {
    return count;
  }

  void add(double x, double y, double z, double w) {
    if (4 * count == values.length) {
      values = Arrays.copyOf(values, 2 * values.length);
    }
    int at = 4 * count++;
    values[at] = (float) x;
    values[at + 1] = (float) y;
    values[at + 2] = (float) z;
    values[at + 3] = (float) w;
  }

  void add(float[] color, double w) {
    add(color[0], color[1], color[2], w);
  }

  void addAll(float[] rows) {
    for (int at = 0; at < rows.length; at += 4) {
      add(rows[at], rows[at + 1], rows[at + 2], rows[at + 3]);
    }
  }

  /** Cut or filled with zeros to some number of rows. */
  float[] toArray(int rows) {
    return Arrays.copyOf(values, 4 * rows);
  }
}
