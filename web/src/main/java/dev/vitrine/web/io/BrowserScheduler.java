package dev.vitrine.web.io;

import dev.vitrine.async.Scheduler;
import java.util.ArrayDeque;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Defers through a message channel: timers are clamped, and all but stop in a hidden tab. */
public final class BrowserScheduler implements Scheduler {
  private final ArrayDeque<Runnable> waiting = new ArrayDeque<>();
  private final JSObject channel = openChannel(message -> waiting.remove().run());

  @Override
  public double now() {
    return performanceNow();
  }

  @Override
  public void defer(Runnable work) {
    waiting.add(work);
    post(channel);
  }

  @JSBody(script = "return performance.now();")
  private static native double performanceNow();

  @JSBody(
      params = "listener",
      script =
          "var channel = new MessageChannel(); channel.port1.onmessage = listener; return channel;")
  private static native JSObject openChannel(Promises.Callback listener);

  @JSBody(params = "channel", script = "channel.port2.postMessage(0);")
  private static native void post(JSObject channel);
}
