package dev.vitrine.gpu;

import dev.vitrine.bytes.Bytes;
import java.util.List;

/** A decoded image on its way to a texture. */
public sealed interface Pixels {
  int width();

  int height();

  /** Frees the memory at once, where a collector would take its time. */
  default void close() {}

  /** Eight-bit RGBA in an object of the platform's own, which only its device can read. */
  non-sealed interface Bitmap extends Pixels {
    /** A view of some of it, measured from the top left. */
    Bitmap region(int left, int top, int columns, int rows);
  }

  /** Tightly packed texels or compressed blocks, from the largest mip level down. */
  record Levels(int width, int height, PixelFormat format, List<Bytes> levels) implements Pixels {}
}
