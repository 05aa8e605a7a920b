package dev.vitrine.gltf.accessor;

import dev.vitrine.asset.Elements;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gltf.accessor.Buffers.View;
import dev.vitrine.gltf.document.Limits;
import dev.vitrine.gltf.document.Property;
import org.jspecify.annotations.Nullable;

/** A checked accessor. Its data can be read once the buffers have loaded. */
public final class Accessor {
  private static final int MAX_GPU_STRIDE = 255;
  private static final int CHUNK_BYTES = 1 << 16;

  private final Property json;
  private final AccessorFormat format;
  private final int count;
  private final Accessors.Memory memory;
  private final @Nullable Run base;
  private final @Nullable Sparse sparse;
  private @Nullable Elements elements;
  private float @Nullable [] floats;

  /** Evenly spaced elements that lie within a view. */
  private record Run(View view, int offset, int stride, int count, AccessorFormat format) {
    static Run of(
        Property json, Buffers buffers, int count, AccessorFormat format, boolean strided) {
      View view = buffers.view(json.get("bufferView"));
      int offset = json.get("byteOffset").count(0);
      int size = format.storedSize();
      int stride = strided && view.stride() > 0 ? view.stride() : size;
      if (stride < size) {
        throw json.invalid(
            "has elements of "
                + size
                + " bytes, but the stride of bufferViews["
                + view.index()
                + "] is "
                + stride);
      }
      long end = count == 0 ? offset : offset + (count - 1L) * stride + size;
      if (end > view.length()) {
        throw json.invalid(
            "ends at byte "
                + end
                + " of bufferViews["
                + view.index()
                + "], which has "
                + view.length());
      }
      return new Run(view, offset, stride, count, format);
    }

    Elements in(Bytes bytes) {
      return new Elements(
          bytes, offset, stride, count, format.components(), format.type(), format.normalized());
    }

    boolean suitsGpu() {
      int size = format.type().size();
      return offset % size == 0
          && stride % size == 0
          && stride <= MAX_GPU_STRIDE
          && format.storedSize() == format.packedSize();
    }

    /** Writes the elements tightly packed: in order, or each to its place in {@code places}. */
    void packInto(byte[] packed, int @Nullable [] places) {
      int perChunk = Math.max(1, Math.min(count, CHUNK_BYTES / stride));
      byte[] chunk = new byte[(perChunk - 1) * stride + format.storedSize()];
      for (int first = 0; first < count; first += perChunk) {
        int length = Math.min(perChunk, count - first);
        view.bytes()
            .result()
            .copyTo(offset + first * stride, chunk, 0, (length - 1) * stride + format.storedSize());
        for (int i = 0; i < length; i++) {
          int place = places == null ? first + i : places[first + i];
          format.pack(chunk, i * stride, packed, place * format.packedSize());
        }
      }
    }
  }

  private record Sparse(Run places, Run values) {}

  Accessor(Property json, Buffers buffers, Accessors.Memory memory) {
    this.json = json;
    this.memory = memory;
    this.format = AccessorFormat.of(json);
    this.count = json.get("count").count();
    this.base = json.get("bufferView").exists() ? Run.of(json, buffers, count, format, true) : null;
    this.sparse = readSparse(json.get("sparse"), buffers, format);
    long size = (long) count * format.packedSize();
    if (base == null && size > Limits.UNBACKED_ACCESSOR_BYTES) {
      throw json.tooLarge(
          "has "
              + count
              + " elements and no buffer view, past the limit of "
              + Limits.UNBACKED_ACCESSOR_BYTES / 1_000_000
              + " MB");
    }
    if (base == null || sparse != null || !base.suitsGpu()) {
      memory.reserve(json, size);
    }
  }

  public int count() {
    return count;
  }

  public AccessorFormat format() {
    return format;
  }

  public Property json() {
    return json;
  }

  /** The file's own bytes wherever WebGL can take them as they are; otherwise a packed copy. */
  public Elements elements() {
    if (elements == null) {
      elements =
          base != null && sparse == null && base.suitsGpu()
              ? base.in(base.view().bytes().result())
              : packed();
    }
    return elements;
  }

  /** As {@link #elements()}, but with no gaps and not sharing its bytes with vertices. */
  public Elements indexElements() {
    boolean direct =
        base != null && sparse == null && base.suitsGpu() && base.stride() == format.packedSize();
    return base != null && direct ? base.in(base.view().indexBytes()) : packed();
  }

  /** Every number, with zero in place of any that is not finite. Callers share the array. */
  public float[] floats() {
    if (floats == null) {
      memory.reserve(json, 4L * count * format.components());
      floats = elements().toFloats();
      if (zeroNonFinite(floats)) {
        json.repaired("holds numbers that are not finite", "They are read as zero");
      }
    }
    return floats;
  }

  /** Returns whether there was any such number. */
  public static boolean zeroNonFinite(float[] values) {
    boolean found = false;
    for (int i = 0; i < values.length; i++) {
      if (!Float.isFinite(values[i])) {
        values[i] = 0;
        found = true;
      }
    }
    return found;
  }

  private Elements packed() {
    byte[] packed = new byte[count * format.packedSize()];
    if (base != null) {
      base.packInto(packed, null);
    }
    if (sparse != null) {
      int[] places = sparse.places().in(sparse.places().view().bytes().result()).toInts();
      for (int place : places) {
        if (place < 0 || place >= count) {
          throw json.get("sparse")
              .get("indices")
              .invalid("refers to element " + (place & 0xffffffffL) + " of only " + count);
        }
      }
      sparse.values().packInto(packed, places);
    }
    return Elements.packed(
        Bytes.of(packed), format.components(), format.type(), format.normalized());
  }

  private static @Nullable Sparse readSparse(
      Property json, Buffers buffers, AccessorFormat format) {
    if (!json.exists()) {
      return null;
    }
    int count = json.get("count").count();
    Property indices = json.get("indices");
    AccessorFormat place =
        new AccessorFormat(AccessorFormat.componentType(indices.get("componentType")), 1, 1, false);
    return new Sparse(
        Run.of(indices, buffers, count, place, false),
        Run.of(json.get("values"), buffers, count, format, false));
  }
}
