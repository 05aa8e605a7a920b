package dev.vitrine.webgl2;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Rect;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Uint8Array;

/** Reads pixels by way of a buffer and a fence, so that the thread never waits for the GPU. */
final class Readback {
  private static final int STREAM_READ = 0x88E1;
  private static final int TEXEL_BYTES = 4;

  private Readback() {}

  /** Reads from the frame buffer that is bound for it. */
  static Task<Bytes> start(Gl gl, GlWaiting waiting, Rect area) {
    int length = area.width() * area.height() * TEXEL_BYTES;
    JSObject buffer = gl.createBuffer();
    gl.bindBuffer(Gl.PIXEL_PACK_BUFFER, buffer);
    gl.bufferData(Gl.PIXEL_PACK_BUFFER, length, STREAM_READ);
    gl.readPixels(area.x(), area.y(), area.width(), area.height(), Gl.RGBA, Gl.UNSIGNED_BYTE, 0);
    gl.bindBuffer(Gl.PIXEL_PACK_BUFFER, null);
    return waiting
        .forCommands()
        .map(
            done -> {
              Uint8Array pixels = new Uint8Array(length);
              gl.bindBuffer(Gl.PIXEL_PACK_BUFFER, buffer);
              gl.getBufferSubData(Gl.PIXEL_PACK_BUFFER, 0, pixels);
              gl.deleteBuffer(buffer);
              return new BrowserBytes(pixels);
            });
  }
}
