package dev.vitrine.gltf.mesh;

import dev.vitrine.asset.Bounds;
import dev.vitrine.asset.Elements;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.ComponentType;
import dev.vitrine.bytes.LittleEndian;
import dev.vitrine.gltf.accessor.Accessor;
import dev.vitrine.gpu.Topology;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Mended copies of streams that a GPU cannot take as they are. Sound files never come here. */
final class VertexRepairs {
  private VertexRepairs() {}

  static Elements zeroNonFinite(Elements stream) {
    float[] values = stream.toFloats();
    Accessor.zeroNonFinite(values);
    return Elements.ofFloats(values, stream.components());
  }

  /** Moves each vertex that is nowhere onto the last one that is somewhere. */
  static Elements placeLostVertices(Elements positions, Bounds bounds) {
    float[] xyz = positions.toFloats();
    float[] last = {(float) bounds.min().x(), (float) bounds.min().y(), (float) bounds.min().z()};
    for (int at = 0; at < xyz.length; at += 3) {
      if (isFinite(xyz, at)) {
        System.arraycopy(xyz, at, last, 0, 3);
      } else {
        System.arraycopy(last, 0, xyz, at, 3);
      }
    }
    return Elements.ofFloats(xyz, 3);
  }

  /** Leaves out each point, line or triangle of a list that touches a vertex that is nowhere. */
  static @Nullable Elements skipLostVertices(
      Topology topology, @Nullable Elements indices, Elements positions) {
    int corners =
        switch (topology) {
          case POINTS -> 1;
          case LINES -> 2;
          case TRIANGLES -> 3;
          default -> 0;
        };
    if (corners == 0) {
      return indices;
    }
    float[] xyz = positions.toFloats();
    int[] order = indices != null ? indices.toInts() : new int[positions.count()];
    if (indices == null) {
      Arrays.setAll(order, vertex -> vertex);
    }
    int kept = 0;
    for (int first = 0; first + corners <= order.length; first += corners) {
      boolean whole = true;
      for (int corner = 0; corner < corners; corner++) {
        whole &= isFinite(xyz, order[first + corner] * 3);
      }
      System.arraycopy(order, first, order, kept, corners);
      kept += whole ? corners : 0;
    }
    return Elements.ofIndices(Arrays.copyOf(order, kept));
  }

  static Elements asUnsignedShorts(Elements stream) {
    int[] values = stream.toInts();
    byte[] shorts = new byte[values.length * 2];
    for (int i = 0; i < values.length; i++) {
      LittleEndian.putShort(shorts, i * 2, values[i]);
    }
    return Elements.packed(
        Bytes.of(shorts), stream.components(), ComponentType.UNSIGNED_SHORT, false);
  }

  static boolean isFinite(float[] xyz, int at) {
    return Float.isFinite(xyz[at] + xyz[at + 1] + xyz[at + 2]);
  }
}
