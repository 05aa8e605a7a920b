package dev.vitrine.webgl2;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.gpu.Target;
import dev.vitrine.gpu.Texture;
import dev.vitrine.scene.Shape;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.typedarrays.Uint32Array;
import org.teavm.jso.typedarrays.Uint8Array;

class GlTexture implements Texture {
  private final Gl gl;
  private final StateCache state;
  private final Descriptor descriptor;
  private final JSObject handle;
  private final int target;
  private final int format;

  /** Takes one whose storage has been made. */
  GlTexture(Gl gl, StateCache state, Descriptor descriptor, JSObject handle) {
    this.gl = gl;
    this.state = state;
    this.descriptor = descriptor;
    this.handle = handle;
    this.format = GlCodes.of(descriptor.format(), descriptor.srgb());
    this.target =
        switch (descriptor.shape()) {
          case FLAT -> Gl.TEXTURE_2D;
          case CUBE -> Gl.TEXTURE_CUBE_MAP;
          case ARRAY -> Gl.TEXTURE_2D_ARRAY;
        };
  }

  GlTexture(Gl gl, StateCache state, Descriptor descriptor) {
    this(gl, state, descriptor, gl.createTexture());
    state.bindForEditing(this);
    if (descriptor.shape() == Shape.ARRAY) {
      gl.texStorage3D(
          target,
          descriptor.levels(),
          format,
          descriptor.width(),
          descriptor.height(),
          descriptor.layers());
    } else {
      gl.texStorage2D(target, descriptor.levels(), format, descriptor.width(), descriptor.height());
    }
  }

  JSObject handle() {
    return handle;
  }

  int target() {
    return target;
  }

  @Override
  public Descriptor descriptor() {
    return descriptor;
  }

  @Override
  public void write(Pixels pixels) {
    write(target, pixels);
  }

  @Override
  public void writeFace(int face, Pixels pixels) {
    write(Gl.TEXTURE_CUBE_MAP_POSITIVE_X + face, pixels);
  }

  private void write(int image, Pixels pixels) {
    state.bindForEditing(this);
    if (pixels instanceof Pixels.Levels given) {
      for (int level = 0; level < Math.min(given.levels().size(), descriptor.levels()); level++) {
        writeLevel(image, level, BrowserBytes.view(given.levels().get(level)));
      }
    } else {
      writeBitmap(image, (BrowserBitmap) pixels);
    }
  }

  private void writeBitmap(int image, BrowserBitmap bitmap) {
    // An ImageBitmap was told so when it was decoded, but an image element is told here.
    gl.pixelStorei(Gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, 0);
    skip(bitmap.x(), bitmap.y());
    gl.texSubImage2D(
        image,
        0,
        0,
        0,
        bitmap.width(),
        bitmap.height(),
        Gl.RGBA,
        Gl.UNSIGNED_BYTE,
        bitmap.handle());
    skip(0, 0);
  }

  private void skip(int columns, int rows) {
    gl.pixelStorei(Gl.UNPACK_SKIP_PIXELS, columns);
    gl.pixelStorei(Gl.UNPACK_SKIP_ROWS, rows);
  }

  private void writeLevel(int image, int level, Uint8Array bytes) {
    int width = Math.max(descriptor.width() >> level, 1);
    int height = Math.max(descriptor.height() >> level, 1);
    if (descriptor.format().isCompressed()) {
      gl.compressedTexSubImage2D(image, level, 0, 0, width, height, format, bytes);
    } else if (descriptor.format() == PixelFormat.RGBA32UI) {
      Uint32Array words =
          new Uint32Array(bytes.getBuffer(), bytes.getByteOffset(), 4 * width * height);
      gl.texSubImage2D(image, level, 0, 0, width, height, Gl.RGBA_INTEGER, Gl.UNSIGNED_INT, words);
    } else if (descriptor.format() == PixelFormat.RGB9_E5) {
      Uint32Array words = new Uint32Array(bytes.getBuffer(), bytes.getByteOffset(), width * height);
      gl.texSubImage2D(
          image, level, 0, 0, width, height, Gl.RGB, Gl.UNSIGNED_INT_5_9_9_9_REV, words);
    } else {
      gl.texSubImage2D(image, level, 0, 0, width, height, Gl.RGBA, Gl.UNSIGNED_BYTE, bytes);
    }
  }

  @Override
  public void writeRows(int firstRow, int rowCount, float[] values) {
    state.bindForEditing(this);
    int rowLength = descriptor.width() * 4;
    int rowsAtOnce = Staging.FLOATS / rowLength;
    for (int done = 0; done < rowCount; done += rowsAtOnce) {
      int rows = Math.min(rowsAtOnce, rowCount - done);
      Float32Array staged = Staging.floats(values, done * rowLength, rows * rowLength);
      gl.texSubImage2D(
          target, 0, 0, firstRow + done, descriptor.width(), rows, Gl.RGBA, Gl.FLOAT, staged);
    }
  }

  @Override
  public void writeRows(int firstRow, int rowCount, Bytes texels) {
    state.bindForEditing(this);
    Uint8Array bytes = BrowserBytes.view(texels);
    int width = descriptor.width();
    Uint32Array words =
        new Uint32Array(bytes.getBuffer(), bytes.getByteOffset(), 4 * width * rowCount);
    gl.texSubImage2D(
        target, 0, 0, firstRow, width, rowCount, Gl.RGBA_INTEGER, Gl.UNSIGNED_INT, words);
  }

  /** A pixel buffer has no format, and keeps the bits on the GPU. */
  @Override
  public void copyBits(Target from, int face, int level) {
    int size = from.width();
    JSObject buffer = gl.createBuffer();
    Framebuffers.bind(gl, Gl.READ_FRAMEBUFFER, ((Framebuffer) from).handle());
    gl.bindBuffer(Gl.PIXEL_PACK_BUFFER, buffer);
    gl.bufferData(Gl.PIXEL_PACK_BUFFER, size * size * Integer.BYTES, Gl.STREAM_COPY);
    gl.readPixels(0, 0, size, size, Gl.RGBA, Gl.UNSIGNED_BYTE, 0);
    gl.bindBuffer(Gl.PIXEL_PACK_BUFFER, null);
    state.bindForEditing(this);
    gl.bindBuffer(Gl.PIXEL_UNPACK_BUFFER, buffer);
    int image = Gl.TEXTURE_CUBE_MAP_POSITIVE_X + face;
    gl.texSubImage2D(image, level, 0, 0, size, size, Gl.RGB, Gl.UNSIGNED_INT_5_9_9_9_REV, 0);
    gl.bindBuffer(Gl.PIXEL_UNPACK_BUFFER, null);
    gl.deleteBuffer(buffer);
  }

  @Override
  public void generateMipmaps() {
    state.bindForEditing(this);
    gl.generateMipmap(target);
  }

  @Override
  public void dispose() {
    gl.deleteTexture(handle);
  }
}
