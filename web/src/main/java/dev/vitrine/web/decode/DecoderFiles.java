package dev.vitrine.web.decode;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** Where the decoders are: in their folder, or at the new URLs that a bundler has given them. */
final class DecoderFiles {
  private final String folder;
  private final JSObject moved;

  DecoderFiles(String folder, JSObject moved) {
    this.folder = folder;
    this.moved = moved;
  }

  String urlOf(String script) {
    return locate(moved, folder + script);
  }

  /** The first message to a worker. */
  JSObject greeting() {
    return greeting(folder, moved);
  }

  @JSBody(
      params = {"folder", "moved"},
      script = "return {folder: folder, moved: moved};")
  private static native JSObject greeting(String folder, JSObject moved);

  @JSBody(
      params = {"moved", "url"},
      script = "return moved[url] || url;")
  private static native String locate(JSObject moved, String url);
}
