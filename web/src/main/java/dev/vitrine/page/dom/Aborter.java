package dev.vitrine.page.dom;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** An {@code AbortController}. */
@JSClass(transparent = true)
public abstract class Aborter implements JSObject {
  @JSBody(script = "return new AbortController();")
  public static native Aborter create();

  @JSProperty
  public abstract JSObject getSignal();

  public abstract void abort();

  @JSBody(script = "return this.signal.aborted;")
  public native boolean isAborted();
}
