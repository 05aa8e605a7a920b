package dev.vitrine.convert.ply;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table that a PLY header declares: so many rows, each with these properties. */
record PlyElement(String name, int count, List<Property> properties) {
  static final int ABSENT = -1;

  /**
   * A column.
   *
   * @param lengthType null unless it holds lists
   */
  record Property(String name, PlyType type, @Nullable PlyType lengthType) {}

  /** The column of single numbers that has one of these names, or {@link #ABSENT}. */
  int number(String... names) {
    return find(false, names);
  }

  /** The same for a column of lists. */
  int list(String... names) {
    return find(true, names);
  }

  int leastRowBytes() {
    int bytes = 0;
    for (Property property : properties) {
      bytes += (property.lengthType() != null ? property.lengthType() : property.type()).size;
    }
    return bytes;
  }

  /** Whether it has columns, and each holds single numbers of this type. */
  boolean isAllOf(PlyType type) {
    boolean all = !properties.isEmpty();
    for (Property property : properties) {
      all &= property.type() == type && property.lengthType() == null;
    }
    return all;
  }

  private int find(boolean list, String... names) {
    for (String wanted : names) {
      for (int i = 0; i < properties.size(); i++) {
        if (properties.get(i).name().equals(wanted)
            && (properties.get(i).lengthType() != null) == list) {
          return i;
        }
      }
    }
    return ABSENT;
  }
}
