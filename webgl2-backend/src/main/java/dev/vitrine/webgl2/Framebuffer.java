package dev.vitrine.webgl2;

import dev.vitrine.gpu.Target;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** A target as WebGL binds it. */
interface Framebuffer extends Target {
  /** Null for the canvas. */
  @Nullable JSObject handle();

  /** Lets the driver forget some contents of this framebuffer, which must be bound. */
  default void invalidate(boolean color, boolean depth) {}
}
