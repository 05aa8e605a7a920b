package dev.vitrine.webgl2;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.gpu.Rect;
import dev.vitrine.gpu.Target;
import dev.vitrine.gpu.Texture;

/** Finds out what a browser's bitmap holds by the time that it is a texture. Nothing blocks. */
final class BitmapProbe {
  private BitmapProbe() {}

  /** The red of a bitmap of one pixel, from 0 to 255. Between passes only. */
  static Task<Integer> red(Device device, Pixels.Bitmap pixel) {
    Texture texture = device.createTexture(Texture.Descriptor.flat(PixelFormat.RGBA8, 1, 1));
    texture.write(pixel);
    Target target = device.createTarget(new Target.Attached(texture, 0, 0));
    Task<Bytes> texel = device.read(target, Rect.ofSize(1, 1));
    target.dispose();
    texture.dispose();
    return texel.map(rgba -> rgba.toArray()[0] & 0xff);
  }
}
