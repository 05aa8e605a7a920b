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
import dev.vitrine.scene.Transform;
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
  private final IdentityHashMap<Batch, Unpacked> repeated = new IdentityHashMap<>();
  private final Matrix4d scratch = new Matrix4d();
  private final Matrix4d inFrame = new Matrix4d();
  private final float[] rows = new float[12];
  private final float[] normalRows = new float[12];

  /** Triangles, with their streams by {@link VertexLayout}, and where each instance's end. */
  record Merged(
      Map<Integer, Elements> streams, Elements corners, int[] cornerEnds, int vertexCount) {}

  private record Unpacked(Map<Integer, float[]> streams, int[] corners) {}

  /**
   * What it makes is in the coordinates of a frame, and relative to a point among the instances, so
   * that floats will do however far away they are. Sets that {@code pivot}, and grows the empty
   * {@code bounds} by the instances.
   */
  Merged merge(List<Instance> instances, Transform frame, Vector3d pivot, Box bounds) {
    addBounds(instances.get(0), placeOf(instances.get(0), frame), bounds);
    bounds.center(pivot);
    int vertices = 0;
    int corners = 0;
    for (Instance instance : instances) {
      vertices += instance.geometry().vertexCount();
      corners += instance.geometry().triangleCount() * 3;
    }
    Unpacked whole = new Unpacked(new HashMap<>(), new int[corners]);
    int vertex = 0;
    int corner = 0;
    int[] cornerEnds = new int[instances.size()];
    for (int i = 0; i < cornerEnds.length; i++) {
      Instance instance = instances.get(i);
      Unpacked part = unpack(instance);
      int count = instance.geometry().vertexCount();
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
      cornerEnds[i] = corner;
      Matrix4dc place = placeOf(instance, frame);
      InstanceTable.writeRows(place, pivot, rows, 0);
      place(whole, vertex, vertex + count, place.determinant3x3() < 0 ? -1 : 1);
      addBounds(instance, place, bounds);
      vertex += count;
    }
    return new Merged(pack(whole, vertices), shortIndices(whole.corners), cornerEnds, vertices);
  }

  private Matrix4dc placeOf(Instance instance, Transform frame) {
    instance.renderer.transform().within(frame, scratch, inFrame);
    return instance.renderer.placed(instance.index, inFrame, scratch);
  }

  private static void addBounds(Instance instance, Matrix4dc place, Box box) {
    box.addTransformed(
        instance.geometry().bounds().min(), instance.geometry().bounds().max(), place);
  }

  private Unpacked unpack(Instance instance) {
    Unpacked known = repeated.get(instance.batch);
    if (known != null) {
      return known;
    }
    Geometry geometry = instance.geometry();
    boolean mapped = instance.batch.key.material().directives().has("TEX_COORD_SETS");
    Unpacked made = new Unpacked(new HashMap<>(), geometry.triangleCorners());
    VertexLayout.streams(geometry)
        .forEach(
            (location, stream) -> {
              if (mapped || location < VertexLayout.FIRST_TEX_COORD) {
                made.streams.put(location, stream.toFloats());
              }
            });
    if (instance.batch.instances.size() > 1) {
      repeated.put(instance.batch, made);
    }
    return made;
  }

  private void place(Unpacked whole, int from, int to, float handedness) {
    // The cofactors turn a normal as the inverse transpose does, but for the determinant's sign.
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

  private static Map<Integer, Elements> pack(Unpacked whole, int vertices) {
    Map<Integer, Elements> streams = new HashMap<>();
    whole.streams.forEach(
        (location, values) ->
            streams.put(location, Elements.ofFloats(values, values.length / vertices)));
    return streams;
  }

  private static Elements shortIndices(int[] corners) {
    byte[] bytes = new byte[corners.length * Short.BYTES];
    for (int i = 0; i < corners.length; i++) {
      LittleEndian.putShort(bytes, i * Short.BYTES, corners[i]);
    }
    return Elements.packed(Bytes.of(bytes), 1, ComponentType.UNSIGNED_SHORT, false);
  }
}
