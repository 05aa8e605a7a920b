package dev.vitrine.webgl2;

import dev.vitrine.async.Task;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PassDescriptor;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.gpu.Target;
import dev.vitrine.gpu.Texture;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Uint8Array;

/** Finds out what a browser's bitmap holds by the time that it is a texture. Nothing blocks. */
final class BitmapProbe {
  private static final int STREAM_READ = 0x88E1;
  private static final int TEXEL_BYTES = 4;

  private BitmapProbe() {}

  /** The red of a bitmap of one pixel, from 0 to 255. Between passes only. */
  static Task<Integer> red(Gl gl, Device device, Pixels.Bitmap pixel) {
    Texture texture = device.createTexture(Texture.Descriptor.flat(PixelFormat.RGBA8, 1, 1));
    texture.write(pixel);
    Target target = device.createTarget(new Target.Attached(texture, 0, 0));
    device.beginPass(PassDescriptor.keeping(target));
    JSObject buffer = gl.createBuffer();
    gl.bindBuffer(Gl.PIXEL_PACK_BUFFER, buffer);
    gl.bufferData(Gl.PIXEL_PACK_BUFFER, TEXEL_BYTES, STREAM_READ);
    gl.readPixels(0, 0, 1, 1, Gl.RGBA, Gl.UNSIGNED_BYTE, 0);
    gl.bindBuffer(Gl.PIXEL_PACK_BUFFER, null);
    device.endPass(PassDescriptor.Store.ALL);
    target.dispose();
    texture.dispose();
    return device
        .finished()
        .map(
            done -> {
              Uint8Array texel = new Uint8Array(TEXEL_BYTES);
              gl.bindBuffer(Gl.PIXEL_PACK_BUFFER, buffer);
              gl.getBufferSubData(Gl.PIXEL_PACK_BUFFER, 0, texel);
              gl.deleteBuffer(buffer);
              return (int) texel.get(0);
            });
  }
}
