package dev.vitrine.convert.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;

/** A stretch of a file, as bytes and as floats. In a browser that is far faster than one by one. */
public final class FloatBatch {
  /** A size that stays in the processor's cache, and that a {@link BinaryReader} can give. */
  public static final int BYTES = 1 << 16;

  public final byte[] bytes = new byte[BYTES];
  public final float[] floats = new float[BYTES / Float.BYTES];

  private final FloatBuffer view;

  public FloatBatch(boolean bigEndian) {
    ByteOrder order = bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    view = ByteBuffer.wrap(bytes).order(order).asFloatBuffer();
  }

  /** Fills both arrays from their start with the next so many bytes. */
  public void read(BinaryReader data, int count) {
    data.bytes(bytes, count);
    updateFloats();
  }

  /** Fills both with another batch's bytes from an offset on, for floats that straddle its own. */
  public void copy(FloatBatch other, int offset) {
    System.arraycopy(other.bytes, offset, bytes, 0, BYTES - offset);
    updateFloats();
  }

  /** Reads the next so many bytes, with a float for each. */
  public void readUnsignedBytes(BinaryReader data, int count) {
    data.bytes(bytes, count);
    for (int at = 0; at < count; at++) {
      floats[at] = bytes[at] & 0xff;
    }
  }

  private void updateFloats() {
    view.clear();
    view.get(floats);
  }
}
