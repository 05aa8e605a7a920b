package dev.vitrine.web.io;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.image.BitmapDecoder;
import dev.vitrine.image.CheckedImageDecoder;
import dev.vitrine.image.ImageDecoder;
import dev.vitrine.image.ImageSize;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.webgl2.BrowserBitmap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.Uint8Array;

/** Decodes pictures with {@code createImageBitmap}, which works on the browser's own threads. */
public final class BrowserImages implements BitmapDecoder {
  private BrowserImages() {}

  public static ImageDecoder create(ImageDecoder ktx2Transcoder) {
    return new CheckedImageDecoder(new BrowserImages(), ktx2Transcoder);
  }

  @Override
  public Task<Pixels> decode(List<Bytes> parts, String mediaType, @Nullable ImageSize resized) {
    Task<Pixels> pixels = new Task<>();
    Promises.listen(
        createBitmap(
            BrowserFiles.views(parts),
            mediaType,
            resized == null ? 0 : resized.width(),
            resized == null ? 0 : resized.height()),
        value -> {
          ImageBitmap bitmap = (ImageBitmap) value;
          pixels.complete(new BrowserBitmap(bitmap, bitmap.getWidth(), bitmap.getHeight()));
        },
        reason ->
            pixels.fail(
                new Failure(
                    ProblemCode.IMAGE_UNREADABLE, "The browser cannot decode this image.")));
    return pixels;
  }

  private interface ImageBitmap extends BrowserBitmap.Handle {
    @JSProperty
    int getWidth();

    @JSProperty
    int getHeight();
  }

  /** Firefox tells the format from a blob's first part alone, so a second try joins the parts. */
  @JSBody(
      params = {"parts", "type", "width", "height"},
      script =
          "var options = {colorSpaceConversion: 'none', premultiplyAlpha: 'none'};"
              + " if (width) { options.resizeWidth = width; options.resizeHeight = height; options.resizeQuality = 'high'; }"
              + " var file = new Blob(parts, {type: type});"
              + " var decode = function(bytes) { return createImageBitmap(new Blob([bytes], {type: type}), options); };"
              + " return decode(file).catch(function() { return file.arrayBuffer().then(decode); });")
  private static native JSObject createBitmap(
      JSArray<Uint8Array> parts, String type, int width, int height);
}
