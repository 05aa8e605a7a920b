package dev.vitrine.convert.ply;

import dev.vitrine.convert.splat.Splats;
import java.util.HashMap;
import java.util.Map;

/** The columns f_rest_0 and on: the harmonics above degree 0, all of red, then green, then blue. */
final class PlyHarmonics {
  private static final String PREFIX = "f_rest_";

  /** Red's, green's and blue's column for one harmonic after another. */
  private final int[] columns;

  PlyHarmonics(PlyElement element) {
    Map<String, Integer> byName = new HashMap<>();
    for (int column = 0; column < element.properties().size(); column++) {
      if (element.properties().get(column).lengthType() == null) {
        byName.put(element.properties().get(column).name(), column);
      }
    }
    int count = 0;
    while (byName.containsKey(PREFIX + count)) {
      count++;
    }
    int perChannel = count / 3;
    columns = new int[3 * perChannel];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = byName.getOrDefault(PREFIX + (i % 3 * perChannel + i / 3), 0);
    }
  }

  int degree() {
    return Splats.degreeOf(columns.length / 3 + 1);
  }

  /** Gives a splat the coefficients {@code scale * value + bias} from its row. */
  void copy(float[] values, int start, float scale, float bias, Splats splats, int splat) {
    float[][] harmonics = splats.harmonics;
    for (int harmonic = 1, at = 0; harmonic < harmonics.length; harmonic++, at += 3) {
      float[] dest = harmonics[harmonic];
      dest[3 * splat] = scale * values[start + columns[at]] + bias;
      dest[3 * splat + 1] = scale * values[start + columns[at + 1]] + bias;
      dest[3 * splat + 2] = scale * values[start + columns[at + 2]] + bias;
    }
  }
}
