package dev.vitrine.webgl2;

import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** A framebuffer that is the browser's, whose size may change and whose contents are left alone. */
record ForeignTarget(@Nullable JSObject handle, IntSupplier across, IntSupplier down)
    implements Framebuffer {
  @Override
  public int width() {
    return across.getAsInt();
  }

  @Override
  public int height() {
    return down.getAsInt();
  }

  @Override
  public boolean isRefused() {
    return false;
  }

  @Override
  public void dispose() {}
}
