package dev.vitrine.gltf;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Lens;
import dev.vitrine.asset.Mesh;
import dev.vitrine.asset.Metadata;
import dev.vitrine.asset.Node;
import dev.vitrine.asset.Skin;
import dev.vitrine.asset.Surface;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.TextureUse;
import dev.vitrine.async.Task;
import dev.vitrine.async.WorkQueue;
import dev.vitrine.gltf.animation.Animatable;
import dev.vitrine.gltf.animation.Animations;
import dev.vitrine.gltf.document.ImportReport;
import dev.vitrine.gltf.document.IndexedList;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.material.SurfaceDraft;
import dev.vitrine.gltf.material.SurfaceTable;
import dev.vitrine.gltf.material.TextureInfoDraft;
import dev.vitrine.gltf.mesh.Meshes;
import dev.vitrine.gltf.mesh.PrimitiveDraft;
import dev.vitrine.gltf.mesh.TangentGenerator;
import dev.vitrine.gltf.node.Cameras;
import dev.vitrine.gltf.node.Hierarchy;
import dev.vitrine.gltf.node.NodeDraft;
import dev.vitrine.gltf.node.Skins;
import dev.vitrine.gltf.texture.Textures;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads one parsed file. First the JSON is read, which sends for the buffers and images in use;
 * when the buffers are there, the geometry is checked and the asset put together.
 */
final class ModelReader {
  private final ModelDraft model;
  private final ImportReport report;
  private final WorkQueue steps;
  private final TangentGenerator tangents;
  private final NodeDraft.References lists;
  private final Textures textures;
  private final Meshes meshes;
  private final Animations animations;
  private final List<SurfaceDraft> surfaceDrafts = new ArrayList<>();
  private final List<Surface> surfaces = new ArrayList<>();
  private final List<Skin> skins = new ArrayList<>();
  private final List<Lens> cameras = new ArrayList<>();

  ModelReader(
      ModelDraft model,
      Textures textures,
      TangentGenerator tangents,
      WorkQueue steps,
      ImportReport report) {
    Property root = model.root();
    this.model = model;
    this.textures = textures;
    this.tangents = tangents;
    this.steps = steps;
    this.report = report;
    this.lists =
        new NodeDraft.References(
            new IndexedList(root.get("nodes")),
            new IndexedList(root.get("meshes")),
            new IndexedList(root.get("skins")),
            new IndexedList(root.get("cameras")));
    this.meshes =
        new Meshes(
            lists.meshes(),
            model.materials(),
            model.accessors(),
            model::reserve,
            this::readExtensions);
    this.animations =
        new Animations(
            lists.nodes(),
            model.accessors(),
            model.targets(),
            this::readExtensionTarget,
            surfaces,
            model.afterLoading());
  }

  Task<Asset> read(List<String> extensionsUsed) {
    model.extensions().forEach(model.root(), (extension, own) -> extension.readRoot(own, model));
    forEach(lists.nodes(), this::readNode);
    steps.add(this::placeMeshesIfNoNodeDoes);
    forEach(model.materials(), this::readMaterial);
    forEach(
        lists.skins(),
        json ->
            skins.add(Skins.read(json, lists.nodes(), model.accessors(), model.afterLoading())));
    forEach(lists.cameras(), json -> cameras.add(Cameras.read(json, model.targets())));
    forEach(new IndexedList(model.root().get("animations")), json -> animations.read(json, steps));
    return steps
        .run()
        .then(
            done -> {
              Hierarchy hierarchy = new Hierarchy(model.nodes(), lists.nodes());
              finishMaterials();
              return steps
                  .run()
                  .then(sent -> model.buffers().loaded())
                  .then(loaded -> meshes.buildGeometry(steps))
                  .then(
                      built ->
                          Task.all(
                              List.of(
                                  meshes.addTangents(tangents, steps, report),
                                  model.afterLoading().run())))
                  .then(complete -> assemble(hierarchy, extensionsUsed));
            });
  }

  private void forEach(IndexedList list, Consumer<Property> reader) {
    steps.addEach(list.size(), index -> reader.accept(list.at(index)));
  }

