package dev.vitrine.web.element;

import dev.vitrine.async.Task;
import dev.vitrine.problem.Problem;
import dev.vitrine.render.Graphics;
import dev.vitrine.render.Renderer;
import dev.vitrine.viewer.Host;
import dev.vitrine.viewer.Services;
import dev.vitrine.viewer.Viewer;
import dev.vitrine.web.io.Promises;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.AnimationFrameCallback;
import org.teavm.jso.browser.Window;

/**
 * A viewer's home in one element: it runs its frames, shows them, and turns its news into DOM
 * events.
 */
public final class ElementHost implements Host {
  private final HotspotLayer hotspots = new HotspotLayer();
  private final Shell shell;
  private final SharedContext context;
  private final Viewer viewer;
  private final ViewerCanvas viewerCanvas;
  private final SurfaceObserver observer;
  private final AnimationFrameCallback onFrame = this::frame;
  private boolean frameRequested;
  private boolean connected;
  private boolean capturing;

  public ElementHost(Shell shell, Services services, SharedContext context) {
    this.shell = shell;
    this.context = context;
    this.viewerCanvas = new ViewerCanvas(shell.getSurface());
    this.viewer = new Viewer(services, this);
    new Input(shell.getSurface(), viewer).listen();
    this.observer = new SurfaceObserver(shell, viewer);
  }

  Viewer viewer() {
    return viewer;
  }

  HotspotLayer hotspots() {
    return hotspots;
  }

  void setConnected(boolean value) {
    if (value && !connected) {
      context.join(this);
      observer.start();
    } else if (connected && !value) {
      context.leave(this);
      observer.stop();
      viewer.suspend();
    }
    connected = value;
  }

  /** The canvas, showing the viewer's present state. */
  JSObject currentCanvas() {
    observer.measure();
    viewer.drawNow();
    return viewerCanvas.canvas();
  }

  /** Lends the canvas, showing the present state at another size, for the length of a call. */
  void capture(int width, int height, Promises.Callback use) {
    capturing = true;
    viewer.resize(width, height, 1);
    try {
      viewer.drawNow();
      use.accept(viewerCanvas.canvas());
    } finally {
      capturing = false;
      observer.restore();
    }
    viewer.drawNow();
  }

  @Override
  public Task<Graphics> graphics() {
    return context.graphics();
  }

  @Override
  public void requestFrame() {
    if (!frameRequested) {
      frameRequested = true;
      Window.requestAnimationFrame(onFrame);
    }
  }

  @Override
  public void show(Renderer renderer) {
    context.show(viewerCanvas, renderer);
    if (!capturing) {
      pictureChanged();
    }
  }

  void pictureChanged() {
    hotspots.place(viewer);
    shell.rendered();
  }

  @Override
  public void showNothing() {
    context.clear(viewerCanvas);
    hotspots.place(viewer);
  }

  @Override
  public void loadStarted(String name, boolean local) {
    shell.announce("loadstart", Js.with(Js.with(Js.object(), "name", name), "local", local));
  }

  @Override
  public void progressed(double fraction) {
    shell.announce("progress", Js.with(Js.object(), "totalProgress", fraction));
  }

  @Override
  public void warned(Problem problem) {
    shell.announce("warning", describe(problem));
  }

  @Override
  public void shapeShown() {
    shell.announce("shape", Js.object());
  }

  @Override
  public void loaded() {
    shell.announce("load", Js.object());
  }

  @Override
  public void failed(Problem problem) {
    shell.announce("error", describe(problem));
  }

  @Override
  public void cameraChanged(boolean byUser) {
    shell.announce(
        "camera-change", Js.with(Js.object(), "source", byUser ? "user-interaction" : "none"));
  }

  @Override
  public void environmentChanged() {
    shell.announce("environment-change", Js.object());
  }

  @Override
  public void refined(int samples, int total) {
    shell.announce("refine", Js.with(Js.with(Js.object(), "samples", samples), "total", total));
  }

  @Override
  public void played() {
    shell.announce("play", Js.object());
  }

  @Override
  public void paused() {
    shell.announce("pause", Js.object());
  }

  @Override
  public void looped(int clip, int count) {
    shell.announce("loop", Js.with(Js.with(Js.object(), "count", count), "clip", clip));
  }

  @Override
  public void finished() {
    shell.announce("finished", Js.object());
  }

  private void frame(double milliseconds) {
    // No observer hears of a transform.
    if (connected) {
      observer.measure();
    }
    frameRequested = false;
    viewer.frame(milliseconds);
  }

  private static JSObject describe(Problem problem) {
    return Js.with(Js.with(Js.object(), "code", problem.code().id()), "message", problem.message());
  }
}
