package dev.vitrine.gpu;

import dev.vitrine.bytes.ComponentType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a draw finds its vertices. It does not own the buffers. */
public interface VertexInput extends Resource {
  /** The vertices of a draw; {@code count} is how many it visits. */
  record Descriptor(
      Topology topology, int count, List<Attribute> attributes, @Nullable Indices indices) {}

  /** One input of the vertex shader, read as floats. */
  record Attribute(
      int location,
      Buffer buffer,
      int offset,
      int stride,
      int components,
      ComponentType type,
      boolean normalized,
      boolean perInstance) {}

  /** The order in which vertices are visited. */
  record Indices(Buffer buffer, int offset, ComponentType type) {}
}
