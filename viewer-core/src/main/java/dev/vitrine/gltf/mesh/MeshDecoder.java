package dev.vitrine.gltf.mesh;

import dev.vitrine.asset.Elements;
import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gltf.accessor.AccessorFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decompresses the vertices and indices of a primitive, off the main thread. */
public interface MeshDecoder {
  /** Starts to load the decoder, which is likely to be needed. */
  default void warmUp() {}

  /**
   * Fails with {@code DAMAGED_COMPRESSION} and a phrase that says why, or {@code
   * DECODER_UNAVAILABLE}.
   */
  Task<Decoded> decode(Bytes data, List<Attribute> attributes, Cancellation cancellation);

  /** An attribute by its number in the data, and the format in which it is wanted. */
  record Attribute(int id, AccessorFormat format) {}

  /**
   * Tightly packed streams.
   *
   * @param attributes in the order in which they were asked for
   * @param triangles a triangle list; null for a point cloud
   */
  record Decoded(List<Bytes> attributes, @Nullable Elements triangles) {}
}
