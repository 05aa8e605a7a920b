package dev.vitrine.gltf.accessor;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gltf.document.Container;
import dev.vitrine.gltf.document.IndexedList;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.document.Resources;
import dev.vitrine.gltf.document.Resources.Resource;
import dev.vitrine.problem.Failure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Buffers and their views. A buffer is fetched when a part of it is first asked for. */
public final class Buffers {
  private final IndexedList buffers;
  private final IndexedList views;
  private final Resources resources;
  private final Substitute substitute;
  private final Map<Integer, Resource> opened = new LinkedHashMap<>();
  private final @Nullable View[] viewsRead;
  private final List<Task<Bytes>> pending = new ArrayList<>();

  public Buffers(Property root, Resources resources, Substitute substitute) {
    this.buffers = new IndexedList(root.get("buffers"));
    this.views = new IndexedList(root.get("bufferViews"));
    this.resources = resources;
    this.substitute = substitute;
    this.viewsRead = new View[views.size()];
  }

  /** The view that an index in the file refers to. */
  public View view(Property reference) {
    int index = reference.indexInto(views);
    View view = viewsRead[index];
    if (view == null) {
      Property json = views.at(index);
      Task<Bytes> decoded = substitute.bytesOf(json);
      view =
          new View(
              json, decoded == null ? range(json) : decoded.map(bytes -> longEnough(json, bytes)));
      viewsRead[index] = view;
      pending.add(view.bytes);
    }
    return view;
  }

  /** The bytes that an object picks out with its buffer, byteOffset and byteLength. */
  public Task<Bytes> range(Property json) {
    int index = json.get("buffer").indexInto(buffers);
    int offset = json.get("byteOffset").count(0);
    int length = json.get("byteLength").count();
    long end = (long) offset + length;
    Resource buffer = opened.computeIfAbsent(index, i -> resources.openBuffer(buffers.at(i)));
    return buffer
        .bytes()
        .map(
            bytes -> {
              if (end <= bytes.length()) {
                return bytes.slice(offset, length);
              }
              int declared = buffers.at(index).get("byteLength").count(0);
              throw end <= declared
                  ? Container.cutShort(buffer.name(), bytes.length(), declared)
                  : json.invalid("ends at byte " + end + " of a buffer that has " + bytes.length());
            });
  }

  private static Bytes longEnough(Property view, Bytes decoded) {
    if (decoded.length() < view.get("byteLength").count()) {
      throw view.invalid("is longer than its data, which has " + decoded.length() + " bytes");
    }
    return decoded;
  }

  /** Ends when every view that was asked for is there. */
  public Task<Task.Done> loaded() {
    List<Failure> failures = new ArrayList<>();
    List<Task<Task.Done>> settled = new ArrayList<>();
    for (Resource buffer : opened.values()) {
      settled.add(
          buffer
              .bytes()
              .map(bytes -> Task.Done.DONE)
              .recover(
                  failure -> {
                    failures.add(failure);
                    return Task.done();
                  }));
    }
    return Task.all(settled)
        .then(
            all -> {
              if (!failures.isEmpty()) {
                throw resources.listMissing(failures.get(0));
              }
              return Task.all(pending);
            })
        .map(all -> Task.Done.DONE);
  }

  /** A buffer view. All its accessors share its bytes, and so one buffer on the GPU. */
  public static final class View {
    private final int index;
    private final int length;
    private final int stride;
    private final Task<Bytes> bytes;
    private @Nullable Bytes indexBytes;

    private View(Property json, Task<Bytes> bytes) {
      this.index = json.index();
      this.length = json.get("byteLength").count();
      this.stride = json.get("byteStride").count(0);
      this.bytes = bytes;
    }

    public Task<Bytes> bytes() {
      return bytes;
    }

    public int index() {
      return index;
    }

    int length() {
      return length;
    }

    /** Zero where elements are tightly packed. */
    int stride() {
      return stride;
    }

    /** The same bytes as another object, since WebGL keeps indices and vertices apart. */
    Bytes indexBytes() {
      if (indexBytes == null) {
        indexBytes = bytes.result().slice(0, length);
      }
      return indexBytes;
    }
  }

  public interface Substitute {
    @Nullable Task<Bytes> bytesOf(Property view);
  }
}
