package dev.vitrine.image;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.Signature;
import dev.vitrine.gpu.Capabilities;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;

/**
 * Reads each image's header, holds it to the limits, and hands it to the decoder for its format.
 */
public final class CheckedImageDecoder implements ImageDecoder {
  private final BitmapDecoder bitmaps;
  private final ImageDecoder ktx2Transcoder;

  public CheckedImageDecoder(BitmapDecoder bitmaps, ImageDecoder ktx2Transcoder) {
    this.bitmaps = bitmaps;
    this.ktx2Transcoder = ktx2Transcoder;
  }

  @Override
  public Task<Pixels> decode(String name, Bytes file, Capabilities limits, Warnings warnings) {
    return Task.attempt(() -> checkAndDecode(name, file, limits, warnings));
  }

  private Task<Pixels> checkAndDecode(
      String name, Bytes file, Capabilities limits, Warnings warnings) {
    byte[] head = Signature.peek(file, 0, ImageFormat.HEAD_BYTES);
    ImageFormat format = ImageFormat.of(head);
    if (format == null) {
      throw unreadable(name, ImageFormat.describeOther(head));
    }
    ImageHeader header = ImageHeader.read(format, file);
    if (header == null) {
      throw unreadable(name, "its " + format.label() + " header is damaged or cut short");
    }
    ImageSize size = header.size();
    size.requireWithinLimits(name);
    if (format == ImageFormat.KTX2) {
      return ktx2Transcoder.decode(name, file, limits, warnings);
    }
    ImageSize fitted = size.clamped(limits.maxTextureSize());
    boolean scaled = !fitted.equals(size);
    String damage = "its " + format.label() + " data is damaged, or this browser cannot decode it";
    return bitmaps
        .decode(header.parts(), format.mediaType(), scaled ? fitted : null)
        .recover(failure -> Task.failed(unreadable(name, damage)))
        .map(
            pixels -> {
              if (scaled) {
                warnings.warn(
                    ProblemCode.IMAGE_SCALED,
                    "The image "
                        + name
                        + " is "
                        + size.describe()
                        + " pixels, larger than this GPU allows, so it is shown at "
                        + fitted.describe()
                        + ". Save it at that size to load it sooner.");
              }
              return pixels;
            });
  }

  private static Failure unreadable(String name, String why) {
    return new Failure(
        ProblemCode.IMAGE_UNREADABLE,
        "The image " + name + " cannot be read: " + why + ". Save it again as PNG or JPEG.");
  }
}
