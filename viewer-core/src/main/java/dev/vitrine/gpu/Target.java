package dev.vitrine.gpu;

import java.util.List;

/**
 * Something to draw into. Beside those that a device makes there are foreign ones, such as its
 * screen, which the platform owns.
 */
public interface Target extends Resource {
  /** What backs a target. */
  sealed interface Descriptor {}

  /** Colour and depth of the target's own, which no shader can read until they are resolved. */
  record Multisampled(
      PixelFormat format, boolean srgb, int width, int height, int samples, boolean stencil)
      implements Descriptor {}

  /**
   * The same image of some textures, which the target does not own: colour ones in the order of the
   * shader's outputs, and at most one of depth.
   */
  record Attached(List<Texture> textures, int layer, int level) implements Descriptor {
    public Attached(Texture texture, int layer, int level) {
      this(List.of(texture), layer, level);
    }
  }

  int width();

  int height();

  /**
   * Whether the device has refused it, for its format, its samples or the memory that it takes.
   * Asking may wait for the driver.
   */
  boolean isRefused();
}
