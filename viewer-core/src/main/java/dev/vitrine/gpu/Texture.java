package dev.vitrine.gpu;

import dev.vitrine.bytes.Bytes;

/** Texels on the GPU. */
public interface Texture extends Resource {
  /** How a texture is addressed. */
  enum Shape {
    FLAT,
    CUBE,
    ARRAY
  }

  /**
   * The storage of a texture, which is fixed for its life.
   *
   * @param layers the faces of a cube or the length of an array
   */
  record Descriptor(
      Shape shape,
      PixelFormat format,
      boolean srgb,
      int width,
      int height,
      int layers,
      int levels) {
    public static Descriptor flat(PixelFormat format, int width, int height) {
      return new Descriptor(Shape.FLAT, format, false, width, height, 1, 1);
    }

    public static Descriptor cube(PixelFormat format, int size) {
      return new Descriptor(Shape.CUBE, format, false, size, size, 6, 1);
    }

    public Descriptor withSrgb(boolean encoded) {
      return new Descriptor(shape, format, encoded, width, height, layers, levels);
    }

    public Descriptor withLevels(int count) {
      return new Descriptor(shape, format, srgb, width, height, layers, count);
    }

    public Descriptor withAllLevels() {
      return withLevels(32 - Integer.numberOfLeadingZeros(Math.max(width, height)));
    }

    public double byteSize() {
      double texels = 0;
      for (int level = 0; level < levels; level++) {
        texels += (double) Math.max(width >> level, 1) * Math.max(height >> level, 1);
      }
      return texels * layers * format.bitsPerTexel() / 8;
    }
  }

  Descriptor descriptor();

  /** Fills a flat texture, and as many of its mip levels as the pixels have. */
  void write(Pixels pixels);

  /** The same for one face of a cube: +X, -X, +Y, -Y, +Z or -Z. */
  void writeFace(int face, Pixels pixels);

  /** Fills whole rows of a flat float texture, from four values a texel. */
  void writeRows(int firstRow, int rowCount, float[] values);

  /** The same for an {@link PixelFormat#RGBA32UI} texture, from its very texels. */
  void writeRows(int firstRow, int rowCount, Bytes texels);

  /**
   * Between passes, fills one image of an {@link PixelFormat#RGB9_E5} cube with the very bits of an
   * RGBA8 target of its size, red lowest. No device can draw into that format.
   */
  void copyBits(Target from, int face, int level);

  void generateMipmaps();
}
