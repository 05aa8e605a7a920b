package dev.vitrine.gltf.mesh;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import dev.vitrine.asset.Geometry.Influences;
import dev.vitrine.asset.Geometry.MorphTarget;
import dev.vitrine.asset.Splats;
import dev.vitrine.async.WorkQueue;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.mesh.StreamSources.Role;
import dev.vitrine.gpu.Topology;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The vertices of a primitive on their way from references to checked {@link Geometry}. Primitives
 * may share streams, so all of a file's drafts finish one stage before any starts the next: {@link
 * #survey}, {@link #measure}, {@link #build}.
 */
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
  private final @Nullable SplatDraft splatDraft;
  private final Topology topology;
  private final @Nullable VertexStream indices;
  private final VertexStream positions;
  private final @Nullable DirectionStream normals;
  private final @Nullable DirectionStream tangents;
  private final @Nullable ColorStream colors;
  private final List<VertexStream> texCoords = new ArrayList<>();
  private final List<InfluenceSet> influences = new ArrayList<>();
  private final List<Target> targets = new ArrayList<>();

  /** Every stream above but the indices and positions, which {@link DrawSurvey} reads. */
  private final List<VertexStream> attributes = new ArrayList<>();

  private final InfluenceSurvey skinning = new InfluenceSurvey();
  private @Nullable DrawSurvey draw;
  private @Nullable Geometry geometry;
  private @Nullable Splats splats;

  private record InfluenceSet(JointStream joints, VertexStream weights) {}

  private record Target(
      @Nullable VertexStream positions,
      @Nullable VertexStream normals,
      @Nullable VertexStream tangents,
      @Nullable VertexStream colors,
      Map<Integer, VertexStream> texCoords) {}

  /** Equal for two drafts that would give the same geometry. */
  record Identity(Topology topology, int targetCount, List<Integer> sources) {}

  /** The primitive must have positions. It is given {@code targetCount} morph targets. */
  GeometryDraft(
      Property json, StreamSources sources, int targetCount, @Nullable SplatDraft splatDraft) {
    this.sources = sources;
    this.splatDraft = splatDraft;
    int mode = json.get("mode").count(Topology.TRIANGLES.ordinal());
    if (mode > Topology.TRIANGLE_FAN.ordinal()) {
      throw json.get("mode").invalid("must be from 0 to 6");
    }
    topology = Topology.values()[mode];
    Property names = json.get("attributes");
    positions = requireNonNull(sources.attribute(names, "POSITION", Role.VEC3));
    normals = keep(sources.attribute(names, "NORMAL", Role.NORMALS));
    tangents = normals == null ? null : keep(sources.attribute(names, "TANGENT", Role.TANGENTS));
    // The colours of splats are a fallback for viewers that can only draw them as points.
    colors = splatDraft == null ? keep(sources.attribute(names, "COLOR_0", Role.COLORS)) : null;
    indices = sources.indices(json.get("indices"));
    if (splatDraft != null) {
      splatDraft.find(names, sources, positions);
    }
    readTexCoords(names);
    readInfluences(names);
    List<Property> given = json.get("targets").items();
    for (int i = 0; i < targetCount; i++) {
      targets.add(
          i < given.size()
              ? readTarget(given.get(i))
              : new Target(null, null, null, null, Map.of()));
    }
  }

  Identity identity() {
    return new Identity(topology, targets.size(), sources.identity());
  }

  StreamSources sources() {
    return sources;
  }

  /**
   * Whether the file gives no tangents, and all that is needed to work them out from that set of
   * texture coordinates.
   */
  boolean lacksTangents(int set) {
    return tangents == null && normals != null && topology.isSurface() && set < texCoords.size();
  }

  InfluenceSurvey skinning() {
    return skinning;
  }

  /** To be asked once it is built. Null if it has nothing to draw. */
  @Nullable Geometry geometry() {
    return geometry;
  }

  @Nullable Splats splats() {
    return splats;
  }

  /** Adds the steps that find the faults of each stream, and the vertices that are drawn. */
  void survey(WorkQueue steps) {
    VertexStream triangles = topology == Topology.POINTS ? null : sources.decodedTriangles();
    draw =
        triangles == null
            ? new DrawSurvey(topology, positions, indices)
            : new DrawSurvey(Topology.TRIANGLES, positions, triangles);
    draw.findVertices(steps);
    for (VertexStream stream : attributes) {
      stream.requireCount(vertexCount());
      stream.survey(steps);
    }
  }

  /** Adds the steps that read the drawn vertices. Splats are measured as they are packed. */
  void measure(WorkQueue steps) {
    DrawSurvey survey = requireNonNull(draw);
    if (splatDraft == null) {
      survey.measure(steps);
    }
    if (!influences.isEmpty()) {
      List<Influences> sets = new ArrayList<>();
      influences.forEach(
          set -> sets.add(new Influences(set.joints().stored(), set.weights().mended())));
      steps.addRanges(
          survey.drawn().count(),
          (first, length) -> skinning.read(sets, survey.drawn().slice(first, length)));
    }
    steps.add(
        () -> {
          geometry = survey.result();
          lendTriangles(normals);
          lendTriangles(tangents);
        });
  }

  /** Gives the measured geometry its attributes. */
  void build() {
    Geometry bare = geometry;
    if (bare == null) {
      return;
    }
    if (splatDraft != null) {
      splats = splatDraft.build(bare);
      return;
    }
    Elements shading = usable(normals);
    Elements frames = shading == null ? null : usable(tangents);
    List<Elements> uvSets = new ArrayList<>(texCoords.size());
    texCoords.forEach(set -> uvSets.add(fit(set.mended())));
    List<Influences> joints = new ArrayList<>(influences.size());
    influences.forEach(
        set -> joints.add(new Influences(fit(set.joints().mended()), fit(set.weights().mended()))));
    List<MorphTarget> morphs = new ArrayList<>(targets.size());
    for (Target target : targets) {
      Map<Integer, Elements> sets = new LinkedHashMap<>();
      target.texCoords().forEach((number, set) -> sets.put(number, fit(set.mended())));
      morphs.add(
          new MorphTarget(
              displacements(positions, target.positions()),
              shading == null ? null : displacements(normals, target.normals()),
              frames == null ? null : displacements(tangents, target.tangents()),
              displacements(colors, target.colors()),
              sets));
    }
    geometry =
        new Geometry(
            bare.topology(),
            bare.positions(),
            shading,
            frames,
            false,
            colors == null ? null : fit(colors.mended()),
            uvSets,
            bare.indices(),
            joints,
            morphs,
            bare.drawn(),
            bare.bounds());
  }

  private <T extends VertexStream> @Nullable T keep(@Nullable T stream) {
    if (stream != null) {
      attributes.add(stream);
    }
    return stream;
  }

  private void readTexCoords(Property names) {
    for (int set = 0; set < TEX_COORDS.size(); set++) {
      VertexStream stream = keep(sources.attribute(names, TEX_COORDS.get(set), Role.VEC2));
      // A set that the file skips is filled with the next, so that each keeps its number.
      while (stream != null && texCoords.size() <= set) {
        texCoords.add(stream);
      }
    }
  }

  private void readInfluences(Property names) {
    for (int set = 0; ; set++) {
      boolean weighted = names.get("WEIGHTS_" + set).exists();
      if (names.get("JOINTS_" + set).exists() != weighted) {
        names.repaired("has only one of JOINTS_" + set + " and WEIGHTS_" + set, "It is left out");
        return;
      }
      if (!weighted) {
        return;
      }
      influences.add(
          new InfluenceSet(
              requireNonNull(keep(sources.attribute(names, "JOINTS_" + set, Role.JOINTS))),
              requireNonNull(keep(sources.attribute(names, "WEIGHTS_" + set, Role.VEC4)))));
    }
  }

  /** A target cannot displace what the primitive lacks. */
  private Target readTarget(Property json) {
    Map<Integer, VertexStream> sets = new LinkedHashMap<>();
    for (int set = 0; set < texCoords.size(); set++) {
      VertexStream stream = keep(sources.uncompressed(json.get(TEX_COORDS.get(set)), Role.VEC2));
      if (stream != null) {
        sets.put(set, stream);
      }
    }
    return new Target(
        keep(sources.uncompressed(json.get("POSITION"), Role.VEC3)),
        normals == null ? null : keep(sources.uncompressed(json.get("NORMAL"), Role.VEC3)),
        tangents == null ? null : keep(sources.uncompressed(json.get("TANGENT"), Role.VEC3_OR_4)),
        colors == null ? null : keep(sources.uncompressed(json.get("COLOR_0"), Role.VEC3_OR_4)),
        sets);
  }

  private void lendTriangles(@Nullable DirectionStream stream) {
    if (stream != null && geometry != null) {
      stream.borrowFrom(geometry);
    }
  }

  private @Nullable Elements usable(@Nullable DirectionStream stream) {
    if (stream == null) {
      return null;
    }
    Elements mended = fit(stream.mended());
    return stream.isBeyondRepair() ? null : mended;
  }

  private @Nullable Elements displacements(
      @Nullable VertexStream base, @Nullable VertexStream target) {
    return base == null || target == null ? null : fit(base.displacements(target));
  }

  /** Exactly one element for each vertex. */
  private Elements fit(Elements elements) {
    return elements.count() == vertexCount() ? elements : elements.range(0, vertexCount());
  }

  private int vertexCount() {
    return positions.stored().count();
  }
}
