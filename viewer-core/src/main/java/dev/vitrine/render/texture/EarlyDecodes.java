package dev.vitrine.render.texture;

import dev.vitrine.asset.Image;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.image.DecodePlan;
import dev.vitrine.image.EncodedImage;
import dev.vitrine.image.ImageDecoder;
import dev.vitrine.image.ImageUsage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Decodes a model's images from the moment that their files are there, while the rest is still
 * read. Neither their use nor the budget is known by then, so it guesses the usual: whole, and with
 * mipmaps. It goes only as far as the {@link DecodeQueue} has room.
 */
public final class EarlyDecodes {
  private final ImageDecoder decoder;
  private final Map<Image, Started> started = new HashMap<>();
  private boolean ended;

  private record Started(TextureMemory memory, DecodePlan plan, double bytes, Task<Pixels> pixels) {
    void discard() {
      pixels.listen(
          unwanted -> {
            unwanted.close();
            memory.decodes.release(bytes);
          },
          failure -> memory.decodes.release(bytes));
    }
  }

  public EarlyDecodes(ImageDecoder decoder) {
    this.decoder = decoder;
  }

  public void start(Image image, TextureMemory memory) {
    Bytes file = image.file();
    if (file != null && !ended && !started.containsKey(image)) {
      // What is wrong with a header is said when the image is loaded.
      Task.attempt(() -> Task.of(EncodedImage.read(image.name(), file)))
          .listen(encoded -> start(image, encoded, memory), failure -> {});
    }
  }

  /** Frees what has not been taken, and starts no more. */
  public void end() {
    ended = true;
    List<Started> unwanted = new ArrayList<>(started.values());
    started.clear();
    unwanted.forEach(Started::discard);
  }

  /** The pixels of an image, which are decoded now unless the guess was right. */
  Task<Pixels> take(Image image, EncodedImage encoded, DecodePlan plan, TextureMemory memory) {
    Started guess = started.remove(image);
    if (guess != null && guess.memory().equals(memory) && guess.plan().equals(plan)) {
      memory.decodes.release(guess.bytes());
      return guess.pixels();
    }
    if (guess != null) {
      guess.discard();
    }
    return decoder.decode(encoded, plan);
  }

  private void start(Image image, EncodedImage encoded, TextureMemory memory) {
    DecodePlan plan =
        encoded.plan(
            memory.limits, ImageUsage.MIPMAPPED_COLOR, encoded.textureSize(memory.limits, 0));
    double bytes = encoded.decodedBytes(plan);
    if (memory.decodes.reserve(bytes)) {
      started.put(
          image,
          new Started(memory, plan, bytes, Task.attempt(() -> decoder.decode(encoded, plan))));
    }
  }
}
