package dev.vitrine.render.batch;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.ComponentType;
import dev.vitrine.bytes.LittleEndian;
import dev.vitrine.render.store.InstanceTable;
import dev.vitrine.render.store.VertexLayout;
import dev.vitrine.scene.Box;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/**
 * Makes one geometry of many instances, by doing to their vertices what mesh/vertex.glsl would. The
 * instances must have the same kinds of streams, and fewer than 65,535 vertices in all.
 */
final class MeshMerger {
  private final Vector3d origin = new Vector3d();
  private final IdentityHashMap<Batch, Unpacked> repeated = new IdentityHashMap<>();
  private final Matrix4d scratch = new Matrix4d();
  private final float[] rows = new float[12];
  private final float[] normalRows = new float[12];

  /** Triangles, with their streams by {@link VertexLayout}. */
  record Merged(Map<Integer, Elements> streams, Elements corners) {}

  private record Unpacked(Map<Integer, float[]> streams, int[] corners) {}

  /** What it makes is relative to the middle of the {@code whole} scene, as all that is drawn. */
  MeshMerger(Box whole) {
    whole.center(origin);
  }

  /** Also grows the {@code bounds} by the instances. */
  Merged merge(List<Batch.Instance> instances, Box bounds) {
    int vertices = 0;
    int corners = 0;
    for (Batch.Instance instance : instances) {
      vertices += instance.shape().geometry().vertexCount();
      corners += instance.shape().geometry().triangleCount() * 3;
    }
    Unpacked whole = new Unpacked(new HashMap<>(), new int[corners]);
    int vertex = 0;
    int corner = 0;
    for (Batch.Instance instance : instances) {
      Unpacked part = unpack(instance);
      int count = instance.shape().geometry().vertexCount();
      for (Map.Entry<Integer, float[]> stream : part.streams.entrySet()) {
        float[] values = stream.getValue();
        int width = values.length / count;
        int length = vertices * width;
        float[] all = whole.streams.computeIfAbsent(stream.getKey(), first -> new float[length]);
        System.arraycopy(values, 0, all, vertex * width, values.length);
      }
      for (int own : part.corners) {
        whole.corners[corner++] = vertex + own;
      }
      place(whole, vertex, vertex + count, instance.renderer().world(instance.index(), scratch));
      instance.renderer().addBounds(instance.part(), instance.index(), scratch, bounds);
      vertex += count;
    }
    return pack(whole, vertices);
  }

  private Unpacked unpack(Batch.Instance instance) {
    Unpacked known = repeated.get(instance.batch());
    if (known != null) {
      return known;
    }
    Geometry geometry = instance.shape().geometry();
    boolean mapped = instance.batch().key.material().directives().has("TEX_COORD_SETS");
    Unpacked made = new Unpacked(new HashMap<>(), geometry.triangleCorners());
    VertexLayout.streams(geometry)
        .forEach(
            (location, stream) -> {
              if (mapped || location < VertexLayout.FIRST_TEX_COORD) {
                made.streams.put(location, stream.toFloats());
              }
            });
    if (instance.batch().instances.size() > 1) {
      repeated.put(instance.batch(), made);
    }
    return made;
  }

  private void place(Unpacked whole, int from, int to, Matrix4dc world) {
    InstanceTable.writeRows(world, origin, rows, 0);
    // The cofactors turn a normal as the inverse transpose does, but for the determinant's sign.
    float handedness = world.determinant3x3() < 0 ? -1 : 1;
    for (int row = 0; row < 3; row++) {
      int a = (row + 1) % 3 * 4;
      int b = (row + 2) % 3 * 4;
      for (int column = 0; column < 3; column++) {
        int i = (column + 1) % 3;
        int j = (column + 2) % 3;
        normalRows[row * 4 + column] =
            handedness * (rows[a + i] * rows[b + j] - rows[a + j] * rows[b + i]);
      }
    }
    float[] positions = requireNonNull(whole.streams.get(VertexLayout.POSITION));
    float[] normals = whole.streams.get(VertexLayout.NORMAL);
    float[] tangents = whole.streams.get(VertexLayout.TANGENT);
    for (int vertex = from; vertex < to; vertex++) {
      transform(rows, positions, vertex * 3, true);
      if (normals != null) {
        transform(normalRows, normals, vertex * 3, false);
      }
      if (tangents != null) {
        transform(rows, tangents, vertex * 4, false);
        tangents[vertex * 4 + 3] *= handedness;
      }
    }
  }

  /** A direction comes out at any length; the shader makes it one. */
  private static void transform(float[] m, float[] values, int at, boolean point) {
    float x = values[at];
    float y = values[at + 1];
    float z = values[at + 2];
    for (int row = 0; row < 3; row++) {
      int i = row * 4;
      values[at + row] = m[i] * x + m[i + 1] * y + m[i + 2] * z + (point ? m[i + 3] : 0);
    }
  }

  private static Merged pack(Unpacked whole, int vertices) {
    Map<Integer, Elements> streams = new HashMap<>();
    whole.streams.forEach(
        (location, values) ->
            streams.put(location, Elements.ofFloats(values, values.length / vertices)));
    return new Merged(streams, shortIndices(whole.corners));
  }

  private static Elements shortIndices(int[] corners) {
    byte[] bytes = new byte[corners.length * Short.BYTES];
    for (int i = 0; i < corners.length; i++) {
      LittleEndian.putShort(bytes, i * Short.BYTES, corners[i]);
    }
    return Elements.packed(Bytes.of(bytes), 1, ComponentType.UNSIGNED_SHORT, false);
  }
}
