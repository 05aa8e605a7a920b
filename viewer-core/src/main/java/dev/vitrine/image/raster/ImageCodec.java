package dev.vitrine.image.raster;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.image.EncodedImage;
import dev.vitrine.image.ImageSize;

/** What the platform does for an image that has to be written anew. */
public interface ImageCodec {
  /**
   * The numbers that a file other than KTX2 holds, at the wanted size or at its own. Fails with
   * {@link EncodedImage#undecodable} if the fault is the file's.
   */
  Task<Raster> decode(EncodedImage image, ImageSize wanted);

  /** A zlib stream. */
  Task<Bytes> deflate(Bytes data);
}
