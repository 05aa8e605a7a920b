package dev.vitrine.webgl2;

import dev.vitrine.gpu.Pixels;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** An image that the browser decoded, or the part of it whose top left corner is at x and y. */
public record BrowserBitmap(Handle handle, int x, int y, int width, int height)
    implements Pixels.Bitmap {
  public BrowserBitmap(Handle handle) {
    this(handle, 0, 0, handle.getWidth(), handle.getHeight());
  }

  @Override
  public Pixels.Bitmap region(int left, int top, int columns, int rows) {
    return new BrowserBitmap(handle, x + left, y + top, columns, rows);
  }

  @Override
  public void close() {
    handle.close();
  }

  /** An {@code ImageBitmap}, or an image element that has been given a {@code close}. */
  public interface Handle extends JSObject {
    @JSProperty
    int getWidth();

    @JSProperty
    int getHeight();

    void close();
  }
}
