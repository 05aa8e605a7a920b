package dev.vitrine.gltf.write;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gltf.document.Container;
import dev.vitrine.image.ImageSummary;
import dev.vitrine.json.Json;
import dev.vitrine.json.JsonFile;
import dev.vitrine.json.JsonObject;
import dev.vitrine.json.JsonParser;
import dev.vitrine.problem.Warnings;
import dev.vitrine.vfs.ModelFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Packs a glTF's buffers and images into one GLB, without decoding any of them. */
public final class GlbPacker {
  private static final List<String> MESHOPT =
      List.of("EXT_meshopt_compression", "KHR_meshopt_compression");

  private final JsonObject root;
  private final @Nullable Bytes binaryChunk;
  private final ModelFiles files;
  private final List<JsonObject> buffers;
  private final GlbWriter glb;
  private final Map<Integer, Bytes> otherImages;
  private final Map<String, Task<Bytes>> reads = new HashMap<>();

  private GlbPacker(
      JsonObject root,
      @Nullable Bytes binaryChunk,
      ModelFiles files,
      Map<Integer, Bytes> otherImages) {
    this.otherImages = otherImages;
    this.root = root;
    this.binaryChunk = binaryChunk;
    this.files = files;
    this.buffers = root.objects("buffers");
    root.remove("buffers");
    this.glb = new GlbWriter(root);
  }

  /**
   * Gives a GLB that is still open to change. Faults in the model are kept, for the importer to
   * find.
   *
   * @param otherImages files to pack in place of the model's own, by the index of the image
   */
  public static Task<GlbWriter> pack(
      ModelFiles files, Map<Integer, Bytes> otherImages, JsonParser parser, Scheduler scheduler) {
    return Task.attempt(
        () -> {
          Container container = Container.open(files.name(), files.content());
          Warnings saidOnLoading = (code, message) -> {};
          return JsonFile.read(
                  files.name(),
                  container.json(),
                  parser,
                  saidOnLoading,
                  scheduler,
                  new Cancellation())
              .then(
                  json ->
                      new GlbPacker(JsonObject.from(json), container.binary(), files, otherImages)
                          .pack());
        });
  }

  private Task<GlbWriter> pack() {
    return packBuffers().then(done -> packImages()).map(done -> glb);
  }

  private Task<Task.Done> packBuffers() {
    Map<Integer, List<JsonObject>> rangesByBuffer = new TreeMap<>();
    List<JsonObject> kept = ranges(root);
    replaceImages().forEach(kept::remove);
    for (JsonObject range : kept) {
      int buffer = range.integer("buffer", -1);
      if (buffer >= 0 && buffer < buffers.size()) {
        rangesByBuffer.computeIfAbsent(buffer, index -> new ArrayList<>()).add(range);
      }
    }
    List<Task<Runnable>> moves = new ArrayList<>();
    rangesByBuffer.forEach((index, ranges) -> moves.add(planMove(index, ranges)));
    return runInOrder(moves);
  }

  /** All that points into a buffer: the views, and the compressed data behind them. */
  static List<JsonObject> ranges(JsonObject root) {
    List<JsonObject> ranges = new ArrayList<>();
    for (JsonObject view : root.objects("bufferViews")) {
      ranges.add(view);
      ranges.addAll(meshoptOf(view));
    }
    return ranges;
  }

  private Task<Runnable> planMove(int index, List<JsonObject> ranges) {
    JsonObject buffer = buffers.get(index);
    Task<Bytes> content = read(buffer);
    if (content == null && index == 0 && binaryChunk != null && !isFallback(buffer)) {
      content = Task.of(binaryChunk);
    }
    if (content == null) {
      return Task.of(() -> move(ranges, root.append("buffers", buffer), 0));
    }
    return content.map(bytes -> () -> append(bytes, ranges));
  }

