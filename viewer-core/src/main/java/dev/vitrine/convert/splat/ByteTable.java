package dev.vitrine.convert.splat;

import java.util.function.IntToDoubleFunction;

/** What each value of a byte stands for, worked out once and not for each of a million splats. */
public final class ByteTable {
  private ByteTable() {}

  public static float[] of(IntToDoubleFunction meaning) {
    float[] table = new float[256];
    for (int level = 0; level < table.length; level++) {
      table[level] = (float) meaning.applyAsDouble(level);
    }
    return table;
  }
}
