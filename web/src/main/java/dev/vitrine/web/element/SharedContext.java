package dev.vitrine.web.element;

import dev.vitrine.async.Task;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.Rect;
import dev.vitrine.material.Effects;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.Problem;
import dev.vitrine.render.Graphics;
import dev.vitrine.render.Renderer;
import dev.vitrine.viewer.ContextLosses;
import dev.vitrine.webgl2.WebGl2Device;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Performance;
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
  private final ContextLosses losses = new ContextLosses();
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
    Task<Graphics> current = graphics;
    if (current == null) {
      current = new Task<>();
      graphics = current;
      open(current, 0);
    }
    return current;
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
    Rect area = renderer.view().viewport();
    if (lit.size() == 1) {
      borrower = viewerCanvas;
      ViewerCanvas.resize(canvas, area.width(), area.height());
      renderer.present();
      viewerCanvas.borrow(canvas);
      return;
    }
    reclaim();
    fitLargest(viewerCanvas, area);
    renderer.present();
    viewerCanvas.copy(canvas, area.width(), area.height());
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

  /** Every copy pays for the whole canvas, so it is no larger than the viewers now need. */
  private void fitLargest(ViewerCanvas drawing, Rect area) {
    int width = area.width();
    int height = area.height();
    for (ViewerCanvas other : lit) {
      if (!other.equals(drawing)) {
        width = Math.max(width, other.canvas().getWidth());
        height = Math.max(height, other.canvas().getHeight());
      }
    }
    ViewerCanvas.resize(canvas, width, height);
  }

  /** After a loss the browser may have no context to give for a while, hence the retries. */
  private void open(Task<Graphics> next, int retries) {
    canvas = canvases.take();
    losses.opened(Performance.now());
    Device device;
    try {
      device = WebGl2Device.open(canvas, losses::trusted);
    } catch (Failure failure) {
      if (retries > 0) {
        openLater(next, retries - 1);
      } else {
        giveUp(next, failure);
      }
      return;
    }
    if (device == null) {
      replace(next);
      return;
    }
    canvas.addEventListener("webglcontextlost", event -> recover());
    Problem warning = losses.warning();
    if (warning != null) {
      new ArrayList<>(hosts).forEach(host -> host.warned(warning));
    }
    next.complete(new Graphics(device, effects, losses.resolutionShare()));
  }

  /** A browser may never restore a context that it took away, so a new canvas takes over. */
  private void recover() {
    Task<Graphics> next = new Task<>();
    graphics = next;
    if (borrower != null) {
      clear(borrower);
    }
    new ArrayList<>(hosts).forEach(host -> host.viewer().contextLost());
    replace(next);
  }

  private void replace(Task<Graphics> next) {
    if (losses.lost(Performance.now())) {
      openLater(next, MOST_RETRIES);
    } else {
      giveUp(next, ContextLosses.giveUp());
    }
  }

  private void openLater(Task<Graphics> next, int retries) {
    Window.setTimeout(() -> open(next, retries), RETRY_MILLISECONDS);
  }

  /** Loads that wait for the context fail with it. Models that were on show are told. */
  private void giveUp(Task<Graphics> next, Failure failure) {
    next.fail(failure);
    graphics = null;
    new ArrayList<>(hosts).forEach(host -> host.viewer().graphicsFailed(failure));
  }
}
