package dev.vitrine.page.dom;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** A plain JavaScript object, built by chaining. */
@JSClass(transparent = true)
public abstract class Options implements JSObject {
  @JSBody(script = "return {};")
  public static native Options create();

  @JSBody(
      params = {"name", "value"},
      script = "this[name] = value; return this;")
  public native Options with(String name, double value);

  @JSBody(
      params = {"name", "value"},
      script = "this[name] = value; return this;")
  public native Options with(String name, boolean value);

  @JSBody(
      params = {"name", "value"},
      script = "this[name] = value; return this;")
  public native Options with(String name, String value);

  @JSBody(
      params = {"name", "value"},
      script = "this[name] = value; return this;")
  public native Options with(String name, JSObject value);

  @JSBody(
      params = {"name", "value"},
      script = "this[name] = value; return this;")
  public native Options withCallback(String name, NumberCallback value);

  /** A JavaScript function of one number. */
  @JSFunctor
  public interface NumberCallback extends JSObject {
    void accept(double number);
  }
}
