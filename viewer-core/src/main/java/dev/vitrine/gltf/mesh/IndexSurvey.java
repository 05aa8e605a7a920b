package dev.vitrine.gltf.mesh;

import dev.vitrine.asset.VertexSet;
import dev.vitrine.gltf.document.Property;
import java.util.BitSet;

/** Checks a primitive's indices, piece by piece, and finds the vertices that they use. */
final class IndexSurvey {
  private final Property json;
  private final int indexCount;
  private final int vertexCount;
  private final BitSet used = new BitSet();

  /** The vertex that the first bit stands for. */
  private int base;

  IndexSurvey(Property json, int indexCount, int vertexCount) {
    this.json = json;
    this.indexCount = indexCount;
    this.vertexCount = vertexCount;
  }

  void read(int[] indices) {
    int lowest = vertexCount;
    for (int index : indices) {
      if (index < 0 || index >= vertexCount) {
        throw json.invalid(
            "refers to vertex " + (index & 0xffffffffL) + ", but there are only " + vertexCount);
      }
      lowest = index < lowest ? index : lowest;
    }
    // Thousands of small primitives may share one long list, and must not each pay for its length.
    base = indices.length == indexCount ? lowest : 0;
    for (int index : indices) {
      used.set(index - base);
    }
  }

  VertexSet used() {
    return VertexSet.of(used, base);
  }
}
