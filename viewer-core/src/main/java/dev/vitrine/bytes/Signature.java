package dev.vitrine.bytes;

/** The marks by which file formats are told apart. Each character stands for one byte. */
public final class Signature {
  private Signature() {}

  /** Up to {@code count} bytes from {@code offset} on: fewer where the file ends first. */
  public static byte[] peek(Bytes file, int offset, int count) {
    byte[] bytes = new byte[Math.max(0, Math.min(count, file.length() - offset))];
    if (bytes.length > 0) {
      file.copyTo(offset, bytes, 0, bytes.length);
    }
    return bytes;
  }

  public static boolean isAt(byte[] bytes, int offset, String mark) {
    if (offset + mark.length() > bytes.length) {
      return false;
    }
    for (int i = 0; i < mark.length(); i++) {
      if (bytes[offset + i] != (byte) mark.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** The bytes as Latin-1 text. */
  public static String text(byte[] bytes) {
    char[] characters = new char[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      characters[i] = (char) (bytes[i] & 0xff);
    }
    return new String(characters);
  }
}
