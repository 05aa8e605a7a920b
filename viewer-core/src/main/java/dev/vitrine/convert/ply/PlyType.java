package dev.vitrine.convert.ply;

import dev.vitrine.convert.read.BinaryReader;
import org.jspecify.annotations.Nullable;

/** The types of a PLY file's numbers. */
enum PlyType {
  INT8("char", "int8", 1),
  UINT8("uchar", "uint8", 1),
  INT16("short", "int16", 2),
  UINT16("ushort", "uint16", 2),
  INT32("int", "int32", 4),
  UINT32("uint", "uint32", 4),
  FLOAT32("float", "float32", 4),
  FLOAT64("double", "float64", 8);

  final int size;
  private final String oldName;
  private final String newName;

  PlyType(String oldName, String newName, int size) {
    this.oldName = oldName;
    this.newName = newName;
    this.size = size;
  }

  static @Nullable PlyType named(String name) {
    for (PlyType type : values()) {
      if (type.oldName.equals(name) || type.newName.equals(name)) {
        return type;
      }
    }
    return null;
  }

  boolean isFloat() {
    return this == FLOAT32 || this == FLOAT64;
  }

  double read(BinaryReader data) {
    return switch (this) {
      case INT8 -> (byte) data.unsignedByte();
      case UINT8 -> data.unsignedByte();
      case INT16 -> (short) data.unsignedShort();
      case UINT16 -> data.unsignedShort();
      case INT32 -> data.int32();
      case UINT32 -> data.unsignedInt();
      case FLOAT32 -> data.float32();
      case FLOAT64 -> data.float64();
    };
  }
}
