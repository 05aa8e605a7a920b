package dev.vitrine.web.element;

import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.dom.html.HTMLElement;

/** The canvas that one viewer shows: the shared context's own, or one that holds a copy. */
final class ViewerCanvas {
  private final HTMLElement surface;
  private final HTMLCanvasElement own = newCanvas();
  private HTMLCanvasElement shown = own;
  private boolean borrowing;

  ViewerCanvas(HTMLElement surface) {
    this.surface = surface;
    surface.appendChild(own);
  }

  @JSBody(
      script =
          "var canvas = document.createElement('canvas'); canvas.width = canvas.height = 1; return canvas;")
  static native HTMLCanvasElement newCanvas();

  /** Setting a canvas's size clears it even if nothing changes. */
  static void resize(HTMLCanvasElement canvas, int width, int height) {
    if (canvas.getWidth() != width || canvas.getHeight() != height) {
      canvas.setWidth(width);
      canvas.setHeight(height);
    }
  }

  HTMLCanvasElement canvas() {
    return shown;
  }

  void borrow(HTMLCanvasElement shared) {
    if (!borrowing) {
      swap(shared, true);
      resize(own, 1, 1);
    }
  }

  /** Takes the picture at the bottom left of the shared canvas. */
  void copy(HTMLCanvasElement shared, int width, int height) {
    resize(own, width, height);
    drawCopy(own, shared, shared.getHeight() - height);
    if (borrowing) {
      swap(own, false);
    }
  }

  void clear() {
    own.setWidth(1);
    own.setHeight(1);
    if (borrowing) {
      swap(own, false);
    }
  }

  private void swap(HTMLCanvasElement next, boolean borrowed) {
    // A WebXR emulator or polyfill takes the canvas elsewhere for the length of a session.
    shown.delete();
    surface.appendChild(next);
    shown = next;
    borrowing = borrowed;
  }

  @JSBody(
      params = {"canvas", "source", "top"},
      script =
          "var context = canvas.getContext('2d'); context.globalCompositeOperation = 'copy'; context.drawImage(source, 0, -top);")
  private static native void drawCopy(HTMLCanvasElement canvas, HTMLCanvasElement source, int top);
}
