package dev.vitrine.web.io;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.vfs.Unicode;
import dev.vitrine.webgl2.BrowserBytes;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.typedarrays.Uint8Array;

/** The browser's own tables of characters. */
final class BrowserUnicode implements Unicode {
  @Override
  public @Nullable String decode(byte[] bytes, String encoding) {
    return decodeStrictly(BrowserBytes.view(Bytes.of(bytes)), encoding);
  }

  @Override
  public String fold(String text) {
    return composedLowerCase(text);
  }

  @JSBody(
      params = {"bytes", "encoding"},
      script =
          "try { return new TextDecoder(encoding, {fatal: true}).decode(bytes); } catch (e) { return null; }")
  private static native @Nullable String decodeStrictly(Uint8Array bytes, String encoding);

  @JSBody(params = "text", script = "return text.toLowerCase().normalize('NFC');")
  private static native String composedLowerCase(String text);
}
