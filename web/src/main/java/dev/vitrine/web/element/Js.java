package dev.vitrine.web.element;

import java.util.List;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSString;

/** Builds and reads the plain objects that cross to the page. */
public final class Js {
  private Js() {}

  @JSBody(
      params = {"object", "key"},
      script = "var value = object[key]; return value == null ? null : String(value);")
  public static native @Nullable String text(JSObject object, String key);

  @JSBody(script = "return {};")
  static native JSObject object();

  @JSBody(
      params = {"object", "key", "value"},
      script = "object[key] = value; return object;")
  static native JSObject with(JSObject object, String key, String value);

  @JSBody(
      params = {"object", "key", "value"},
      script = "object[key] = value; return object;")
  static native JSObject with(JSObject object, String key, double value);

  @JSBody(
      params = {"object", "key", "value"},
      script = "object[key] = value; return object;")
  static native JSObject with(JSObject object, String key, boolean value);

  @JSBody(
      params = {"object", "key", "value"},
      script = "object[key] = value; return object;")
  static native JSObject with(JSObject object, String key, JSObject value);

  static JSObject numbers(float[] values) {
    double[] wide = new double[values.length];
    for (int i = 0; i < wide.length; i++) {
      wide[i] = values[i];
    }
    return numbers(wide);
  }

  static JSObject numbers(double[] values) {
    JSArray<JSNumber> array = new JSArray<>();
    for (double value : values) {
      array.push(JSNumber.valueOf(value));
    }
    return array;
  }

  static JSObject vector(Vector3dc vector) {
    return with(with(with(object(), "x", vector.x()), "y", vector.y()), "z", vector.z());
  }

  static JSObject strings(List<String> values) {
    JSArray<JSString> array = new JSArray<>();
    values.forEach(value -> array.push(JSString.valueOf(value)));
    return array;
  }
}
