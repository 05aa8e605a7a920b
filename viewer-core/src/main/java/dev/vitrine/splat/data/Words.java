package dev.vitrine.splat.data;

import dev.vitrine.bytes.Bytes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Arrays of 32-bit numbers to bytes and back, in bulk. */
public final class Words {
  private Words() {}

  public static Bytes toBytes(int[] words, int count) {
    byte[] bytes = new byte[count * Integer.BYTES];
    wrap(bytes).asIntBuffer().put(words, 0, count);
    return Bytes.of(bytes);
  }

  public static Bytes toBytes(float[] floats, int count) {
    byte[] bytes = new byte[count * Float.BYTES];
    wrap(bytes).asFloatBuffer().put(floats, 0, count);
    return Bytes.of(bytes);
  }

  public static float[] toFloats(Bytes bytes) {
    float[] floats = new float[bytes.length() / Float.BYTES];
    read(bytes.toArray(), floats, 0, floats.length);
    return floats;
  }

  /** Reads the floats that some bytes begin with. */
  public static void read(byte[] bytes, float[] dest, int at, int count) {
    wrap(bytes).asFloatBuffer().get(dest, at, count);
  }

  /** The same for shorts, each times a factor. */
  public static void readShorts(byte[] bytes, float[] dest, int count, float factor) {
    short[] shorts = new short[count];
    wrap(bytes).asShortBuffer().get(shorts);
    for (int i = 0; i < count; i++) {
      dest[i] = shorts[i] * factor;
    }
  }

  private static ByteBuffer wrap(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
