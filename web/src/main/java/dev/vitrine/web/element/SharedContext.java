package dev.vitrine.web.element;

import dev.vitrine.async.Task;
import dev.vitrine.material.Effects;
import dev.vitrine.render.Graphics;
import dev.vitrine.render.Renderer;
import dev.vitrine.webgl2.WebGl2Device;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLCanvasElement;

/**
 * The one WebGL context of a page, since browsers allow only a few. While a single viewer has a
 * picture, the context's own canvas stands in it; with more, each gets a copy of its frames.
 */
public final class SharedContext {
  private static final int RETRY_MILLISECONDS = 300;
  private static final int MOST_RETRIES = 10;

  private final Effects effects;
  private final CanvasSource canvases;
  private final List<ElementHost> hosts = new ArrayList<>();
  private final List<ViewerCanvas> lit = new ArrayList<>();
  private HTMLCanvasElement canvas = ViewerCanvas.newCanvas();
  private @Nullable Task<Graphics> graphics;
  private @Nullable ViewerCanvas borrower;

  /** Gives a canvas whose context has been asked for; see canvas.js. */
  @JSFunctor
  public interface CanvasSource extends JSObject {
    HTMLCanvasElement take();
  }

  public SharedContext(Effects effects, CanvasSource canvases) {
    this.effects = effects;
    this.canvases = canvases;
  }

  public Task<Graphics> graphics() {
    if (graphics == null) {
      graphics = Task.attempt(() -> Task.of(open()));
    }
    return graphics;
  }

  void join(ElementHost host) {
    hosts.add(host);
  }

  void leave(ElementHost host) {
    hosts.remove(host);
  }

  void show(ViewerCanvas viewerCanvas, Renderer renderer) {
    if (!lit.contains(viewerCanvas)) {
      lit.add(viewerCanvas);
    }
    if (lit.size() == 1) {
      borrower = viewerCanvas;
      ViewerCanvas.resize(canvas, renderer.width(), renderer.height());
      renderer.present();
      viewerCanvas.borrow(canvas);
      return;
    }
    reclaim();
    ViewerCanvas.resize(
        canvas,
        Math.max(canvas.getWidth(), renderer.width()),
        Math.max(canvas.getHeight(), renderer.height()));
    renderer.present();
    viewerCanvas.copy(canvas, renderer.width(), renderer.height());
  }

  void clear(ViewerCanvas viewerCanvas) {
    lit.remove(viewerCanvas);
    viewerCanvas.clear();
    if (lit.isEmpty()) {
      ViewerCanvas.resize(canvas, 1, 1);
    }
    if (viewerCanvas.equals(borrower)) {
      borrower = null;
    }
  }

  private void reclaim() {
    if (borrower != null) {
      borrower.copy(canvas, canvas.getWidth(), canvas.getHeight());
      borrower = null;
    }
  }

  private Graphics open() {
    canvas = canvases.take();
    Graphics opened = new Graphics(WebGl2Device.open(canvas), effects);
    canvas.addEventListener("webglcontextlost", event -> recover());
    return opened;
  }

  /** A browser may never restore a context that it took away, so a new canvas takes over. */
  private void recover() {
    Task<Graphics> next = new Task<>();
    graphics = next;
    if (borrower != null) {
      clear(borrower);
    }
    new ArrayList<>(hosts).forEach(host -> host.viewer().contextLost());
    reopen(next, MOST_RETRIES);
  }

  private void reopen(Task<Graphics> next, int retries) {
    Window.setTimeout(
        () -> {
          Task.attempt(() -> Task.of(open()))
              .listen(
                  next::complete,
                  failure -> {
                    if (retries > 0) {
                      reopen(next, retries - 1);
                    } else {
                      graphics = null;
                      next.fail(failure);
                    }
                  });
        },
        RETRY_MILLISECONDS);
  }
}
