package dev.vitrine.web.io;

import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.vfs.LocalFile;
import dev.vitrine.vfs.ModelSignature;
import dev.vitrine.vfs.Platform;
import dev.vitrine.vfs.VirtualFileSystem;
import dev.vitrine.webgl2.BrowserBytes;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.Uint8Array;

/** The virtual file system as the browser provides for it. */
public final class BrowserFiles {
  private BrowserFiles() {}

  public static VirtualFileSystem create(
      List<ModelSignature> formats, Fetcher fetcher, Scheduler scheduler) {
    return new VirtualFileSystem(
        formats,
        new Platform(
            new BrowserNetwork(fetcher, scheduler),
            new BrowserDecompressor(scheduler),
            new BrowserUnicode(),
            scheduler));
  }

  /**
   * Has the next request for the URL use a fetch that is under way already. If the link turns out
   * to need rewriting, that fetch is aborted.
   */
  public static void adopt(String url, JSObject responsePromise, JSObject abortController) {
    BrowserNetwork.adopt(url, responsePromise, abortController);
  }

  /** The files of an array of {@code [path, Blob]} pairs. */
  public static List<LocalFile> fromEntries(JSObject entries) {
    List<LocalFile> files = new ArrayList<>();
    for (int i = 0, count = lengthOf(entries); i < count; i++) {
      String path = pathAt(entries, i);
      JSObject blob = blobAt(entries, i);
      files.add(
          new LocalFile(
              path,
              (long) sizeOf(blob),
              (offset, length, cancellation) -> read(path, blob, offset, length)));
    }
    return files;
  }

  static JSArray<Uint8Array> views(List<Bytes> parts) {
    JSArray<Uint8Array> views = new JSArray<>();
    for (Bytes part : parts) {
      views.push(BrowserBytes.view(part));
    }
    return views;
  }

  private static Task<Bytes> read(String path, JSObject blob, long offset, int length) {
    Task<Bytes> content = new Task<>();
    Promises.listen(
        readRange(blob, (double) offset, length),
        array -> content.complete(new BrowserBytes((Uint8Array) array)),
        reason ->
            content.fail(
                new Failure(
                    ProblemCode.FILE_UNREADABLE,
                    path
                        + " cannot be read: it has been moved or changed since you chose it, or memory is short."
                        + " Open it again.")));
    return content;
  }

  @JSBody(params = "entries", script = "return entries.length;")
  private static native int lengthOf(JSObject entries);

  @JSBody(
      params = {"entries", "i"},
      script = "return String(entries[i][0]);")
  private static native String pathAt(JSObject entries, int i);

  @JSBody(
      params = {"entries", "i"},
      script = "return entries[i][1];")
  private static native JSObject blobAt(JSObject entries, int i);

  @JSBody(params = "blob", script = "return blob.size;")
  private static native double sizeOf(JSObject blob);

  @JSBody(
      params = {"blob", "offset", "length"},
      script =
          "return blob.slice(offset, offset + length).arrayBuffer()"
              + ".then(function(buffer) { return new Uint8Array(buffer); });")
  private static native JSObject readRange(JSObject blob, double offset, int length);
}
