package dev.vitrine.convert.read;

import dev.vitrine.bytes.Bytes;
import java.util.Arrays;

/** The stretch of a file that a reader is at. No more of the file is ever copied into Java. */
final class ByteWindow {
  /** The longest line or tag. */
  static final int MAX_BYTES = 64 << 20;

  private static final int USUAL_BYTES = FloatBatch.BYTES;

  private final Bytes file;
  private int offset;

  byte[] bytes;

  /** How many of the bytes are the file's. */
  int length;

  ByteWindow(Bytes file) {
    this.file = file;
    bytes = new byte[Math.min(file.length(), USUAL_BYTES)];
    slideTo(0);
  }

  int offsetOf(int index) {
    return offset + index;
  }

  int fileLength() {
    return file.length();
  }

  boolean hasMore() {
    return offset + length < file.length();
  }

  /** Whether all from this index on can be kept, and more be read behind it. */
  boolean canKeep(int index) {
    return length - index < MAX_BYTES;
  }

  /** Moves on so that what was at the index is at zero, and grows if there is nothing to let go. */
  void slideTo(int index) {
    int kept = length - index;
    if (kept == bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * kept);
    }
    System.arraycopy(bytes, index, bytes, 0, kept);
    offset += index;
    length = Math.min(bytes.length, file.length() - offset);
    file.copyTo(offset + kept, bytes, kept, length - kept);
  }
}
