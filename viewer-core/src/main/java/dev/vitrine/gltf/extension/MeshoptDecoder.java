package dev.vitrine.gltf.extension;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;

/** Decompresses a buffer view, off the main thread. */
public interface MeshoptDecoder {
  /** Starts to load the decoder, which is likely to be needed. */
  default void warmUp() {}

  /**
   * Fails with {@code DAMAGED_COMPRESSION} and a phrase that says why, or {@code
   * DECODER_UNAVAILABLE}.
   */
  Task<Bytes> decode(Bytes data, Layout layout, Cancellation cancellation);

  /** A valid combination, with the mode and filter named as in the file. */
  record Layout(int count, int stride, String mode, String filter) {}
}
