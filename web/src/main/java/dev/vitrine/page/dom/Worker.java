package dev.vitrine.page.dom;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSMethod;
import org.teavm.jso.JSObject;

/** A worker that answers each message with one message. */
@JSClass(transparent = true)
public abstract class Worker implements JSObject {
  @JSBody(params = "script", script = "return new Worker(script);")
  public static native Worker start(String script);

  @JSMethod("addEventListener")
  public abstract void on(String type, Listener listener);

  public abstract void postMessage(JSObject message);

  public abstract void terminate();
}
