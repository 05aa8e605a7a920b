package dev.vitrine.usdz;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Image;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.image.ImageDecoder;
import dev.vitrine.image.Ktx2Preview;
import dev.vitrine.part.SideFiles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Hands the part one image at a time. A request is a letter and the image's index, and the answer
 * is empty if there is no such file.
 */
final class ImageSupply implements SideFiles {
  static final char FILE = 'f';

  /** Gives the image up, and asks for the file of its fallback. */
  static final char FALLBACK = 'b';

  /** A KTX2 file as RGBA, halved until it is within {@link #rewrittenSide}. */
  static final char TEXELS = 't';

  /** The largest square that a canvas may be on iOS. */
  private static final int LONGEST_REWRITTEN_SIDE = 4096;

  private final Map<String, Image> byIndex = new HashMap<>();
  private final Ktx2Preview transcoder;

  ImageSupply(List<Image> images, ImageDecoder ktx2, int maxTextureSize) {
    for (Image image : images) {
      byIndex.put(String.valueOf(byIndex.size()), image);
    }
    this.transcoder = new Ktx2Preview(ktx2, rewrittenSide(maxTextureSize));
  }

  /** The longest side of an image that cannot be stored as it is. */
  static int rewrittenSide(int maxTextureSize) {
    return Math.min(maxTextureSize, LONGEST_REWRITTEN_SIDE);
  }

  @Override
  public Task<Bytes> read(String request) {
    String index = request.substring(1);
    Image image = requireNonNull(byIndex.get(index));
    return switch (request.charAt(0)) {
      case TEXELS -> transcoder.of(image.name(), fileOf(image)).map(rgba -> rgba.levels().get(0));
      case FALLBACK ->
          (image.fallback() != null ? image.fallback().get() : Task.of(new Image("", null)))
              .map(
                  next -> {
                    byIndex.put(index, next);
                    return fileOf(next);
                  });
      default -> image.withFile().map(ImageSupply::fileOf);
    };
  }

  private static Bytes fileOf(Image image) {
    return image.file() != null ? image.file() : Bytes.of(new byte[0]);
  }
}
