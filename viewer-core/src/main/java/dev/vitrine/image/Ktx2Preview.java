package dev.vitrine.image;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Capabilities;
import dev.vitrine.gpu.Pixels;
import java.util.List;
import java.util.Map;

/** Transcodes a KTX2 file, which no browser can show, to a picture in eight-bit RGBA. */
public record Ktx2Preview(ImageDecoder decoder, int longestSide) {
  private static final int THUMBNAIL_SIDE = 256;

  public Ktx2Preview(ImageDecoder decoder) {
    this(decoder, THUMBNAIL_SIDE);
  }

  public Task<Pixels.Levels> of(String name, Bytes file) {
    Capabilities smallAndPlain =
        new Capabilities(longestSide, 0, Double.POSITIVE_INFINITY, List.of(), Map.of());
    return Task.attempt(() -> Task.of(EncodedImage.read(name, file)))
        .then(image -> decoder.decode(image, image.planAsPicture(smallAndPlain)))
        .map(pixels -> (Pixels.Levels) pixels);
  }
}
