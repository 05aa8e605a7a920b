package dev.vitrine.web.json;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.TextEncoding;
import dev.vitrine.json.Json;
import dev.vitrine.json.JsonParser;
import dev.vitrine.webgl2.BrowserBytes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSString;
import org.teavm.jso.typedarrays.Uint8Array;

/** {@link Json} as {@code JSON.parse} gives it. */
public final class BrowserJson implements Json {
  private static final Kind[] KINDS = Kind.values();

  private final JSObject value;

  /** Keys as the browser's strings, since converting one costs more than the look-up. */
  private final Map<String, Key> keys;

  private record Key(JSString text) {}

  private BrowserJson(JSObject value, Map<String, Key> keys) {
    this.value = value;
    this.keys = keys;
  }

  /** A view of plain data that is parsed already. */
  public static Json of(JSObject value) {
    return new BrowserJson(value, new HashMap<>());
  }

  /** A {@link JsonParser}. */
  public static @Nullable Json parse(Bytes text, TextEncoding encoding) {
    JSObject boxed = parseBoxed(decode(BrowserBytes.view(text), encoding.label()));
    return boxed == null ? null : of(itemOf(boxed, 0));
  }

  @Override
  public Kind kind() {
    return KINDS[kindOf(value)];
  }

  @Override
  public @Nullable Json member(String key) {
    Key known = keys.get(key);
    if (known == null) {
      known = new Key(intern(key));
      keys.put(key, known);
    }
    JSObject member = memberOf(value, known.text());
    return member == null ? null : new BrowserJson(member, keys);
  }

  @Override
  public List<String> keys() {
    JSObject names = keysOf(value);
    int count = sizeOf(names);
    List<String> all = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      all.add(textOf(itemOf(names, i)));
    }
    return all;
  }

  @Override
  public int size() {
    return sizeOf(value);
  }

  @Override
  public Json item(int index) {
    return new BrowserJson(itemOf(value, index), keys);
  }

  @Override
  public double number() {
    return numberOf(value);
  }

  @Override
  public double numberAt(int index) {
    return numberIn(value, index);
  }

  @Override
  public boolean isTrue() {
    return holdsTrue(value);
  }

  @Override
  public @Nullable String text() {
    return kind() == Kind.STRING ? textOf(value) : null;
  }

  @Override
  public String source() {
    return stringify(value);
  }

  @Override
  public @Nullable Bytes embeddedBytes() {
    JSObject base64 = base64Of(value);
    Uint8Array bytes = base64 == null ? null : decodeBase64(base64);
    return bytes == null ? null : new BrowserBytes(bytes);
  }

  @JSBody(
      params = {"bytes", "label"},
      script = "try { return new TextDecoder(label).decode(bytes); } catch (e) { return null; }")
  private static native @Nullable JSObject decode(Uint8Array bytes, String label);

  @JSBody(params = "text", script = "try { return [JSON.parse(text)]; } catch (e) { return null; }")
  private static native @Nullable JSObject parseBoxed(@Nullable JSObject text);

  @JSBody(
      params = "v",
      script =
          "var t = typeof v; return v === null ? 0 : t === 'object' ? (Array.isArray(v) ? 4 : 5)"
              + " : t === 'string' ? 3 : t === 'number' ? 2 : 1;")
  private static native int kindOf(JSObject v);

  @JSBody(
      params = {"v", "key"},
      script =
          "var m = v === null ? undefined : v[key];"
              + " return m !== undefined && typeof v === 'object' && !Array.isArray(v) && Object.hasOwn(v, key) ? m : null;")
  private static native @Nullable JSObject memberOf(JSObject v, JSString key);

  @JSBody(
      params = "v",
      script =
          "return v !== null && typeof v === 'object' && !Array.isArray(v) ? Object.keys(v) : [];")
  private static native JSObject keysOf(JSObject v);

  /** The browser's own copy of a property's name, which it compares by address. */
  @JSBody(
      params = "key",
      script = "var o = Object.create(null); o[key] = 0; return Object.keys(o)[0];")
  private static native JSString intern(String key);

  @JSBody(params = "v", script = "return Array.isArray(v) ? v.length : -1;")
  private static native int sizeOf(JSObject v);

  @JSBody(
      params = {"v", "i"},
      script = "return v[i];")
  private static native JSObject itemOf(JSObject v, int i);

  @JSBody(params = "v", script = "return typeof v === 'number' ? v : NaN;")
  private static native double numberOf(JSObject v);

  @JSBody(
      params = {"v", "i"},
      script = "var n = v[i]; return typeof n === 'number' ? n : NaN;")
  private static native double numberIn(JSObject v, int i);

  @JSBody(params = "v", script = "return JSON.stringify(v);")
  private static native String stringify(JSObject v);

  @JSBody(params = "v", script = "return v === true;")
  private static native boolean holdsTrue(JSObject v);

  @JSBody(params = "v", script = "return v;")
  private static native String textOf(JSObject v);

  @JSBody(
      params = "v",
      script =
          "var comma = typeof v === 'string' && v.startsWith('data:') ? v.indexOf(',') : 0;"
              + " return comma > 7 && v.startsWith(';base64', comma - 7) ? v.slice(comma + 1) : null;")
  private static native @Nullable JSObject base64Of(JSObject v);

  @JSBody(
      params = "text",
      script =
          "try { if (Uint8Array.fromBase64) return Uint8Array.fromBase64(text);"
              + " var s = atob(text); var out = new Uint8Array(s.length);"
              + " for (var i = 0; i < s.length; i++) out[i] = s.charCodeAt(i);"
              + " return out; } catch (e) { return null; }")
  private static native @Nullable Uint8Array decodeBase64(JSObject text);
}
