package dev.vitrine.gltf.mesh;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Geometry;
import dev.vitrine.asset.Mesh;
import dev.vitrine.asset.Primitive;
import dev.vitrine.asset.Skin;
import dev.vitrine.asset.Surface;
import dev.vitrine.async.Task;
import dev.vitrine.async.WorkQueue;
import dev.vitrine.gltf.accessor.Accessors;
import dev.vitrine.gltf.document.ImportReport;
import dev.vitrine.gltf.document.IndexedList;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.json.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The meshes that nodes use. Primitives made of the same accessors share one geometry. */
public final class Meshes {
  private final Accessors accessors;
  private final IndexedList materials;
  private final Accessors.Memory memory;
  private final Consumer<PrimitiveDraft> readExtensions;
  private final IndexedList list;
  private final @Nullable MeshDraft[] drafts;
  private final Map<StreamSources.Use, VertexStream> streams = new HashMap<>();
  private final Map<GeometryDraft.Identity, GeometryDraft> geometries = new LinkedHashMap<>();
  private final TangentJobs tangents = new TangentJobs();
  private final List<Part> parts = new ArrayList<>();

  /** For each material, the set of texture coordinates that its tangents follow. */
  private int[] tangentSets = {};

  private record Part(PrimitiveDraft primitive, GeometryDraft geometry) {}

  private record MeshDraft(
      String name, List<Part> parts, float[] weights, List<String> targetNames) {}

  public Meshes(
      IndexedList list,
      IndexedList materials,
      Accessors accessors,
      Accessors.Memory memory,
      Consumer<PrimitiveDraft> readExtensions) {
    this.materials = materials;
    this.accessors = accessors;
    this.memory = memory;
    this.readExtensions = readExtensions;
    this.list = list;
    this.drafts = new MeshDraft[list.size()];
  }

  /** Reads a mesh if it has not been read, and returns its default morph weights. */
  public float[] use(int index) {
    MeshDraft draft = drafts[index];
    if (draft == null) {
      draft = read(list.at(index));
      drafts[index] = draft;
    }
    return draft.weights();
  }

  /** The materials that primitives use, in any variant. */
  public Set<Integer> materialsInUse() {
    Set<Integer> used = new LinkedHashSet<>();
    for (Part part : parts) {
      used.addAll(part.primitive().materials());
    }
    return used;
  }

  /** Notes which geometry needs tangents, and returns whether any does. */
  public boolean planTangents(List<Surface> materials) {
    tangentSets = new int[materials.size()];
    Arrays.setAll(tangentSets, material -> Tangents.setFor(materials.get(material)));
    boolean any = false;
    for (Part part : parts) {
      for (int material : part.primitive().materials()) {
        any |= tangents.want(part.geometry(), tangentSets[material]);
      }
    }
    return any;
  }

  /** To be called once the buffers have loaded. */
  public Task<Task.Done> buildGeometry(WorkQueue steps) {
    List<Task<Task.Done>> decoding = new ArrayList<>();
    for (GeometryDraft draft : geometries.values()) {
      if (draft.sources().isCompressed()) {
        steps.add(() -> decoding.add(draft.sources().decode(steps.cancellation())));
      }
    }
    return steps
        .run()
        .then(sent -> Task.all(decoding))
        .then(decoded -> forEachGeometry(steps, draft -> draft.survey(steps)))
        .then(surveyed -> forEachGeometry(steps, draft -> draft.measure(steps)))
        .then(measured -> forEachGeometry(steps, GeometryDraft::build));
  }

  public Task<Task.Done> addTangents(
      TangentGenerator generator, WorkQueue steps, ImportReport report) {
    return tangents.run(generator, steps, report);
  }

  public boolean draws(int index) {
    for (Part part : requireNonNull(drafts[index]).parts()) {
      if (part.geometry().geometry() != null) {
        return true;
      }
    }
    return false;
  }

  public void checkJoints(int index, Skin skin, int skinIndex) {
    for (Part part : requireNonNull(drafts[index]).parts()) {
      part.geometry()
          .skinning()
          .checkAgainst(skinIndex, skin.joints().length, part.primitive().json());
    }
  }

  /** A mesh that no node uses has no primitives. */
  public Mesh build(int index) {
    MeshDraft draft = drafts[index];
    if (draft == null) {
      return new Mesh(list.at(index).get("name").label(), List.of(), List.of());
    }
    List<Primitive> primitives = new ArrayList<>(draft.parts().size());
    for (Part part : draft.parts()) {
      if (part.geometry().geometry() != null) {
        primitives.add(build(part));
      } else {
        part.primitive().json().repaired("has too few vertices to draw", "It is left out");
      }
    }
    return new Mesh(draft.name(), primitives, draft.targetNames());
  }

  @SuppressWarnings("ReferenceEquality") // Geometry that is shared is one object.
  private Primitive build(Part part) {
    PrimitiveDraft primitive = part.primitive();
    Geometry own = tangents.geometry(part.geometry(), tangentSets[primitive.material()]);
    Map<Integer, Geometry> others = new HashMap<>();
    primitive
        .variantMaterials()
        .forEach(
            (variant, material) -> {
              int set = tangentSets[material];
              Geometry needed = set == Asset.NONE ? own : tangents.geometry(part.geometry(), set);
              if (needed != own) {
                others.put(variant, needed);
              }
            });
    return new Primitive(
        primitive.json().index(),
        own,
        primitive.material(),
        primitive.variantMaterials(),
        others,
        part.geometry().splats());
  }

  private Task<Task.Done> forEachGeometry(WorkQueue steps, Consumer<GeometryDraft> stage) {
    geometries.values().forEach(draft -> steps.add(() -> stage.accept(draft)));
    return steps.run();
  }

  private MeshDraft read(Property json) {
    List<Property> primitives = json.get("primitives").items();
    int targetCount = 0;
    for (Property primitive : primitives) {
      targetCount = Math.max(targetCount, primitive.get("targets").size());
    }
    memory.reserve(json, 64L * targetCount * primitives.size());
    List<Part> own = new ArrayList<>(primitives.size());
    for (Property primitive : primitives) {
      if (primitive.get("attributes").get("POSITION").exists()) {
        own.add(readPart(primitive, targetCount));
      } else {
        primitive.repaired("has no positions", "It is left out");
      }
    }
    parts.addAll(own);
    float[] weights =
        targetCount == 0 ? new float[0] : json.get("weights").floats(new float[targetCount]);
    return new MeshDraft(json.get("name").label(), own, weights, targetNames(json, targetCount));
  }

  private Part readPart(Property json, int targetCount) {
    PrimitiveDraft primitive = new PrimitiveDraft(json, materials);
    readExtensions.accept(primitive);
    StreamSources sources = new StreamSources(accessors, memory, streams, primitive.compression());
    GeometryDraft geometry = new GeometryDraft(json, sources, targetCount, primitive.splats());
    return new Part(
        primitive, geometries.computeIfAbsent(geometry.identity(), identity -> geometry));
  }

  /** The names are no part of glTF, but exporters agree on where they go. */
  private static List<String> targetNames(Property mesh, int count) {
    if (count == 0) {
      return List.of();
    }
    Property given = mesh.get("extras").get("targetNames");
    int named = given.is(Json.Kind.ARRAY) ? given.size() : 0;
    List<String> names = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      names.add(i < named ? given.at(i).label() : "");
    }
    return names;
  }
}
