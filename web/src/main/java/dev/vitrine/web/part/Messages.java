package dev.vitrine.web.part;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Resource;
import dev.vitrine.part.Message;
import dev.vitrine.webgl2.BrowserBytes;
import dev.vitrine.webgl2.Loans;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.core.JSString;
import org.teavm.jso.typedarrays.Uint8Array;

/** Turns a {@link Message} into the plain object that crosses to or from a part, and back. */
public final class Messages {
  private Messages() {}

  /** What a script's object within a message stands for. */
  interface ObjectReader {
    Object read(JSObject object);
  }

  /** From a worker: every typed array in the result is new, so its memory can be handed over. */
  public static JSObject toScript(Message message) {
    return toScript(message, false);
  }

  /** The result shares the message's bytes. */
  static JSObject toScriptSharing(Message message) {
    return toScript(message, true);
  }

  private static JSObject toScript(Object value, boolean sharing) {
    if (value instanceof Message message) {
      JSObject object = JSObjects.create();
      message.members().forEach((key, member) -> set(object, key, toScript(member, sharing)));
      return object;
    } else if (value instanceof List<?> list) {
      JSArray<JSObject> array = new JSArray<>();
      list.forEach(item -> array.push(toScript(item, sharing)));
      return array;
    } else if (value instanceof Bytes bytes) {
      Uint8Array view = BrowserBytes.view(bytes);
      return bytes instanceof BrowserBytes && !sharing ? copy(view) : view;
    } else if (value instanceof Resource resource) {
      return Loans.lend(resource);
    }
    return value instanceof String text ? JSString.valueOf(text) : JSNumber.valueOf((Double) value);
  }

  public static Message fromScript(JSObject object) {
    return fromScript(object, Messages::fromScript);
  }

  /** With another way to read the objects within it. */
  static Message fromScript(JSObject object, ObjectReader objects) {
    Map<String, Object> members = new LinkedHashMap<>();
    JSArray<JSString> keys = presentKeys(object);
    for (int i = 0; i < keys.getLength(); i++) {
      members.put(keys.get(i).stringValue(), memberOf(object, keys.get(i), objects));
    }
    return new Message(members);
  }

  private static Object memberOf(JSObject owner, JSObject key, ObjectReader objects) {
    JSObject value = get(owner, key);
    return switch (kindOf(value)) {
      case "string" -> textOf(value);
      case "bytes" -> new BrowserBytes(bytesOf(value));
      case "list" -> itemsOf(value, objects);
      case "object" -> objects.read(value);
      default -> Double.valueOf(numberOf(value));
    };
  }

  private static List<Object> itemsOf(JSObject array, ObjectReader objects) {
    List<Object> items = new ArrayList<>();
    JSArray<JSString> indices = presentKeys(array);
    for (int i = 0; i < indices.getLength(); i++) {
      items.add(memberOf(array, indices.get(i), objects));
    }
    return items;
  }

  @JSBody(
      params = "object",
      script =
          "return Object.keys(object).filter(function(key) { return object[key] != null && object[key] !== false; });")
  private static native JSArray<JSString> presentKeys(JSObject object);

  @JSBody(
      params = "value",
      script =
          "return ArrayBuffer.isView(value) ? 'bytes' : Array.isArray(value) ? 'list' : typeof value;")
  private static native String kindOf(JSObject value);

  @JSBody(
      params = {"object", "key"},
      script = "return object[key];")
  private static native JSObject get(JSObject object, JSObject key);

  @JSBody(
      params = {"object", "key", "value"},
      script = "object[key] = value;")
  private static native void set(JSObject object, String key, JSObject value);

  @JSBody(params = "value", script = "return value;")
  private static native String textOf(JSObject value);

  @JSBody(params = "value", script = "return Number(value);")
  private static native double numberOf(JSObject value);

  @JSBody(
      params = "view",
      script = "return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);")
  private static native Uint8Array bytesOf(JSObject view);

  @JSBody(params = "view", script = "return view.slice();")
  private static native Uint8Array copy(Uint8Array view);
}
