package dev.vitrine.web.element;

import dev.vitrine.viewer.Loader;
import dev.vitrine.viewer.Viewer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Tells a viewer its size, its pixel ratio and whether it is on screen. */
final class SurfaceObserver {
  private final Shell shell;
  private final HTMLElement surface;
  private final Viewer viewer;
  private @Nullable Observer sizes;
  private @Nullable Observer sightings;
  private int width = -1;
  private int height = -1;
  private double pixelRatio;

  private interface Observer extends JSObject {
    void disconnect();
  }

  @JSFunctor
  private interface Changed extends JSObject {
    void changed(boolean onScreen);
  }

  SurfaceObserver(Shell shell, Viewer viewer) {
    this.shell = shell;
    this.surface = shell.getSurface();
    this.viewer = viewer;
  }

  void start() {
    measure();
    // Observers run after animation frames, so drawing here keeps a resized canvas from being shown
    // stretched.
    sizes =
        observeSize(
            surface,
            unused -> {
              if (measure() && viewer.loader().state() == Loader.State.READY) {
                viewer.drawIfSeen();
              }
            });
    sightings = observeSighting(surface, viewer::setOnScreen);
  }

  void stop() {
    if (sizes != null && sightings != null) {
      sizes.disconnect();
      sightings.disconnect();
    }
  }

  /** Tells the viewer its size again, after it has been given another. */
  void restore() {
    width = -1;
    measure();
  }

  /** Says whether anything had changed. */
  boolean measure() {
    double ratio = shell.pixelRatio();
    if (width == surface.getClientWidth()
        && height == surface.getClientHeight()
        && pixelRatio == ratio) {
      return false;
    }
    width = surface.getClientWidth();
    height = surface.getClientHeight();
    pixelRatio = ratio;
    viewer.resize(width, height, pixelRatio);
    return true;
  }

  /**
   * The box in device pixels also changes with the pixel ratio; Safari does not have it. A page
   * that scales its content does so when the window is resized, or by an animation.
   */
  @JSBody(
      params = {"element", "callback"},
      script =
          "var observer = new ResizeObserver(function() { callback(true); });"
              + " try { observer.observe(element, {box: 'device-pixel-content-box'}); }"
              + " catch (unsupported) { observer.observe(element); }"
              + " var listening = new AbortController();"
              + " ['resize', 'transitionend', 'animationend'].forEach(function(type) {"
              + " (element.ownerDocument.defaultView || window).addEventListener(type, function() { callback(true); }, {signal: listening.signal}); });"
              + " return {disconnect: function() { observer.disconnect(); listening.abort(); }};")
  private static native Observer observeSize(HTMLElement element, Changed callback);

  @JSBody(
      params = {"element", "callback"},
      script =
          "var observer = new IntersectionObserver(function(entries) { callback(entries[entries.length - 1].isIntersecting); });"
              + " observer.observe(element); return observer;")
  private static native Observer observeSighting(HTMLElement element, Changed callback);
}
