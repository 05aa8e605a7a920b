package dev.vitrine.webgl2;

import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Texture;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int32Array;

/** A framebuffer of the device's own. It is made, and asked about, only between passes. */
final class GlTarget implements Framebuffer {
  private final Gl gl;
  private final JSObject handle;
  private final int width;
  private final int height;
  private final Int32Array colorAttachments;
  private final Int32Array depthAttachments;
  private final Int32Array allAttachments;
  private @Nullable JSObject ownColor;
  private @Nullable JSObject ownDepth;

  GlTarget(Gl gl, Descriptor descriptor) {
    this.gl = gl;
    this.handle = gl.createFramebuffer();
    Framebuffers.bind(gl, Gl.FRAMEBUFFER, handle);
    int[] colors = {Gl.COLOR_ATTACHMENT0};
    int depth = Gl.DEPTH_ATTACHMENT;
    if (descriptor instanceof Multisampled own) {
      width = own.width();
      height = own.height();
      depth = own.stencil() ? Gl.DEPTH_STENCIL_ATTACHMENT : depth;
      int depthFormat =
          own.stencil() ? Gl.DEPTH24_STENCIL8 : GlCodes.of(PixelFormat.DEPTH24, false);
      ownColor = attachStorage(colors[0], GlCodes.of(own.format(), own.srgb()), own.samples());
      ownDepth = attachStorage(depth, depthFormat, own.samples());
    } else {
      Attached images = (Attached) descriptor;
      Texture.Descriptor first = images.textures().get(0).descriptor();
      width = Math.max(first.width() >> images.level(), 1);
      height = Math.max(first.height() >> images.level(), 1);
      colors = attachImages(images);
    }
    colorAttachments = Int32Array.copyFromJavaArray(colors);
    depthAttachments = Int32Array.copyFromJavaArray(new int[] {depth});
    int[] all = Arrays.copyOf(colors, colors.length + 1);
    all[colors.length] = depth;
    allAttachments = Int32Array.copyFromJavaArray(all);
  }

  @Override
  public JSObject handle() {
    return handle;
  }

  @Override
  public void invalidate(boolean color, boolean depth) {
    if (color || depth) {
      gl.invalidateFramebuffer(
          Gl.FRAMEBUFFER, !color ? depthAttachments : depth ? allAttachments : colorAttachments);
    }
  }

  /** A lost context refuses everything, but that is not this target's fault. */
  @Override
  public boolean isRefused() {
    Framebuffers.bind(gl, Gl.FRAMEBUFFER, handle);
    return gl.checkFramebufferStatus(Gl.FRAMEBUFFER) != Gl.FRAMEBUFFER_COMPLETE
        && !gl.isContextLost();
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
    gl.renderbufferStorageMultisample(
        Gl.RENDERBUFFER, samples > 1 ? samples : 0, format, width, height);
    gl.framebufferRenderbuffer(Gl.FRAMEBUFFER, attachment, Gl.RENDERBUFFER, storage);
    return storage;
  }

  /** Gives the attachments that colour went to. */
  private int[] attachImages(Attached images) {
    int[] colors = new int[images.textures().size()];
    int count = 0;
    for (Texture texture : images.textures()) {
      if (texture.descriptor().format() == PixelFormat.DEPTH24) {
        attachImage(Gl.DEPTH_ATTACHMENT, (GlTexture) texture, images);
      } else {
        colors[count] = Gl.COLOR_ATTACHMENT0 + count;
        attachImage(colors[count++], (GlTexture) texture, images);
      }
    }
    colors = Arrays.copyOf(colors, count);
    if (count > 1) {
      gl.drawBuffers(colors);
    }
    return colors;
  }

  private void attachImage(int attachment, GlTexture texture, Attached image) {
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
