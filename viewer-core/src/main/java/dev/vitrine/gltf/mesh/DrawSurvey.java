package dev.vitrine.gltf.mesh;

import dev.vitrine.asset.Bounds;
import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import dev.vitrine.asset.VertexSet;
import dev.vitrine.async.WorkQueue;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gpu.Topology;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a primitive draws: which vertices, and where they lie. A vertex that no index uses is
 * never read, and the accessor's min and max, which exporters get wrong, are not trusted.
 */
final class DrawSurvey {
  private final VertexStream positions;
  private final Property orderJson;
  private final float[] min = new float[3];
  private final float[] max = new float[3];

  /** The drawn vertices whose position is not finite. */
  private final BitSet nowhere = new BitSet(0);

  private Topology topology;
  private @Nullable Elements indices;
  private VertexSet drawn = VertexSet.range(0, 0);

  DrawSurvey(Topology topology, VertexStream positions, @Nullable VertexStream order) {
    this.topology = topology;
    this.positions = positions;
    this.indices = order == null ? null : order.stored();
    this.orderJson = (order == null ? positions : order).json();
  }

  /** Adds the steps that find the vertices in use. */
  void findVertices(WorkQueue steps) {
    int given = indices == null ? vertexCount() : indices.count();
    int count =
        given
            - (topology == Topology.TRIANGLES || topology == Topology.LINES
                ? given % corners()
                : 0);
    if (count != given && count > 0) {
      orderJson.repaired(
          "ends part of the way through a " + (topology.isSurface() ? "triangle" : "line"),
          "That one is left out");
    }
    if (indices == null) {
      drawn = VertexSet.range(0, count);
      return;
    }
    Elements whole = indices.range(0, count);
    indices = whole;
    IndexSurvey survey = new IndexSurvey(orderJson, count, vertexCount());
    steps.addRanges(count, (first, length) -> survey.read(whole.range(first, length).toInts()));
    steps.add(() -> drawn = survey.used());
  }

  /** There once the steps of {@link #findVertices} have run. */
  VertexSet drawn() {
    return drawn;
  }

  /** Adds the steps that read the positions of those vertices. */
  void measure(WorkQueue steps) {
    clearBounds();
    steps.addRanges(drawn.count(), (first, length) -> extendBounds(drawn.slice(first, length)));
  }

  /**
   * Once all steps have run: the geometry with no attribute but its positions, or null if it draws
   * nothing.
   */
  @Nullable Geometry result() {
    if (!nowhere.isEmpty()) {
      leaveOutWhatIsNowhere();
    }
    if ((indices == null ? drawn.count() : indices.count()) < corners()) {
      return null;
    }
    // WebGL 2 always takes a type's largest value to mean "start a new strip".
    if (indices != null
        && drawn.vertex(drawn.count() - 1) == (1L << (8 * indices.type().size())) - 1) {
      indices = Elements.ofIndices(indices.toInts());
    }
    return bare(
        new Bounds(new Vector3d(min[0], min[1], min[2]), new Vector3d(max[0], max[1], max[2])));
  }

  private Geometry bare(Bounds bounds) {
    return new Geometry(
        topology,
        positions.stored(),
        null,
        null,
        false,
        null,
        List.of(),
        indices,
        List.of(),
        List.of(),
        drawn,
        bounds);
  }

  private int vertexCount() {
    return positions.stored().count();
  }

  /** Of one triangle, line or point. */
  private int corners() {
    return topology.isSurface() ? 3 : topology == Topology.POINTS ? 1 : 2;
  }

  private void clearBounds() {
    Arrays.fill(min, Float.MAX_VALUE);
    Arrays.fill(max, -Float.MAX_VALUE);
  }

  private void extendBounds(VertexSet vertices) {
    float[] xyz = vertices.select(positions.stored()).toFloats();
    for (int at = 0; at < xyz.length; at += 3) {
      if (!Float.isFinite(xyz[at] + xyz[at + 1] + xyz[at + 2])) {
        nowhere.set(vertices.vertex(at / 3));
        continue;
      }
      for (int axis = 0; axis < 3; axis++) {
        float value = xyz[at + axis];
        if (value < min[axis]) {
          min[axis] = value;
        }
        if (value > max[axis]) {
          max[axis] = value;
        }
      }
    }
  }

  /**
   * Turns the primitive into a list of the triangles, lines or points that touch no such vertex,
   * and measures it again.
   */
  private void leaveOutWhatIsNowhere() {
    positions.json().repaired("holds numbers that are not finite", "Those vertices are left out");
    int[] list =
        topology.asList(
            indices == null ? null : indices.toInts(),
            indices == null ? drawn.count() : indices.count());
    int corners = corners();
    int kept = 0;
    for (int first = 0; first < list.length; first += corners) {
      boolean whole = true;
      for (int corner = first; corner < first + corners; corner++) {
        whole &= !nowhere.get(list[corner]);
      }
      System.arraycopy(list, first, list, kept, corners);
      kept += whole ? corners : 0;
    }
    list = Arrays.copyOf(list, kept);
    topology = corners == 3 ? Topology.TRIANGLES : corners == 2 ? Topology.LINES : Topology.POINTS;
    indices = Elements.ofIndices(list);
    IndexSurvey survey = new IndexSurvey(orderJson, kept, vertexCount());
    survey.read(list);
    drawn = survey.used();
    clearBounds();
    extendBounds(drawn);
  }
}
