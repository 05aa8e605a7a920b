package dev.vitrine.webgl2;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import org.teavm.jso.JSBody;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.typedarrays.Uint8Array;

/**
 * The one direct buffer through which Java arrays and the browser's meet. On Wasm that is some
 * thirty times faster than TeaVM's own array conversion, and linear memory never has to grow.
 */
final class Staging {
  static final int BYTES = 1 << 18;
  static final int FLOATS = BYTES / 4;

  private static final ByteBuffer BUFFER =
      ByteBuffer.allocateDirect(BYTES).order(ByteOrder.nativeOrder());
  private static final FloatBuffer FLOAT_BUFFER = BUFFER.asFloatBuffer();
  private static final Uint8Array VIEW = Uint8Array.fromJavaBuffer(BUFFER);
  private static final Float32Array FLOAT_VIEW = Float32Array.fromJavaBuffer(FLOAT_BUFFER);

  private Staging() {}

  static void toJava(Uint8Array source, int offset, byte[] dest, int destOffset, int count) {
    copy(source, offset, VIEW, 0, count);
    BUFFER.clear();
    BUFFER.get(dest, destOffset, count);
  }

  static void toBrowser(byte[] source, int count, Uint8Array dest, int destOffset) {
    BUFFER.clear();
    BUFFER.put(source, 0, count);
    copy(VIEW, 0, dest, destOffset, count);
  }

  /** A view that starts with up to {@link #FLOATS} of the values, good until the next call. */
  static Float32Array floats(float[] values, int offset, int count) {
    FLOAT_BUFFER.clear();
    FLOAT_BUFFER.put(values, offset, count);
    return FLOAT_VIEW;
  }

  @JSBody(
      params = {"array", "start", "end"},
      script = "return array.subarray(start, end);")
  static native Uint8Array subarray(Uint8Array array, int start, int end);

  @JSBody(
      params = {"source", "offset", "dest", "destOffset", "count"},
      script = "dest.set(source.subarray(offset, offset + count), destOffset);")
  private static native void copy(
      Uint8Array source, int offset, Uint8Array dest, int destOffset, int count);
}
