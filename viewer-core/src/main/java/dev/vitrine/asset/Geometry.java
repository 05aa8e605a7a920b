package dev.vitrine.asset;

import dev.vitrine.gpu.Topology;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Vertices in a layout that WebGL takes as it is: offsets and strides are multiples of the
 * component size, no stride is above 255, no index is out of range or is its type's largest value.
 * Without normals a surface is shaded flat; without tangents they are derived on screen.
 *
 * @param tangentsGenerated whether they were made from texture coordinates, and are not the file's
 * @param texCoords up to {@link #MAX_TEX_COORD_SETS} sets
 * @param colors linear RGB or RGBA
 * @param influences sets of four joints for each vertex; empty if it cannot be skinned
 * @param drawn the vertices that a draw visits. The others count for nothing, and need not be
 *     finite
 * @param bounds of the drawn positions, measured and not taken on trust
 */
public record Geometry(
    Topology topology,
    Elements positions,
    @Nullable Elements normals,
    @Nullable Elements tangents,
    boolean tangentsGenerated,
    @Nullable Elements colors,
    List<Elements> texCoords,
    @Nullable Elements indices,
    List<Influences> influences,
    List<MorphTarget> morphTargets,
    VertexSet drawn,
    Bounds bounds) {
  public static final int MAX_TEX_COORD_SETS = 8;

  /** Geometry that draws all its vertices. */
  public Geometry(
      Topology topology,
      Elements positions,
      @Nullable Elements normals,
      @Nullable Elements tangents,
      boolean tangentsGenerated,
      @Nullable Elements colors,
      List<Elements> texCoords,
      @Nullable Elements indices,
      List<Influences> influences,
      List<MorphTarget> morphTargets,
      Bounds bounds) {
    this(
        topology,
        positions,
        normals,
        tangents,
        tangentsGenerated,
        colors,
        texCoords,
        indices,
        influences,
        morphTargets,
        VertexSet.range(0, positions.count()),
        bounds);
  }

  /**
   * Four joints and their weights for each vertex. A vertex's weights need not sum to one, a
   * negative one counts as none, and a joint of no weight may be out of range.
   */
  public record Influences(Elements joints, Elements weights) {}

  /**
   * What is added to each vertex at full weight.
   *
   * @param texCoords by the number of the set
   */
  public record MorphTarget(
      @Nullable Elements positions,
      @Nullable Elements normals,
      @Nullable Elements tangents,
      @Nullable Elements colors,
      Map<Integer, Elements> texCoords) {}

  public int vertexCount() {
    return positions.count();
  }

  /** How many vertices a draw visits. */
  public int drawCount() {
    return indices != null ? indices.count() : positions.count();
  }

  /** Three vertices for each triangle, all wound alike, whatever the topology. */
  public int[] triangleCorners() {
    return topology.isSurface()
        ? topology.asList(indices == null ? null : indices.toInts(), drawCount())
        : new int[0];
  }

  /** The edges of the triangles, as lines between the same vertices. */
  public Geometry edges() {
    int[] corners = triangleCorners();
    int[] ends = new int[corners.length * 2];
    for (int i = 0; i < corners.length; i++) {
      ends[2 * i] = corners[i];
      ends[2 * i + 1] = corners[i % 3 == 2 ? i - 2 : i + 1];
    }
    return new Geometry(
        Topology.LINES,
        positions,
        normals,
        tangents,
        tangentsGenerated,
        colors,
        texCoords,
        Elements.ofIndices(ends),
        influences,
        morphTargets,
        drawn,
        bounds);
  }

  /** The same surface with other normals, and so without its tangents. */
  public Geometry withNormals(Elements made) {
    return new Geometry(
        topology,
        positions,
        made,
        null,
        false,
        colors,
        texCoords,
        indices,
        influences,
        morphTargets,
        drawn,
        bounds);
  }

  public Geometry withMorphTargets(List<MorphTarget> targets) {
    return new Geometry(
        topology,
        positions,
        normals,
        tangents,
        tangentsGenerated,
        colors,
        texCoords,
        indices,
        influences,
        targets,
        drawn,
        bounds);
  }

  public int triangleCount() {
    return topology.triangleCount(drawCount());
  }
}
