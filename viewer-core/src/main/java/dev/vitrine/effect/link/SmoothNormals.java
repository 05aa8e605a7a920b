package dev.vitrine.effect.link;

/** Normals for a surface that has none. Vertices in one place share one, so that none part. */
public final class SmoothNormals {
  private SmoothNormals() {}

  /** Each is the sum of its triangles' normals by area, and is not of unit length. */
  public static float[] of(float[] positions, int[] corners) {
    int[] first = firstInSamePlace(positions);
    float[] p = positions;
    float[] normals = new float[p.length];
    for (int i = 0; i < corners.length; i++) {
      int a = 3 * corners[i];
      int b = 3 * corners[i % 3 == 2 ? i - 2 : i + 1];
      int c = 3 * corners[i % 3 == 0 ? i + 2 : i - 1];
      for (int x = 0; x < 3; x++) {
        int y = (x + 1) % 3;
        int z = (x + 2) % 3;
        normals[first[corners[i]] + x] +=
            (p[b + y] - p[a + y]) * (p[c + z] - p[a + z])
                - (p[b + z] - p[a + z]) * (p[c + y] - p[a + y]);
      }
    }
    for (int vertex = 0; vertex < first.length; vertex++) {
      System.arraycopy(normals, first[vertex], normals, 3 * vertex, 3);
    }
    return normals;
  }

  /** For each vertex, where the first one in its place starts in the array. */
  private static int[] firstInSamePlace(float[] p) {
    int[] first = new int[p.length / 3];
    // An open hash table of where vertices end, so that zero is a free slot.
    int[] table = new int[p.length + 1];
    for (int at = 0; at < p.length; at += 3) {
      int hash = 0;
      for (int x = 0; x < 3; x++) {
        hash = (hash ^ hash >>> 15 ^ Float.floatToRawIntBits(p[at + x] + 0f)) * 0x9e3779b1;
      }
      int slot = (hash >>> 1) % table.length;
      for (int end = table[slot];
          end > 0 && (p[end - 3] != p[at] || p[end - 2] != p[at + 1] || p[end - 1] != p[at + 2]);
          end = table[slot]) {
        slot = (slot + 1) % table.length;
      }
      if (table[slot] == 0) {
        table[slot] = at + 3;
      }
      first[at / 3] = table[slot] - 3;
    }
    return first;
  }
}
