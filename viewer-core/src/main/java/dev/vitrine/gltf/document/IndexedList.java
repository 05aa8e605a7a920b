package dev.vitrine.gltf.document;

import dev.vitrine.json.Json;

/** One of the file's lists, to whose items other parts refer by index. */
public final class IndexedList {
  private final Property list;
  private final int size;

  public IndexedList(Property list) {
    this.list = list;
    this.size = list.size();
  }

  public int size() {
    return size;
  }

  public Property at(int index) {
    Property item = list.at(index);
    if (!item.is(Json.Kind.OBJECT)) {
      throw item.invalid("must be an object");
    }
    return item;
  }

  /** The item that an index in the file refers to. */
  public Property follow(Property reference) {
    return at(reference.indexInto(this));
  }

  String path() {
    return list.path();
  }
}
