package dev.vitrine.image;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.Signature;

/** What an image file is, without decoding it. */
public record ImageSummary(String mediaType, ImageSize size, boolean hasAlpha) {
  /**
   * A file that is no image has an empty type, and a damaged one has no size. Either may have
   * alpha.
   */
  public static ImageSummary of(Bytes file) {
    ImageFormat format = ImageFormat.of(Signature.peek(file, 0, ImageFormat.HEAD_BYTES));
    ImageHeader header = format == null ? null : ImageHeader.read(format, file);
    return new ImageSummary(
        format == null ? "" : format.mediaType(),
        header == null ? new ImageSize(0, 0) : header.size(),
        header == null || header.hasAlpha());
  }
}
