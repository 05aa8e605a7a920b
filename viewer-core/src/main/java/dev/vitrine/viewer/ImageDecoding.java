package dev.vitrine.viewer;

import dev.vitrine.asset.Image;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Capabilities;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.image.ImageDecoder;
import dev.vitrine.problem.Warnings;
import dev.vitrine.render.store.MaterialStore;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The images of one model being decoded, all at once, each from the moment that its file is there.
 */
final class ImageDecoding {
  private final ImageDecoder decoder;
  private final Warnings warnings;
  private final Map<Image, Task<Pixels>> started = new HashMap<>();
  private Task<Task.Done> lastUpload = Task.done();
  private boolean cancelled;

  ImageDecoding(ImageDecoder decoder, Warnings warnings) {
    this.decoder = decoder;
    this.warnings = warnings;
  }

  static void release(Pixels pixels) {
    if (pixels instanceof Pixels.Bitmap bitmap) {
      bitmap.close();
    }
  }

  void start(Image image, Capabilities limits) {
    Bytes file = image.file();
    if (file != null && !cancelled && !started.containsKey(image)) {
      started.put(image, Task.attempt(() -> decoder.decode(image.name(), file, limits, warnings)));
    }
  }

  /**
   * Uploads each image as it is ready and frees its pixels. One upload at a time is sent to the
   * GPU, since a second would block the thread until the first is through. An image that fails is a
   * warning.
   */
  Task<Task.Done> supply(List<Image> images, MaterialStore store, Device device) {
    List<Task<Task.Done>> uploads = new ArrayList<>();
    for (Image image : images) {
      start(image, device.capabilities());
      Task<Pixels> decoded = started.get(image);
      if (decoded != null) {
        uploads.add(
            decoded
                .then(
                    pixels -> {
                      lastUpload = lastUpload.then(free -> upload(image, pixels, store, device));
                      return lastUpload;
                    })
                .recover(
                    failure -> {
                      warnings.warn(failure.problem().code(), failure.problem().message());
                      return Task.done();
                    }));
      }
    }
    return Task.all(uploads)
        .map(
            all -> {
              abandon();
              return Task.Done.DONE;
            });
  }

  private Task<Task.Done> upload(Image image, Pixels pixels, MaterialStore store, Device device) {
    if (cancelled) {
      return Task.done();
    }
    store.supply(image, pixels);
    release(pixels);
    started.remove(image);
    return device.finished();
  }

  void cancel() {
    cancelled = true;
    abandon();
  }

  private void abandon() {
    started.values().forEach(task -> task.listen(ImageDecoding::release, failure -> {}));
    started.clear();
  }
}
