package dev.vitrine.webgl2;

import dev.vitrine.gpu.Pixels;
import org.teavm.jso.JSObject;

/** An image that the browser decoded: an {@code ImageBitmap}. */
public record BrowserBitmap(Handle handle, int width, int height) implements Pixels.Bitmap {
  @Override
  public void close() {
    handle.close();
  }

  /** The browser's object. */
  public interface Handle extends JSObject {
    void close();
  }
}
