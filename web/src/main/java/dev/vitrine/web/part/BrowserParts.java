package dev.vitrine.web.part;

import dev.vitrine.async.Task;
import dev.vitrine.gpu.Device;
import dev.vitrine.part.Message;
import dev.vitrine.part.Painter;
import dev.vitrine.part.PartHost;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.web.io.Promises;
import dev.vitrine.webgl2.WebGl2Device;
import java.util.function.Consumer;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Window;

/** Parts as the loader fetches them. */
public final class BrowserParts implements PartHost {
  private final Loader loader;

  public BrowserParts(Loader loader) {
    this.loader = loader;
  }

  /** What js/element/load-engine.js hands over of js/parts/parts.js. */
  public interface Loader extends JSObject {
    Line startWorker(String part, Inbox inbox);

    JSObject loadShaders(String part);

    /** A promise of a {@link PainterLine}. */
    JSObject openPainter(String part, JSObject context, Promises.Callback onChange);
  }

  /** A {@link Port} as a script has it. */
  public interface Line extends JSObject {
    void post(JSObject message);

    void close();
  }

  @Override
  public Port start(String part, Consumer<Message> inbox) {
    Line line = loader.startWorker(part, message -> inbox.accept(Messages.fromScript(message)));
    return new Port() {
      @Override
      public void post(Message message) {
        line.post(Messages.toScriptSharing(message));
      }

      @Override
      public void close() {
        line.close();
      }
    };
  }

  @Override
  public Task<Task.Done> loadShaders(String part) {
    return fetched(loader.loadShaders(part)).map(loaded -> Task.Done.DONE);
  }

  @Override
  public Task<Painter> openPainter(String part, Device device, Runnable onChange) {
    JSObject context = ((WebGl2Device) device).context();
    return fetched(loader.openPainter(part, context, nothing -> onChange.run()))
        .map(ScriptPainter::new);
  }

  @Override
  public int processors() {
    return hardwareConcurrency();
  }

  @Override
  public void after(int milliseconds, Runnable action) {
    Window.setTimeout(action::run, milliseconds);
  }

  private static Task<JSObject> fetched(JSObject promise) {
    return Promises.toTask(
        promise, error -> new Failure(ProblemCode.ENGINE_UNAVAILABLE, messageOf(error)));
  }

  @JSBody(params = "error", script = "return error.message;")
  private static native String messageOf(JSObject error);

  @JSBody(script = "return navigator.hardwareConcurrency || 2;")
  private static native int hardwareConcurrency();
}
