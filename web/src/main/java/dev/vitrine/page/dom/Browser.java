package dev.vitrine.page.dom;

import java.util.function.Consumer;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSPromise;

/** What the page asks of the window. */
public final class Browser {
  private Browser() {}

  @JSBody(
      params = {"type", "listener"},
      script = "window.addEventListener(type, listener, true);")
  public static native void capture(String type, Listener listener);

  @JSBody(script = "return location.search;")
  public static native String query();

  @JSBody(script = "return location.hash;")
  public static native String fragment();

  @JSBody(script = "return location.origin + location.pathname;")
  public static native String pageAddress();

  @JSBody(params = "address", script = "history.pushState(null, '', address);")
  public static native void pushAddress(String address);

  @JSBody(params = "title", script = "document.title = title;")
  public static native void setTitle(String title);

  @JSBody(script = "return document.title;")
  public static native String title();

  @JSBody(script = "return matchMedia('(prefers-reduced-motion: reduce)').matches;")
  public static native boolean prefersReducedMotion();

  @JSBody(
      params = "address",
      script = "return fetch(address).then(function(response) { return response.json(); });")
  public static native <T extends JSObject> JSPromise<T> fetchJson(String address);

  public static <T> void when(JSPromise<T> promise, Consumer<T> fulfilled, Runnable rejected) {
    promise.then(
        value -> {
          fulfilled.accept(value);
          return null;
        },
        reason -> {
          rejected.run();
          return null;
        });
  }
}
