package dev.vitrine.splat.paint;

import org.joml.Matrix4dc;

/** An affine matrix as the sorter and the shaders take it. */
final class Rows {
  private Rows() {}

  /** Writes its first three rows, as twelve floats. */
  static void write(Matrix4dc matrix, float[] dest, int at) {
    for (int i = 0; i < 12; i++) {
      dest[at + i] = (float) matrix.get(i % 4, i / 4);
    }
  }
}