  /** Where images have been replaced, their old bytes are left out by moving range by range. */
  private void append(Bytes buffer, List<JsonObject> ranges) {
    if (otherImages.isEmpty()) {
      move(ranges, 0, glb.append(buffer));
      return;
    }
    for (JsonObject range : ranges) {
      int start = Math.min(range.integer("byteOffset", 0), buffer.length());
      int length = Math.min(range.integer("byteLength", 0), buffer.length() - start);
      range.set("buffer", 0).set("byteOffset", glb.append(buffer.slice(start, length)));
    }
  }

  /** Gives the views that now lead to the new files. */
  private List<JsonObject> replaceImages() {
    List<JsonObject> images = root.objects("images");
    List<JsonObject> moved = new ArrayList<>();
    for (int index = 0; index < images.size(); index++) {
      Bytes file = otherImages.get(index);
      int view = images.get(index).integer("bufferView", -1);
      if (file != null && view < 0) {
        embed(images.get(index), file, glb.addView(file));
      } else if (file != null) {
        JsonObject range = root.objects("bufferViews").get(view).set("buffer", 0);
        moved.add(range.set("byteOffset", glb.append(file)).set("byteLength", file.length()));
        embed(images.get(index), file, view);
      }
    }
    return moved;
  }

  private static void move(List<JsonObject> ranges, int buffer, int offset) {
    for (JsonObject range : ranges) {
      range.set("buffer", buffer).set("byteOffset", range.integer("byteOffset", 0) + offset);
    }
  }

  /** Such a buffer only stands for what the decoder makes, and needs no bytes of its own. */
  private static boolean isFallback(JsonObject buffer) {
    for (JsonObject meshopt : meshoptOf(buffer)) {
      Json fallback = meshopt.parsed("fallback");
      if (fallback != null && fallback.isTrue()) {
        return true;
      }
    }
    return false;
  }

  private static List<JsonObject> meshoptOf(JsonObject owner) {
    List<JsonObject> found = new ArrayList<>();
    JsonObject extensions = owner.find("extensions");
    for (String name : MESHOPT) {
      JsonObject own = extensions == null ? null : extensions.find(name);
      if (own != null) {
        found.add(own);
      }
    }
    return found;
  }

  /** An image that cannot be had was warned of on loading, and keeps its URI. */
  private Task<Task.Done> packImages() {
    IdentityHashMap<Bytes, Integer> views = new IdentityHashMap<>();
    List<Task<Runnable>> moves = new ArrayList<>();
    for (JsonObject image : root.objects("images")) {
      Task<Bytes> file = image.has("bufferView") ? null : read(image);
      if (file != null) {
        moves.add(
            file.<Runnable>map(
                    bytes -> () -> embed(image, bytes, views.computeIfAbsent(bytes, glb::addView)))
                .recover(failure -> Task.of(() -> {})));
      }
    }
    return runInOrder(moves);
  }

  private static void embed(JsonObject image, Bytes file, int view) {
    String type = ImageSummary.of(file).mediaType();
    if (!type.isEmpty() || !image.has("mimeType")) {
      image.set("mimeType", type.isEmpty() ? "image/png" : type);
    }
    image.set("bufferView", view).remove("uri");
  }

  /** The file behind a buffer or an image; null if it names none. */
  private @Nullable Task<Bytes> read(JsonObject owner) {
    Json uri = owner.parsed("uri");
    Bytes embedded = uri == null ? null : uri.embeddedBytes();
    if (embedded != null) {
      return Task.of(embedded);
    }
    String text = uri == null ? null : uri.text();
    return text == null ? null : reads.computeIfAbsent(text, files::read);
  }

  /** Files are fetched side by side, and written in the document's order whichever comes first. */
  private static Task<Task.Done> runInOrder(List<Task<Runnable>> moves) {
    return Task.all(moves)
        .map(
            ready -> {
              ready.forEach(Runnable::run);
              return Task.Done.DONE;
            });
  }
}
