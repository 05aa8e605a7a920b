package dev.vitrine.gpu;

/** Something to draw into. */
public interface Target extends Resource {
  /** What backs a target. */
  sealed interface Descriptor {}

  /** Colour and depth of the target's own, to be resolved or presented. */
  record Multisampled(PixelFormat format, int width, int height, int samples, boolean stencil)
      implements Descriptor {}

  /** One image of a colour or depth texture, which the target does not own. */
  record Attached(Texture texture, int layer, int level) implements Descriptor {}

  int width();

  int height();
}
