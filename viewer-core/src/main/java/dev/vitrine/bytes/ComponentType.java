package dev.vitrine.bytes;

/** How one number is stored in a vertex or index stream. */
public enum ComponentType {
  BYTE(1, 127),
  UNSIGNED_BYTE(1, 255),
  SHORT(2, 32767),
  UNSIGNED_SHORT(2, 65535),
  UNSIGNED_INT(4, 0x1p32f),
  FLOAT(4, 1);

  private final int size;
  private final float unit;

  ComponentType(int size, float unit) {
    this.size = size;
    this.unit = unit;
  }

  public int size() {
    return size;
  }

  /** The integer that stands for one where numbers are normalized. */
  public float unit() {
    return unit;
  }

  public int readInt(byte[] array, int at) {
    return switch (this) {
      case BYTE -> array[at];
      case UNSIGNED_BYTE -> array[at] & 0xff;
      case SHORT -> (short) LittleEndian.unsignedShort(array, at);
      case UNSIGNED_SHORT -> LittleEndian.unsignedShort(array, at);
      case UNSIGNED_INT -> LittleEndian.getInt(array, at);
      case FLOAT -> (int) Float.intBitsToFloat(LittleEndian.getInt(array, at));
    };
  }

  public float readFloat(byte[] array, int at, boolean normalized) {
    if (this == FLOAT) {
      return Float.intBitsToFloat(LittleEndian.getInt(array, at));
    }
    float value =
        this == UNSIGNED_INT
            ? (float) LittleEndian.unsignedInt(array, at)
            : (float) readInt(array, at);
    return normalized ? Math.max(value / unit, -1) : value;
  }
}
