package dev.vitrine.gltf.accessor;

import dev.vitrine.gltf.document.IndexedList;
import dev.vitrine.gltf.document.Property;
import org.jspecify.annotations.Nullable;

/** The accessors in use. Asking for one checks it and sends for its data. */
public final class Accessors {
  private final IndexedList list;
  private final Buffers buffers;
  private final Memory memory;
  private final @Nullable Accessor[] read;

  public Accessors(Property root, Buffers buffers, Memory memory) {
    this.list = new IndexedList(root.get("accessors"));
    this.buffers = buffers;
    this.memory = memory;
    this.read = new Accessor[list.size()];
  }

  /** An accessor with from {@code least} to {@code most} numbers in each element. */
  public Accessor get(Property reference, int least, int most) {
    int index = reference.indexInto(list);
    Accessor accessor = read[index];
    if (accessor == null) {
      accessor = new Accessor(list.at(index), buffers, memory);
      read[index] = accessor;
    }
    checkWidth(reference, accessor.format(), least, most);
    return accessor;
  }

  /** The format of an accessor whose data a decoder supplies. Its own data is not fetched. */
  public AccessorFormat reserveDecoded(Property reference, int least, int most) {
    Property json = list.follow(reference);
    AccessorFormat format = AccessorFormat.of(json);
    checkWidth(reference, format, least, most);
    memory.reserve(json, (long) json.get("count").count() * format.packedSize());
    return format;
  }

  private static void checkWidth(Property reference, AccessorFormat format, int least, int most) {
    if (format.components() < least || format.components() > most) {
      throw reference.invalid(
          "refers to an accessor with "
              + format.components()
              + " numbers in each element, and needs "
              + (least == most ? "" : least + " to ")
              + most);
    }
  }

  public interface Memory {
    void reserve(Property cause, long bytes);
  }
}
