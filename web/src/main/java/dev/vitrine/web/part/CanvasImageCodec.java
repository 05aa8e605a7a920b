package dev.vitrine.web.part;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.image.EncodedImage;
import dev.vitrine.image.ImageSize;
import dev.vitrine.image.raster.ImageCodec;
import dev.vitrine.image.raster.Raster;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.web.io.Promises;
import dev.vitrine.webgl2.BrowserBytes;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Uint8Array;

/** Images by way of an {@code OffscreenCanvas}, and zlib from {@code CompressionStream}. */
final class CanvasImageCodec implements ImageCodec {
  @Override
  public Task<Raster> decode(EncodedImage image, ImageSize wanted) {
    if (!isSupported()) {
      return Task.failed(
          new Failure(
              ProblemCode.DECODER_UNAVAILABLE,
              "This browser cannot convert the model's textures: it lacks OffscreenCanvas"
                  + " or CompressionStream. Safari has both from version 16.4."));
    }
    Uint8Array file = BrowserBytes.view(Bytes.join(image.parts()));
    return Promises.toTask(createBitmap(file, image.mediaType()), reason -> image.undecodable())
        .map(
            bitmap -> {
              // A 2D canvas multiplies alpha in, and so loses the colour under a low one.
              Uint8Array exact = image.hasAlpha() ? readThroughWebGl(bitmap) : null;
              Uint8Array rgba =
                  exact != null ? exact : drawAndRead(bitmap, wanted.width(), wanted.height());
              close(bitmap);
              return new Raster(
                  exact != null ? image.size() : wanted, new BrowserBytes(rgba).toArray());
            });
  }

  @Override
  public Task<Bytes> deflate(Bytes data) {
    return Promises.toTask(
            compress(BrowserBytes.view(data)),
            reason ->
                new Failure(
                    ProblemCode.MODEL_TOO_LARGE,
                    "The memory ran out while a texture was written. Use smaller textures, or for a USDZ a smaller maxTextureSize."))
        .map(packed -> new BrowserBytes((Uint8Array) packed));
  }

  @JSBody(script = "return 'OffscreenCanvas' in self && 'CompressionStream' in self;")
  private static native boolean isSupported();

  @JSBody(
      params = {"file", "type"},
      script =
          "return createImageBitmap(new Blob([file], {type: type}), {colorSpaceConversion: 'none', premultiplyAlpha: 'none'});")
  private static native JSObject createBitmap(Uint8Array file, String type);

  @JSBody(params = "bitmap", script = "bitmap.close();")
  private static native void close(JSObject bitmap);

  @JSBody(
      params = {"bitmap", "width", "height"},
      script =
          "var context = new OffscreenCanvas(width, height).getContext('2d', {willReadFrequently: true});"
              + " context.imageSmoothingQuality = 'high'; context.drawImage(bitmap, 0, 0, width, height);"
              + " return new Uint8Array(context.getImageData(0, 0, width, height).data.buffer);")
  private static native Uint8Array drawAndRead(JSObject bitmap, int width, int height);

  /** Null where a worker has no WebGL, or the image is too large for it. */
  @JSBody(
      params = "bitmap",
      script =
          "var gl = new OffscreenCanvas(1, 1).getContext('webgl2'); if (!gl) return null;"
              + " var texture = gl.createTexture(); gl.bindTexture(gl.TEXTURE_2D, texture);"
              + " gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, gl.RGBA, gl.UNSIGNED_BYTE, bitmap);"
              + " gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());"
              + " gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);"
              + " var rgba = new Uint8Array(bitmap.width * bitmap.height * 4);"
              + " gl.readPixels(0, 0, bitmap.width, bitmap.height, gl.RGBA, gl.UNSIGNED_BYTE, rgba);"
              + " var failed = gl.getError(); var release = gl.getExtension('WEBGL_lose_context');"
              + " if (release) release.loseContext(); return failed ? null : rgba;")
  private static native @Nullable Uint8Array readThroughWebGl(JSObject bitmap);

  @JSBody(
      params = "data",
      script =
          "return new Response(new Response(data).body.pipeThrough(new CompressionStream('deflate'))).arrayBuffer()"
              + ".then(function(buffer) { return new Uint8Array(buffer); });")
  private static native JSObject compress(Uint8Array data);
}
