package dev.vitrine.render.store;

import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Texture;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;

/**
 * An array of vec4 that a shader indexes, kept in a texture because nothing else is large enough.
 */
final class FloatTable {
  /** The shader's {@code entry} function has the same width. */
  private static final int WIDTH = 2048;

  private final Texture texture;
  private final float[] values;

  FloatTable(Device device, double entries) {
    double rows = Math.max(Math.ceil(entries / WIDTH), 1);
    if (rows > device.capabilities().maxTextureSize()) {
      throw new Failure(
          ProblemCode.GPU_LIMIT,
          "A mesh has more skin and morph data than this GPU can hold in one texture. Split the mesh, or remove morph targets.");
    }
    int width = (int) Math.max(Math.min(entries, WIDTH), 1);
    this.texture =
        device.createTexture(Texture.Descriptor.flat(PixelFormat.RGBA32F, width, (int) rows));
    this.values = new float[width * (int) rows * 4];
  }

  /** The caller's to dispose. */
  Texture texture() {
    return texture;
  }

  float[] values() {
    return values;
  }

  void upload() {
    texture.writeRows(0, texture.descriptor().height(), values);
  }
}
