package dev.vitrine.web.io;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.vfs.Decompressor;
import java.util.List;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.Uint8Array;

/** Gzip through {@code DecompressionStream}. */
final class BrowserDecompressor implements Decompressor {
  /** The browser unpacks each piece in one go, and a piece may grow a thousandfold. */
  private static final int PIECE_BYTES = 1 << 14;

  private final Scheduler scheduler;

  BrowserDecompressor(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  @Override
  public Task<Output> gunzip(List<Bytes> parts, int limit, Cancellation cancellation) {
    JSObject stream = gunzipped(BrowserFiles.views(parts), PIECE_BYTES);
    return StreamCollector.collect(stream, limit, limit, bytes -> {}, scheduler, cancellation);
  }

  @JSBody(
      params = {"parts", "size"},
      script =
          "var at = 0; return new ReadableStream({pull: function(queue) {"
              + " while (parts.length && at >= parts[0].length) { parts.shift(); at = 0; }"
              + " if (parts.length) { queue.enqueue(parts[0].subarray(at, at + size)); at += size; } else { queue.close(); }"
              + " }}).pipeThrough(new DecompressionStream('gzip'));")
  private static native JSObject gunzipped(JSArray<Uint8Array> parts, int size);
}
