package dev.vitrine.render;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Bounds;
import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.ComponentType;
import dev.vitrine.bytes.LittleEndian;
import dev.vitrine.gpu.Topology;
import dev.vitrine.render.store.InstanceTable;
import dev.vitrine.scene.Box;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * Makes one geometry of many instances, by doing to their vertices what mesh/vertex.glsl would. The
 * instances must have the same kinds of streams, and fewer than 65,535 vertices in all.
 */
final class MeshMerger {
  private static final int POSITIONS = 0;
  private static final int NORMALS = 1;
  private static final int TANGENTS = 2;
  private static final int COLORS = 3;
  private static final int TEX_COORDS = 4;

  private final Vector3d origin = new Vector3d();
  private final IdentityHashMap<Batch, Unpacked> repeated = new IdentityHashMap<>();
  private final Matrix4d scratch = new Matrix4d();
  private final float[] rows = new float[12];
  private final float[] normalRows = new float[12];

  /** A stream that the geometry lacks is empty. */
  private record Unpacked(float[][] streams, int[] corners) {}

  /** What it makes is relative to the middle of the {@code whole} scene, as all that is drawn. */
  MeshMerger(Box whole) {
    whole.center(origin);
  }

  /** Also grows the {@code bounds} by the instances. */
  Geometry weld(List<Batch.Instance> instances, Box bounds) {
    int vertices = 0;
    int corners = 0;
    for (Batch.Instance instance : instances) {
      vertices += instance.shape().geometry().vertexCount();
      corners += instance.shape().geometry().triangleCount() * 3;
    }
    List<@Nullable Elements> kinds = streams(instances.get(0));
    Unpacked whole = new Unpacked(new float[kinds.size()][], new int[corners]);
    for (int stream = 0; stream < kinds.size(); stream++) {
      Elements kind = kinds.get(stream);
      whole.streams[stream] = new float[kind == null ? 0 : vertices * kind.components()];
    }
    int vertex = 0;
    int corner = 0;
    for (Batch.Instance instance : instances) {
      Unpacked part = unpack(instance);
      int count = instance.shape().geometry().vertexCount();
      for (int stream = 0; stream < kinds.size(); stream++) {
        float[] values = part.streams[stream];
        int width = values.length / count;
        System.arraycopy(values, 0, whole.streams[stream], vertex * width, values.length);
      }
      for (int own : part.corners) {
        whole.corners[corner++] = vertex + own;
      }
      place(whole, vertex, vertex + count, instance.renderer().world(instance.index(), scratch));
      instance.renderer().addBounds(instance.part(), instance.index(), scratch, bounds);
      vertex += count;
    }
    return pack(whole, vertices, instances.get(0).shape().geometry().tangentsGenerated(), bounds);
  }

  private Unpacked unpack(Batch.Instance instance) {
    Unpacked known = repeated.get(instance.batch());
    if (known != null) {
      return known;
    }
    List<@Nullable Elements> streams = streams(instance);
    Unpacked made =
        new Unpacked(new float[streams.size()][], instance.shape().geometry().triangleCorners());
    for (int stream = 0; stream < streams.size(); stream++) {
      Elements elements = streams.get(stream);
      made.streams[stream] = elements == null ? new float[0] : elements.toFloats();
    }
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
    float[] normals = whole.streams[NORMALS];
    float[] tangents = whole.streams[TANGENTS];
    for (int vertex = from; vertex < to; vertex++) {
      transform(rows, whole.streams[POSITIONS], vertex * 3, true);
      if (normals.length > 0) {
        transform(normalRows, normals, vertex * 3, false);
      }
      if (tangents.length > 0) {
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

  private static List<@Nullable Elements> streams(Batch.Instance instance) {
    Geometry geometry = instance.shape().geometry();
    List<@Nullable Elements> streams = new ArrayList<>();
    streams.add(geometry.positions());
    streams.add(geometry.normals());
    streams.add(geometry.normals() == null ? null : geometry.tangents());
    streams.add(geometry.colors());
    if (instance.batch().key.material().directives().has("TEX_COORD_SETS")) {
      streams.addAll(geometry.texCoords());
    }
    return streams;
  }

  private Geometry pack(Unpacked whole, int vertices, boolean tangentsGenerated, Box bounds) {
    List<Elements> texCoords = new ArrayList<>();
    for (int stream = TEX_COORDS; stream < whole.streams.length; stream++) {
      texCoords.add(Elements.ofFloats(whole.streams[stream], 2));
    }
    return new Geometry(
        Topology.TRIANGLES,
        requireNonNull(elements(whole.streams[POSITIONS], vertices)),
        elements(whole.streams[NORMALS], vertices),
        elements(whole.streams[TANGENTS], vertices),
        tangentsGenerated,
        elements(whole.streams[COLORS], vertices),
        texCoords,
        shortIndices(whole.corners),
        List.of(),
        List.of(),
        new Bounds(
            bounds.min().sub(origin, new Vector3d()), bounds.max().sub(origin, new Vector3d())));
  }

  private static Elements shortIndices(int[] corners) {
    byte[] bytes = new byte[corners.length * Short.BYTES];
    for (int i = 0; i < corners.length; i++) {
      LittleEndian.putShort(bytes, i * Short.BYTES, corners[i]);
    }
    return Elements.packed(Bytes.of(bytes), 1, ComponentType.UNSIGNED_SHORT, false);
  }

  private static @Nullable Elements elements(float[] values, int vertices) {
    return values.length == 0 ? null : Elements.ofFloats(values, values.length / vertices);
  }
}
