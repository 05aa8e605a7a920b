package dev.vitrine.hlsl.type;

/** Direct3D's layout of constant buffers, in bytes. */
public final class Packing {
  public static final int REGISTER = 16;

  private Packing() {}

  /** Where a member goes, given the first free byte. */
  public static int place(int free, Type type, boolean rowMajor) {
    boolean shares = type instanceof Numeric && free % REGISTER + bytes(type, rowMajor) <= REGISTER;
    return shares ? free : roundUp(free);
  }

  /** The last register of an array, matrix or struct is not padded. */
  public static int bytes(Type type, boolean rowMajor) {
    if (type instanceof ArrayType array) {
      int element = bytes(array.element(), rowMajor);
      return roundUp(element) * (array.length() - 1) + element;
    }
    if (type instanceof StructType struct) {
      int free = 0;
      for (Slot field : struct.fields()) {
        free =
            place(free, field.type(), field.isRowMajor()) + bytes(field.type(), field.isRowMajor());
      }
      return free;
    }
    Numeric numeric = (Numeric) type;
    boolean byColumn = numeric.isMatrix() && !rowMajor;
    int registers = byColumn ? numeric.columns() : numeric.rows();
    return (registers - 1) * REGISTER
        + (byColumn ? numeric.rows() : numeric.columns()) * Float.BYTES;
  }

  public static int roundUp(int bytes) {
    return (bytes + REGISTER - 1) / REGISTER * REGISTER;
  }
}
