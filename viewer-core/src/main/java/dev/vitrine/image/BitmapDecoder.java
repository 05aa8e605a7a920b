package dev.vitrine.image;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Pixels;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The platform's decoder of ordinary pictures. */
public interface BitmapDecoder {
  /**
   * Decodes a file given as parts laid end to end. Fails with {@link ProblemCode#IMAGE_UNREADABLE}.
   *
   * @param resized the size to scale to, or null to keep the picture's own
   */
  Task<Pixels> decode(List<Bytes> parts, String mediaType, @Nullable ImageSize resized);
}
