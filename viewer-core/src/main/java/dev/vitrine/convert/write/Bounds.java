package dev.vitrine.convert.write;

import dev.vitrine.json.JsonObject;

/** The least and greatest coordinates, which glTF wants of an accessor of positions. */
public final class Bounds {
  private Bounds() {}

  /** Gives the accessor those of the first so many positions, which are finite. */
  public static JsonObject set(JsonObject accessor, float[] positions, int count) {
    float[] min = new float[3];
    float[] max = new float[3];
    for (int axis = 0; axis < 3; axis++) {
      float least = positions[axis];
      float most = least;
      for (int at = axis; at < 3 * count; at += 3) {
        float value = positions[at];
        least = value < least ? value : least;
        most = value > most ? value : most;
      }
      min[axis] = least;
      max[axis] = most;
    }
    return accessor.set("min", min).set("max", max);
  }
}
