package dev.vitrine.bytes;

/** Numbers in the byte order of glTF, zip and WebGL. */
public final class LittleEndian {
  private LittleEndian() {}

  public static int unsignedShort(byte[] array, int at) {
    return (array[at] & 0xff) | (array[at + 1] & 0xff) << 8;
  }

  public static int getInt(byte[] array, int at) {
    return unsignedShort(array, at) | unsignedShort(array, at + 2) << 16;
  }

  public static long unsignedInt(byte[] array, int at) {
    return getInt(array, at) & 0xffffffffL;
  }

  public static void putShort(byte[] array, int at, int value) {
    array[at] = (byte) value;
    array[at + 1] = (byte) (value >> 8);
  }

  public static void putInt(byte[] array, int at, int value) {
    putShort(array, at, value);
    putShort(array, at + 2, value >> 16);
  }
}
