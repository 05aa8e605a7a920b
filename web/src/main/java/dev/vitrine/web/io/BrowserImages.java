package dev.vitrine.web.io;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.image.DecodePlan;
import dev.vitrine.image.EncodedImage;
import dev.vitrine.image.ImageDecoder;
import dev.vitrine.image.ImageSize;
import dev.vitrine.image.ImageSummary;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.render.Graphics;
import dev.vitrine.webgl2.BrowserBitmap;
import dev.vitrine.webgl2.WebGl2Device;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.Uint8Array;

/**
 * Decodes pictures with {@code createImageBitmap}, which works on the browser's own threads.
 * WebKit's loses the colour under a low alpha. Where a probe finds that fault, a picture with alpha
 * is given to WebGL as an image element, which is exact but is decoded again on the main thread.
 */
public final class BrowserImages implements ImageDecoder {
  private final ImageDecoder ktx2Transcoder;
  private final Supplier<Task<Graphics>> graphics;
  private @Nullable Graphics probed;
  private Task<Boolean> bitmapsAreExact = new Task<>();

  public BrowserImages(ImageDecoder ktx2Transcoder, Supplier<Task<Graphics>> graphics) {
    this.ktx2Transcoder = ktx2Transcoder;
    this.graphics = graphics;
  }

  @Override
  public Task<Pixels> decode(EncodedImage image, DecodePlan plan) {
    if (image.ktx2() != null) {
      return ktx2Transcoder.decode(image, plan);
    }
    JSObject file = blob(BrowserFiles.views(image.parts()), image.mediaType());
    return decode(file, image.hasAlpha(), image.size(), plan.size())
        .recover(failure -> Task.failed(image.undecodable()))
        .map(bitmap -> bitmap);
  }

  /** Takes whatever the browser can show. One that may have alpha is left for the GPU to scale. */
  public Task<BrowserBitmap> decodeAny(Bytes file, int longestSide) {
    ImageSummary summary = ImageSummary.of(file);
    ImageSize size = summary.size();
    JSObject whole = blob(BrowserFiles.views(List.of(file)), summary.mediaType());
    return decode(
        whole, summary.hasAlpha(), size, summary.hasAlpha() ? size : size.within(longestSide));
  }

  private Task<BrowserBitmap> decode(
      JSObject file, boolean hasAlpha, ImageSize size, ImageSize wanted) {
    if (!wanted.equals(size)) {
      return bitmap(createBitmap(file, wanted.width(), wanted.height()));
    }
    return hasAlpha ? decodeExactly(file) : bitmap(createBitmap(file, 0, 0));
  }

  private Task<BrowserBitmap> decodeExactly(JSObject file) {
    if (bitmapsAreExact.isEnded() && !bitmapsAreExact.result()) {
      return element(file);
    }
    // Most browsers are sound, so decoding does not wait for the probe.
    Task<Boolean> exact = graphics.get().then(this::probe).recover(noDevice -> Task.of(true));
    return bitmap(createBitmap(file, 0, 0))
        .then(
            decoded ->
                exact.then(
                    sound -> {
                      if (sound) {
                        return Task.of(decoded);
                      }
                      decoded.close();
                      return element(file);
                    }));
  }

  /** A probe whose context is lost never ends, so the next device is asked again. */
  private Task<Boolean> probe(Graphics current) {
    if (!bitmapsAreExact.isEnded() && !current.equals(probed)) {
      probed = current;
      bitmapsAreExact =
          bitmap(createBitmap(clearWhitePixel(), 0, 0))
              .then(((WebGl2Device) current.device())::redOf)
              .map(red -> red > 127)
              .recover(failure -> Task.of(false));
    }
    return bitmapsAreExact;
  }

  /**
   * A page's Content-Security-Policy may refuse the element's URL, and a bitmap is then better than
   * nothing.
   */
  private static Task<BrowserBitmap> element(JSObject file) {
    return bitmap(createElement(file)).recover(failure -> bitmap(createBitmap(file, 0, 0)));
  }

  private static Task<BrowserBitmap> bitmap(JSObject promise) {
    Task<BrowserBitmap> bitmap = new Task<>();
    Promises.listen(
        promise,
        value -> bitmap.complete(new BrowserBitmap((BrowserBitmap.Handle) value)),
        reason ->
            bitmap.fail(
                new Failure(
                    ProblemCode.IMAGE_UNREADABLE, "The browser cannot decode this image.")));
    return bitmap;
  }

  @JSBody(
      params = {"parts", "type"},
      script = "return new Blob(parts, {type: type});")
  private static native JSObject blob(JSArray<Uint8Array> parts, String type);

  @JSBody(
      script =
          "var png = atob('iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR4nGP4//8/AwAI/AL+p5qgoAAAAABJRU5ErkJggg==');"
              + " return new Blob([Uint8Array.from(png, function(letter) { return letter.charCodeAt(0); })], {type: 'image/png'});")
  private static native JSObject clearWhitePixel();

  /** Firefox tells the format from a blob's first part alone, so a second try joins the parts. */
  @JSBody(
      params = {"file", "width", "height"},
      script =
          "var options = {colorSpaceConversion: 'none', premultiplyAlpha: 'none'};"
              + " if (width) { options.resizeWidth = width; options.resizeHeight = height; options.resizeQuality = 'high'; }"
              + " var decode = function(bytes) { return createImageBitmap(new Blob([bytes], {type: file.type}), options); };"
              + " return decode(file).catch(function() { return file.arrayBuffer().then(decode); });")
  private static native JSObject createBitmap(JSObject file, int width, int height);

  @JSBody(
      params = "file",
      script =
          "var image = new Image(); var url = URL.createObjectURL(file); image.src = url;"
              + " image.close = function() { image.removeAttribute('src'); };"
              + " return image.decode().then(function() { return image; }).finally(function() { URL.revokeObjectURL(url); });")
  private static native JSObject createElement(JSObject file);
}
