package dev.vitrine.gltf.mesh;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Bounds;
import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import dev.vitrine.asset.Geometry.Influences;
import dev.vitrine.asset.Geometry.MorphTarget;
import dev.vitrine.async.WorkQueue;
import dev.vitrine.gltf.accessor.AccessorFormat;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gpu.Topology;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The vertices of a primitive on their way from references to checked {@link Geometry}. */
final class GeometryDraft {
  private static final List<String> TEX_COORDS =
      List.of(
          "TEXCOORD_0",
          "TEXCOORD_1",
          "TEXCOORD_2",
          "TEXCOORD_3",
          "TEXCOORD_4",
          "TEXCOORD_5",
          "TEXCOORD_6",
          "TEXCOORD_7");

  private final StreamSources sources;
  private final VertexStream positions;
  private final @Nullable VertexStream normals;
  private final @Nullable VertexStream tangents;
  private final @Nullable VertexStream colors;
  private final List<VertexStream> texCoords = new ArrayList<>();
  private final List<InfluenceSet> influences = new ArrayList<>();
  private final List<Target> targets = new ArrayList<>();
  private Topology topology;
  private @Nullable VertexStream indices;
  private @Nullable Geometry geometry;

  private record InfluenceSet(VertexStream joints, VertexStream weights) {}

  private record Target(
      @Nullable VertexStream positions,
      @Nullable VertexStream normals,
      @Nullable VertexStream tangents,
      @Nullable VertexStream colors,
      Map<Integer, VertexStream> texCoords) {}

  /** The primitive must have positions. It is given {@code targetCount} morph targets. */
  GeometryDraft(Property json, StreamSources sources, int targetCount) {
    this.sources = sources;
    int mode = json.get("mode").count(Topology.TRIANGLES.ordinal());
    if (mode > Topology.TRIANGLE_FAN.ordinal()) {
      throw json.get("mode").invalid("must be from 0 to 6");
    }
    topology = Topology.values()[mode];
    sources.note(mode);
    Property attributes = json.get("attributes");
    positions = requireNonNull(sources.attribute(attributes, "POSITION", 3, 3));
    normals = sources.attribute(attributes, "NORMAL", 3, 3);
    tangents = normals == null ? null : sources.attribute(attributes, "TANGENT", 3, 4);
    colors = sources.attribute(attributes, "COLOR_0", 3, 4);
    indices = sources.indices(json.get("indices"));
    readTexCoords(attributes);
    readInfluences(attributes);
    List<Property> given = json.get("targets").items();
    for (int i = 0; i < targetCount; i++) {
      targets.add(
          i < given.size()
              ? readTarget(given.get(i))
              : new Target(null, null, null, null, Map.of()));
    }
    sources.note(targetCount);
  }

  StreamSources sources() {
    return sources;
  }

  /** Whether tangents are missing, and can be worked out from that set of texture coordinates. */
  boolean lacksTangents(int set) {
    return tangents == null
        && normals != null
        && topology.isSurface()
        && set != Asset.NONE
        && set < texCoords.size();
  }

  /** The largest joint that has any weight; -1 if there is none. */
  long largestJoint() {
    long largest = -1;
    for (InfluenceSet set : influences) {
      largest = Math.max(largest, set.joints().largestJoint(set.weights()));
    }
    return largest;
  }

  /** Null until it is built, and for good if it has nothing to draw. */
  @Nullable Geometry geometry() {
    return geometry;
  }

  void replace(Geometry geometry) {
    this.geometry = geometry;
  }

  /** Adds the steps that read through the data, and then build the geometry. */
  void survey(WorkQueue steps) {
    VertexStream triangles = sources.decodedTriangles();
    if (triangles != null && topology != Topology.POINTS) {
      indices = triangles;
      topology = Topology.TRIANGLES;
    }
    positions.surveyPositions(steps);
    if (indices != null) {
      indices.surveyIndices(steps);
    }
    for (InfluenceSet set : influences) {
      set.weights().surveyNumbers(steps);
      set.joints().surveyJoints(set.weights(), steps);
    }
    for (Target target : targets) {
      if (target.positions() != null) {
        target.positions().surveyNumbers(steps);
      }
    }
    steps.add(() -> geometry = build());
  }

