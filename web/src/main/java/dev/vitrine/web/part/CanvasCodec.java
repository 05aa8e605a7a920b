package dev.vitrine.web.part;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.convert.bake.ImageCodec;
import dev.vitrine.convert.bake.Raster;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.web.io.Promises;
import dev.vitrine.webgl2.BrowserBytes;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Uint8Array;

/** The browser's image codecs, through a canvas that a worker can have. */
final class CanvasCodec implements ImageCodec {
  @Override
  public Task<Raster> decode(String name, Bytes file, int width, int height) {
    return bytesOf(
            pixelsOf(BrowserBytes.view(file), width, height),
            name + " cannot be decoded here. Save it as PNG or JPEG.")
        .map(pixels -> new Raster(width, height, pixels.toArray()));
  }

  @Override
  public Task<Bytes> toPng(Raster raster) {
    return bytesOf(
        pngOf(BrowserBytes.view(Bytes.of(raster.rgba())), raster.width(), raster.height()),
        "This browser could not combine a material's maps. Make them smaller.");
  }

  private static Task<Bytes> bytesOf(JSObject promisedBuffer, String fault) {
    return Promises.toTask(
            promisedBuffer, reason -> new Failure(ProblemCode.IMAGE_UNREADABLE, fault))
        .map(buffer -> new BrowserBytes(viewOf(buffer)));
  }

  @JSBody(params = "buffer", script = "return new Uint8Array(buffer);")
  private static native Uint8Array viewOf(JSObject buffer);

  @JSBody(
      params = {"file", "width", "height"},
      script =
          "return createImageBitmap(new Blob([file]), {colorSpaceConversion: 'none'}).then(function(bitmap) {"
              + " var context = new OffscreenCanvas(width, height).getContext('2d', {willReadFrequently: true});"
              + " context.imageSmoothingQuality = 'high'; context.drawImage(bitmap, 0, 0, width, height); bitmap.close();"
              + " return context.getImageData(0, 0, width, height).data.buffer; });")
  private static native JSObject pixelsOf(Uint8Array file, int width, int height);

  @JSBody(
      params = {"rgba", "width", "height"},
      script =
          "return Promise.resolve().then(function() { var canvas = new OffscreenCanvas(width, height);"
              + " var pixels = new ImageData(new Uint8ClampedArray(rgba.buffer), width, height);"
              + " canvas.getContext('2d', {willReadFrequently: true}).putImageData(pixels, 0, 0);"
              + " return canvas.convertToBlob(); }).then(function(png) { return png.arrayBuffer(); });")
  private static native JSObject pngOf(Uint8Array rgba, int width, int height);
}
