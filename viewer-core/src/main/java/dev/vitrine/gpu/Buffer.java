package dev.vitrine.gpu;

import dev.vitrine.bytes.Bytes;

/** Vertices, indices or uniforms on the GPU. */
public interface Buffer extends Resource {
  /** What a buffer is for; WebGL does not let that change. */
  enum Kind {
    VERTICES,
    INDICES,
    UNIFORMS
  }

  void write(int byteOffset, Bytes bytes);

  /** Writes from the start, and grows the buffer if it must. */
  void replace(float[] values, int count);

  /** Writes a run of the values to the same place in the buffer, which must reach that far. */
  void update(float[] values, int first, int count);
}
