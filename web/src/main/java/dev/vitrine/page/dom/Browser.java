package dev.vitrine.page.dom;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSPromise;
import org.teavm.jso.core.JSString;
import org.teavm.jso.file.Blob;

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

  /** Whatever is not worked by touch first. */
  @JSBody(script = "return !matchMedia('(pointer: coarse)').matches;")
  public static native boolean isDesktop();

  @JSBody(
      params = "address",
      script = "return fetch(address).then(function(response) { return response.json(); });")
  public static native <T extends JSObject> JSPromise<T> fetchJson(String address);

  @JSBody(
      params = "address",
      script =
          "return fetch(address).then(function(response) { return response.ok ? response.text() : Promise.reject(); });")
  public static native JSPromise<JSString> fetchText(String address);

  /** UTF-8, or UTF-16 if it is marked so. */
  @JSBody(
      params = "blob",
      script =
          "return new Promise(function(resolve, reject) { var reader = new FileReader();"
              + " reader.onload = function() { resolve(reader.result); }; reader.onerror = reject; reader.readAsText(blob); });")
  public static native JSPromise<JSString> textOf(Blob blob);

  /** Runs a script of the site. */
  @JSBody(
      params = "address",
      script =
          "return new Promise(function(resolve, reject) { document.head.append(Object.assign("
              + "document.createElement('script'), {src: address, onload: resolve, onerror: reject})); });")
  public static native JSPromise<JSObject> runScript(String address);

  /** Hands on the message of a rejection. */
  public static <T> void when(
      JSPromise<T> promise, Consumer<T> fulfilled, Consumer<String> rejected) {
    whenEither(promise, fulfilled, reason -> rejected.accept(messageOf(reason)));
  }

  public static <T extends @Nullable Object> void whenEither(
      JSPromise<T> promise, Consumer<T> fulfilled, Consumer<JSObject> rejected) {
    promise.then(
        value -> {
          fulfilled.accept(value);
          return null;
        },
        reason -> {
          rejected.accept((JSObject) reason);
          return null;
        });
  }

  @JSBody(
      params = {"milliseconds", "listener"},
      script = "setTimeout(listener, milliseconds);")
  public static native void after(int milliseconds, Listener listener);

  /** Empty if nothing is stored, or the browser allows no storage. */
  @JSBody(
      params = "key",
      script = "try { return localStorage.getItem(key) || ''; } catch (denied) { return ''; }")
  public static native String stored(String key);

  @JSBody(
      params = {"key", "value"},
      script = "try { localStorage.setItem(key, value); } catch (denied) { return; }")
  public static native void store(String key, String value);

  @JSBody(params = "listener", script = "requestAnimationFrame(listener);")
  public static native void onNextFrame(Listener listener);

  @JSBody(
      params = "address",
      script =
          "try { return new URL(address, document.baseURI).href; } catch (malformed) { return address; }")
  public static native String absolute(String address);

  @JSBody(params = "blob", script = "return URL.createObjectURL(blob);")
  public static native String addressOf(Blob blob);

  @JSBody(params = "address", script = "URL.revokeObjectURL(address);")
  public static native void forgetAddress(String address);

  @JSBody(
      params = "text",
      script =
          "return navigator.clipboard ? navigator.clipboard.writeText(text) : Promise.reject();")
  public static native JSPromise<JSObject> copy(String text);

  @JSBody(script = "return !!document.fullscreenEnabled;")
  public static native boolean offersFullScreen();

  @JSBody(
      script =
          "document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen();")
  public static native void toggleFullScreen();

  @JSBody(script = "return 'VideoEncoder' in window;")
  public static native boolean encodesVideo();

  /** Does nothing where there are no service workers, as on a site without HTTPS. */
  @JSBody(
      params = {"script", "delay"},
      script =
          "setTimeout(function() { navigator.serviceWorker && navigator.serviceWorker.register(script).catch(console.warn); }, delay);")
  public static native void installServiceWorker(String script, int delayMilliseconds);

  @JSBody(params = "reason", script = "return reason && reason.message || '';")
  private static native String messageOf(JSObject reason);
}
