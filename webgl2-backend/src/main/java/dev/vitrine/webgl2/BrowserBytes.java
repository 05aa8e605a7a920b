package dev.vitrine.webgl2;

import dev.vitrine.bytes.Bytes;
import java.util.Objects;
import org.teavm.jso.typedarrays.Uint8Array;

/** Bytes in an array buffer of the browser's, which WebGL and the decoders read without a copy. */
public final class BrowserBytes implements Bytes {
  private final Uint8Array array;
  private final int length;

  public BrowserBytes(Uint8Array array) {
    this.array = array;
    this.length = array.getLength();
  }

  /** The bytes as the browser sees them: a view if they are there already, otherwise a copy. */
  public static Uint8Array view(Bytes bytes) {
    if (bytes instanceof BrowserBytes own) {
      return own.array;
    }
    Uint8Array copy = new Uint8Array(bytes.length());
    byte[] chunk = new byte[Math.min(bytes.length(), Staging.BYTES)];
    for (int done = 0; done < bytes.length(); done += chunk.length) {
      int count = Math.min(chunk.length, bytes.length() - done);
      bytes.copyTo(done, chunk, 0, count);
      Staging.toBrowser(chunk, count, copy, done);
    }
    return copy;
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public Bytes slice(int offset, int count) {
    Objects.checkFromIndexSize(offset, count, length);
    return new BrowserBytes(Staging.subarray(array, offset, offset + count));
  }

  @Override
  public void copyTo(int offset, byte[] dest, int destOffset, int count) {
    Objects.checkFromIndexSize(offset, count, length);
    for (int done = 0; done < count; done += Staging.BYTES) {
      Staging.toJava(
          array, offset + done, dest, destOffset + done, Math.min(Staging.BYTES, count - done));
    }
  }
}
