package dev.vitrine.web.io;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.vfs.Network;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.browser.Window;

/** The network through {@code fetch}. */
final class BrowserNetwork implements Network {
  /** Requests that the loader started before the engine was there. */
  private static final List<Request> ADOPTED = new ArrayList<>();

  private final Fetcher fetcher;
  private final Scheduler scheduler;

  private record Request(String url, JSObject response, JSObject controller) {}

  BrowserNetwork(Fetcher fetcher, Scheduler scheduler) {
    this.fetcher = fetcher;
    this.scheduler = scheduler;
  }

  static void adopt(String url, JSObject response, JSObject controller) {
    Promises.listen(response, value -> {}, reason -> {});
    ADOPTED.add(new Request(absolute(url), response, controller));
  }

  private static @Nullable Request takeAdopted(String url) {
    ADOPTED.removeIf(request -> isAborted(request.controller()));
    for (int i = 0; i < ADOPTED.size(); i++) {
      if (ADOPTED.get(i).url().equals(url)) {
        return ADOPTED.remove(i);
      }
    }
    return null;
  }

  private static String absolute(String url) {
    String resolved = parseUrl(url, baseUri());
    return resolved != null ? resolved : url;
  }

  @Override
  public String pageUrl() {
    return baseUri();
  }

  @Override
  public @Nullable String resolve(String base, String reference) {
    return parseUrl(reference, base);
  }

  @Override
  public void abandon(String url) {
    Request request = ADOPTED.isEmpty() ? null : takeAdopted(absolute(url));
    if (request != null) {
      abort(request.controller());
    }
  }

  @Override
  public void after(int milliseconds, Runnable work) {
    Window.setTimeout(work::run, milliseconds);
  }

  @Override
  public Task<Reply> get(
      String url, boolean withCredentials, Listener listener, Cancellation cancellation) {
    Request adopted = takeAdopted(url);
    JSObject controller = adopted != null ? adopted.controller() : newController();
    cancellation.onCancel(() -> abort(controller));
    Task<Reply> reply = new Task<>();
    Promises.listen(
        adopted != null
            ? adopted.response()
            : fetch(fetcher, url, withCredentials, listener.isProgressive(), controller),
        response ->
            receive(url, (Response) response, listener, cancellation)
                .listen(reply::complete, reply::fail),
        reason -> {
          if (!cancellation.isCancelled()) {
            // A browser hides why a request failed. If an opaque one gets through, it was CORS.
            Promises.listen(
                probe(fetcher, url, controller),
                answer -> reply.complete(Fault.CROSS_ORIGIN),
                silence -> {
                  if (!cancellation.isCancelled()) {
                    reply.complete(Fault.UNREACHABLE);
                  }
                });
          }
        });
    return reply;
  }

  private Task<Reply> receive(
      String url, Response response, Listener listener, Cancellation cancellation) {
    if (!response.isOk()) {
      return Task.of(new Refused(response.getStatus()));
    }
    GlbStream glb = glbOf(response);
    long expected = (long) (glb != null ? glb.getLength() : contentLength(response));
    if (!cancellation.isCancelled()) {
      listener.expect(expected);
    }
    if (cancellation.isCancelled()) {
      return new Task<>();
    }
    // A response that a service worker made has no address of its own.
    String finalUrl = response.getUrl().isEmpty() ? url : response.getUrl();
    if (glb != null) {
      return glb.follow(finalUrl, listener);
    }
    return StreamCollector.collect(
            bodyOf(response),
            (int) expected,
            Integer.MAX_VALUE,
            listener::receive,
            scheduler,
            cancellation)
        .map(body -> body.whole() ? new Received(finalUrl, body.bytes()) : Fault.INTERRUPTED);
  }

  private interface Response extends JSObject {
    @JSProperty
    boolean isOk();

    @JSProperty
    int getStatus();

    @JSProperty
    String getUrl();
  }

  @JSBody(script = "return typeof document === 'object' ? document.baseURI : location.href;")
  private static native String baseUri();

  @JSBody(
      params = {"url", "base"},
      script = "try { return new URL(url, base).href; } catch (e) { return null; }")
  private static native @Nullable String parseUrl(String url, String base);

  @JSBody(script = "return new AbortController();")
  private static native JSObject newController();

  @JSBody(params = "controller", script = "controller.abort();")
  private static native void abort(JSObject controller);

  @JSBody(params = "controller", script = "return controller.signal.aborted;")
  private static native boolean isAborted(JSObject controller);

  @JSBody(
      params = {"fetcher", "url", "include", "progressive", "controller"},
      script =
          "return fetcher[progressive ? 'stream' : 'fetch'](url, {credentials: include ? 'include' : 'same-origin', signal: controller.signal});")
  private static native JSObject fetch(
      Fetcher fetcher, String url, boolean include, boolean progressive, JSObject controller);

  @JSBody(
      params = {"fetcher", "url", "controller"},
      script =
          "return fetcher.fetch(url, {method: 'HEAD', mode: 'no-cors', credentials: 'omit', signal: controller.signal})"
              + ".then(function(response) { if (response.type !== 'opaque') throw response; });")
  private static native JSObject probe(Fetcher fetcher, String url, JSObject controller);

  @JSBody(
      params = "response",
      script = "return Math.max(0, Number(response.headers.get('content-length')) || 0);")
  private static native double contentLength(Response response);

  /** What reads the body, if progressive.js has taken it over. */
  @JSBody(params = "response", script = "return response.glb || null;")
  private static native @Nullable GlbStream glbOf(Response response);

  @JSBody(params = "response", script = "return response.body || new Blob([]).stream();")
  private static native JSObject bodyOf(Response response);
}
