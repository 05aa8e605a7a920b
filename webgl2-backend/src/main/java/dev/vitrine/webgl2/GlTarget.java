package dev.vitrine.webgl2;

import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Target;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** A framebuffer, which is left bound when it has been made. */
final class GlTarget implements Target {
  private final Gl gl;
  private final JSObject handle;
  private final int width;
  private final int height;
  private @Nullable JSObject ownColor;
  private @Nullable JSObject ownDepth;

  GlTarget(Gl gl, Descriptor descriptor) {
    this.gl = gl;
    this.handle = gl.createFramebuffer();
    gl.bindFramebuffer(Gl.FRAMEBUFFER, handle);
    if (descriptor instanceof Multisampled own) {
      width = own.width();
      height = own.height();
      ownColor =
          attachStorage(Gl.COLOR_ATTACHMENT0, GlCodes.of(own.format(), false), own.samples());
      ownDepth =
          own.stencil()
              ? attachStorage(Gl.DEPTH_STENCIL_ATTACHMENT, Gl.DEPTH24_STENCIL8, own.samples())
              : attachStorage(
                  Gl.DEPTH_ATTACHMENT, GlCodes.of(PixelFormat.DEPTH24, false), own.samples());
    } else {
      Attached image = (Attached) descriptor;
      width = Math.max(image.texture().descriptor().width() >> image.level(), 1);
      height = Math.max(image.texture().descriptor().height() >> image.level(), 1);
      attachImage(image);
    }
  }

  JSObject handle() {
    return handle;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public void dispose() {
    gl.deleteFramebuffer(handle);
    if (ownColor != null && ownDepth != null) {
      gl.deleteRenderbuffer(ownColor);
      gl.deleteRenderbuffer(ownDepth);
    }
  }

  private JSObject attachStorage(int attachment, int format, int samples) {
    JSObject storage = gl.createRenderbuffer();
    gl.bindRenderbuffer(Gl.RENDERBUFFER, storage);
    gl.renderbufferStorageMultisample(Gl.RENDERBUFFER, samples, format, width, height);
    gl.framebufferRenderbuffer(Gl.FRAMEBUFFER, attachment, Gl.RENDERBUFFER, storage);
    return storage;
  }

  private void attachImage(Attached image) {
    GlTexture texture = (GlTexture) image.texture();
    int attachment =
        texture.descriptor().format() == PixelFormat.DEPTH24
            ? Gl.DEPTH_ATTACHMENT
            : Gl.COLOR_ATTACHMENT0;
    switch (texture.descriptor().shape()) {
      case FLAT ->
          gl.framebufferTexture2D(
              Gl.FRAMEBUFFER, attachment, Gl.TEXTURE_2D, texture.handle(), image.level());
      case CUBE ->
          gl.framebufferTexture2D(
              Gl.FRAMEBUFFER,
              attachment,
              Gl.TEXTURE_CUBE_MAP_POSITIVE_X + image.layer(),
              texture.handle(),
              image.level());
      case ARRAY ->
          gl.framebufferTextureLayer(
              Gl.FRAMEBUFFER, attachment, texture.handle(), image.level(), image.layer());
    }
  }
}
