package dev.vitrine.web.decode;

import dev.vitrine.asset.Elements;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.ComponentType;
import dev.vitrine.webgl2.BrowserBytes;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Uint8Array;

/** A plain object on its way to or from a worker. The shapes are declared beside each worker. */
final class Message {
  private final JSObject object;

  Message(JSObject object) {
    this.object = object;
  }

  Message() {
    this(empty());
  }

  JSObject object() {
    return object;
  }

  Message with(String key, int number) {
    setNumber(object, key, number);
    return this;
  }

  Message with(String key, String text) {
    setText(object, key, text);
    return this;
  }

  Message with(String key, Message part) {
    set(object, key, part.object);
    return this;
  }

  /** Adds a copy, since sending a view would clone the whole file behind it. */
  Message with(String key, Bytes bytes) {
    set(object, key, copy(BrowserBytes.view(bytes)));
    return this;
  }

  /** Appends to a list, which is made if need be. */
  Message append(String key, Message item) {
    push(object, key, item.object);
    return this;
  }

  boolean has(String key) {
    return holds(object, key);
  }

  int number(String key) {
    return getNumber(object, key);
  }

  String text(String key) {
    return getText(object, key);
  }

  Message part(String key) {
    return new Message(get(object, key));
  }

  Bytes bytes(String key) {
    return new BrowserBytes(asBytes(get(object, key)));
  }

  List<Bytes> bytesList(String key) {
    Message list = part(key);
    List<Bytes> all = new ArrayList<>();
    for (int i = 0; i < list.number("length"); i++) {
      all.add(list.bytes(Integer.toString(i)));
    }
    return all;
  }

  /** A typed array of 16 or 32 bits. */
  Elements indices(String key) {
    boolean narrow = part(key).number("BYTES_PER_ELEMENT") == 2;
    return Elements.packed(
        bytes(key), 1, narrow ? ComponentType.UNSIGNED_SHORT : ComponentType.UNSIGNED_INT, false);
  }

  @JSBody(script = "return {};")
  private static native JSObject empty();

  @JSBody(params = "view", script = "return view.slice();")
  private static native JSObject copy(Uint8Array view);

  @JSBody(params = "a", script = "return new Uint8Array(a.buffer, a.byteOffset, a.byteLength);")
  private static native Uint8Array asBytes(JSObject a);

  @JSBody(
      params = {"o", "key", "value"},
      script = "o[key] = value;")
  private static native void set(JSObject o, String key, JSObject value);

  @JSBody(
      params = {"o", "key", "value"},
      script = "o[key] = value;")
  private static native void setNumber(JSObject o, String key, int value);

  @JSBody(
      params = {"o", "key", "value"},
      script = "o[key] = value;")
  private static native void setText(JSObject o, String key, String value);

  @JSBody(
      params = {"o", "key", "value"},
      script = "(o[key] = o[key] || []).push(value);")
  private static native void push(JSObject o, String key, JSObject value);

  @JSBody(
      params = {"o", "key"},
      script = "return o[key] != null;")
  private static native boolean holds(JSObject o, String key);

  @JSBody(
      params = {"o", "key"},
      script = "return o[key];")
  private static native JSObject get(JSObject o, String key);

  @JSBody(
      params = {"o", "key"},
      script = "return o[key];")
  private static native int getNumber(JSObject o, String key);

  @JSBody(
      params = {"o", "key"},
      script = "return o[key];")
  private static native String getText(JSObject o, String key);
}
