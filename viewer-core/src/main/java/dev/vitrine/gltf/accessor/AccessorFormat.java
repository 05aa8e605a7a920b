package dev.vitrine.gltf.accessor;

import dev.vitrine.bytes.ComponentType;
import dev.vitrine.gltf.document.Property;

/**
 * What one element of an accessor is.
 *
 * @param rows the numbers in a vector, or in a column of a matrix
 * @param columns one, unless it is a matrix
 */
public record AccessorFormat(ComponentType type, int rows, int columns, boolean normalized) {
  static AccessorFormat of(Property accessor) {
    int shape =
        accessor.get("type").choice("SCALAR", "VEC2", "VEC3", "VEC4", "MAT2", "MAT3", "MAT4");
    ComponentType type = componentType(accessor.get("componentType"));
    boolean normalized = type != ComponentType.FLOAT && accessor.get("normalized").flag(false);
    return shape < 4
        ? new AccessorFormat(type, shape + 1, 1, normalized)
        : new AccessorFormat(type, shape - 2, shape - 2, normalized);
  }

  static ComponentType componentType(Property code) {
    return switch (code.count()) {
      case 5120 -> ComponentType.BYTE;
      case 5121 -> ComponentType.UNSIGNED_BYTE;
      case 5122 -> ComponentType.SHORT;
      case 5123 -> ComponentType.UNSIGNED_SHORT;
      case 5125 -> ComponentType.UNSIGNED_INT;
      case 5126 -> ComponentType.FLOAT;
      default -> throw code.invalid("is not a component type of glTF");
    };
  }

  public static boolean isUnsigned(ComponentType type) {
    return type == ComponentType.UNSIGNED_BYTE
        || type == ComponentType.UNSIGNED_SHORT
        || type == ComponentType.UNSIGNED_INT;
  }

  public int components() {
    return rows * columns;
  }

  public int packedSize() {
    return components() * type.size();
  }

  /** With each column of a matrix starting at a multiple of four bytes, as in a file. */
  int storedSize() {
    return columns == 1 ? packedSize() : columns * ((rows * type.size() + 3) & ~3);
  }

  /** Copies one stored element, leaving out its padding. */
  void pack(byte[] stored, int from, byte[] packed, int to) {
    int columnSize = rows * type.size();
    for (int column = 0; column < columns; column++) {
      System.arraycopy(
          stored,
          from + column * (storedSize() / columns),
          packed,
          to + column * columnSize,
          columnSize);
    }
  }
}
