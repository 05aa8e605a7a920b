package dev.vitrine.convert.write;

import dev.vitrine.bytes.Bytes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;

/**
 * An array of floats or ints, seen as its little-endian bytes. They are made as they are read, and
 * in bulk, which a browser does as fast as it copies.
 */
public final class NumberBytes implements Bytes {
  private static final int NUMBER_BYTES = 4;
  private static final int BATCH_BYTES = 1 << 16;

  private final Source source;
  private final int start;
  private final int length;

  @FunctionalInterface
  private interface Source {
    void put(ByteBuffer dest, int first, int count);
  }

  private NumberBytes(Source source, int start, int length) {
    this.source = source;
    this.start = start;
    this.length = length;
  }

  /** The first so many of an array that the caller gives up. */
  public static Bytes of(float[] values, int size) {
    return new NumberBytes(
        (dest, first, count) -> dest.asFloatBuffer().put(values, first, count),
        0,
        NUMBER_BYTES * size);
  }

  public static Bytes of(int[] values, int size) {
    return new NumberBytes(
        (dest, first, count) -> dest.asIntBuffer().put(values, first, count),
        0,
        NUMBER_BYTES * size);
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public Bytes slice(int offset, int count) {
    Objects.checkFromIndexSize(offset, count, length);
    return new NumberBytes(source, start + offset, count);
  }

  @Override
  public void copyTo(int offset, byte[] dest, int destOffset, int count) {
    Objects.checkFromIndexSize(offset, count, length);
    byte[] batch = new byte[NUMBER_BYTES * (Math.min(count, BATCH_BYTES) / NUMBER_BYTES + 2)];
    ByteBuffer buffer = ByteBuffer.wrap(batch).order(ByteOrder.LITTLE_ENDIAN);
    for (int done = 0; done < count; done += BATCH_BYTES) {
      int from = start + offset + done;
      int size = Math.min(count - done, BATCH_BYTES);
      int skipped = from % NUMBER_BYTES;
      source.put(buffer, from / NUMBER_BYTES, (skipped + size + NUMBER_BYTES - 1) / NUMBER_BYTES);
      System.arraycopy(batch, skipped, dest, destOffset + done, size);
    }
  }
}