  private void readTexCoords(Property attributes) {
    for (int set = 0; set < TEX_COORDS.size(); set++) {
      VertexStream stream = sources.attribute(attributes, TEX_COORDS.get(set), 2, 2);
      // A set that the file skips is filled with the next, so that each keeps its number.
      while (stream != null && texCoords.size() <= set) {
        texCoords.add(stream);
      }
    }
  }

  private void readInfluences(Property attributes) {
    for (int set = 0; ; set++) {
      VertexStream joints = sources.attribute(attributes, "JOINTS_" + set, 4, 4);
      VertexStream weights =
          joints == null ? null : sources.attribute(attributes, "WEIGHTS_" + set, 4, 4);
      if (joints == null || weights == null) {
        return;
      }
      influences.add(new InfluenceSet(joints, weights));
    }
  }

  private Target readTarget(Property json) {
    Map<Integer, VertexStream> sets = new LinkedHashMap<>();
    for (int set = 0; set < texCoords.size(); set++) {
      VertexStream stream = sources.plain(json.get(TEX_COORDS.get(set)), 2, 2);
      if (stream != null) {
        sets.put(set, stream);
      }
    }
    return new Target(
        sources.plain(json.get("POSITION"), 3, 3),
        normals == null ? null : sources.plain(json.get("NORMAL"), 3, 3),
        tangents == null ? null : sources.plain(json.get("TANGENT"), 3, 4),
        colors == null ? null : sources.plain(json.get("COLOR_0"), 3, 4),
        sets);
  }

  private @Nullable Geometry build() {
    Bounds bounds = positions.bounds();
    if (bounds == null) {
      return null;
    }
    Elements order = indices == null ? null : checkedIndices(indices);
    if (!positions.isFinite()) {
      order = VertexRepairs.skipLostVertices(topology, order, positions.elements());
    }
    Elements places =
        positions.finiteElements(
            stream -> VertexRepairs.placeLostVertices(stream, bounds),
            "Those vertices are left out");
    List<Elements> uvSets = new ArrayList<>(texCoords.size());
    texCoords.forEach(set -> uvSets.add(fit(set)));
    List<Influences> skinning = new ArrayList<>(influences.size());
    influences.forEach(
        set -> skinning.add(new Influences(smallIntegers(fit(set.joints())), fit(set.weights()))));
    List<MorphTarget> morphs = new ArrayList<>(targets.size());
    for (Target target : targets) {
      Map<Integer, Elements> sets = new LinkedHashMap<>();
      target.texCoords().forEach((number, set) -> sets.put(number, fit(set)));
      morphs.add(
          new MorphTarget(
              optional(target.positions()),
              optional(target.normals()),
              optional(target.tangents()),
              optional(target.colors()),
              sets));
    }
    Geometry built =
        new Geometry(
            topology,
            places,
            optional(normals),
            optional(tangents),
            false,
            optional(colors),
            uvSets,
            order,
            skinning,
            morphs,
            bounds);
    return built.drawCount() < (topology.isSurface() ? 3 : topology == Topology.POINTS ? 1 : 2)
        ? null
        : built;
  }

  private Elements checkedIndices(VertexStream stream) {
    int vertices = positions.elements().count();
    if (stream.largestIndex() >= vertices) {
      throw stream
          .json()
          .invalid(
              "refers to vertex " + stream.largestIndex() + ", but there are only " + vertices);
    }
    Elements elements = stream.elements();
    // WebGL 2 always takes a type's largest value to mean "start a new strip".
    boolean restarts = stream.largestIndex() == (1L << (8 * elements.type().size())) - 1;
    return restarts ? Elements.ofIndices(elements.toInts()) : elements;
  }

  private static Elements smallIntegers(Elements joints) {
    boolean usable =
        AccessorFormat.isUnsigned(joints.type())
            && joints.type().size() <= 2
            && !joints.normalized();
    return usable ? joints : VertexRepairs.asUnsignedShorts(joints);
  }

  private @Nullable Elements optional(@Nullable VertexStream stream) {
    return stream == null ? null : fit(stream);
  }

  /** Exactly one element for each vertex. */
  private Elements fit(VertexStream stream) {
    Elements elements =
        stream.finiteElements(VertexRepairs::zeroNonFinite, "They are read as zero");
    int vertices = positions.elements().count();
    if (elements.count() < vertices) {
      throw stream
          .json()
          .invalid(
              "refers to an accessor with "
                  + elements.count()
                  + " elements, but there are "
                  + vertices
                  + " vertices");
    }
    return elements.count() == vertices ? elements : elements.range(0, vertices);
  }
}
