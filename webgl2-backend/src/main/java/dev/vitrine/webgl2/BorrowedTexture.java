package dev.vitrine.webgl2;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** One of the engine's textures, in a painter. It equals every other loan of the same texture. */
final class BorrowedTexture extends GlTexture {
  BorrowedTexture(Gl gl, StateCache state, Descriptor descriptor, JSObject handle) {
    super(gl, state, descriptor, handle);
  }

  @Override
  public void dispose() {}

  @Override
  @SuppressWarnings("ReferenceEquality") // A script's object has nothing but its identity.
  public boolean equals(@Nullable Object other) {
    return other instanceof BorrowedTexture loan && loan.handle() == handle();
  }

  @Override
  public int hashCode() {
    return 31 * descriptor().width() + descriptor().height();
  }
}