  private void readNode(Property json) {
    NodeDraft node = new NodeDraft(json, lists);
    model.nodes().add(node);
    if (node.mesh() != Asset.NONE) {
      float[] defaults = meshes.use(node.mesh());
      node.setMorphWeights(
          defaults.length > 0 && json.get("weights").exists()
              ? json.get("weights").floats(defaults)
              : defaults);
    }
    model.extensions().forEach(json, (extension, own) -> extension.readNode(own, node, model));
  }

  /** A file may be a library of meshes with no scene around them. */
  private void placeMeshesIfNoNodeDoes() {
    for (NodeDraft node : model.nodes()) {
      if (node.mesh() != Asset.NONE) {
        return;
      }
    }
    forEach(
        lists.meshes(),
        json -> {
          NodeDraft node = new NodeDraft(model.nodes().size(), json.index());
          node.setMorphWeights(meshes.use(json.index()));
          model.nodes().add(node);
        });
  }

  private void readMaterial(Property json) {
    SurfaceDraft draft = new SurfaceDraft(json, textures, model.targets(), this::readExtensions);
    draft.read(SurfaceTable.CORE, json);
    model.extensions().forEach(json, (extension, own) -> extension.readMaterial(own, draft));
    surfaceDrafts.add(draft);
  }

  private void readExtensions(PrimitiveDraft primitive) {
    model
        .extensions()
        .forEach(
            primitive.json(), (extension, own) -> extension.readPrimitive(own, primitive, model));
  }

  private void readExtensions(Property textureInfo, TextureInfoDraft map) {
    model
        .extensions()
        .forEach(textureInfo, (extension, own) -> extension.readTextureInfo(own, map));
  }

  private @Nullable Animatable readExtensionTarget(Property target) {
    return model
        .extensions()
        .first(target, (extension, own) -> extension.readChannelTarget(own, model));
  }

  private void finishMaterials() {
    surfaceDrafts.forEach(draft -> surfaces.add(draft.build()));
    Set<Integer> inUse = meshes.materialsInUse();
    for (int material : inUse) {
      if (material == surfaces.size()) {
        surfaces.add(
            new Surface("", Surface.Coverage.OPAQUE, false, List.of(), Map.of(), Map.of()));
      }
    }
    // The most telling maps are sent for first.
    for (SurfaceMap map : SurfaceMap.values()) {
      for (int material : inUse) {
        TextureUse use = surfaces.get(material).maps().get(map);
        if (use != null) {
          steps.add(() -> textures.sendFor(use.image()));
        }
      }
    }
    if (meshes.planTangents(surfaces)) {
      tangents.warmUp();
    }
  }

  private Task<Asset> assemble(Hierarchy hierarchy, List<String> extensionsUsed) {
    Hierarchy.Scenes scenes =
        hierarchy.readScenes(model.root(), lists.nodes(), meshes::draws, report);
    List<Node> nodes = new ArrayList<>(model.nodes().size());
    steps.addEach(model.nodes().size(), index -> nodes.add(build(model.nodes().get(index))));
    List<Mesh> built = new ArrayList<>(lists.meshes().size());
    forEach(lists.meshes(), json -> built.add(meshes.build(json.index())));
    Property about = model.root().get("asset");
    Metadata metadata =
        new Metadata(
            about.get("generator").label(),
            about.get("copyright").label(),
            extensionsUsed,
            model.facts());
    return steps
        .run()
        .then(done -> textures.finish(report))
        .map(
            images ->
                new Asset(
                    metadata,
                    scenes.all(),
                    scenes.shown(),
                    nodes,
                    built,
                    surfaces,
                    images,
                    skins,
                    animations.clips(),
                    cameras,
                    model.lights(),
                    model.variants()));
  }

  private Node build(NodeDraft node) {
    if (node.mesh() != Asset.NONE && node.skin() != Asset.NONE) {
      meshes.checkJoints(node.mesh(), skins.get(node.skin()), node.skin());
    }
    return node.build();
  }
}
