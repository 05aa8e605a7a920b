package dev.vitrine.scene;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Basis;
import dev.vitrine.asset.Geometry;
import dev.vitrine.asset.Image;
import dev.vitrine.asset.Mesh;
import dev.vitrine.asset.Node;
import dev.vitrine.asset.Primitive;
import dev.vitrine.asset.Skin;
import dev.vitrine.asset.SurfaceEdit;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.asset.TextureUse;
import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.material.Effects;
import dev.vitrine.material.Material;
import dev.vitrine.material.SurfaceMaterial;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An asset brought to life: an entity for each node, under one root, and a material for each
 * surface.
 */
public final class Model {
  private final Asset asset;
  private final Transform root = Transform.identity();
  private final List<Entity> entities = new ArrayList<>();
  private final List<Transform> transforms = new ArrayList<>();
  private final List<SurfaceMaterial> materials = new ArrayList<>();
  private final List<Shape> shapes = new ArrayList<>();
  private final List<CameraMount> cameras = new ArrayList<>();
  private final List<Integer> topNodes = new ArrayList<>();
  private final Map<Integer, SurfaceEdit> edits = new LinkedHashMap<>();
  private final List<Image> images;
  private final List<List<Shape>> meshShapes = new ArrayList<>();
  private final IdentityHashMap<Geometry, Shape> knownShapes = new IdentityHashMap<>();
  private final List<Skeleton> skeletons = new ArrayList<>();
  private final Entity top = new Entity("").add(root);
  private @Nullable Scene scene;
  private int shownScene;
  private @Nullable Basis ownBasis;
  private @Nullable Basis basis;

  private Model(Asset asset, Effects effects) {
    this.asset = asset;
    this.images = new ArrayList<>(asset.images());
    asset
        .materials()
        .forEach(surface -> materials.add(new SurfaceMaterial(surface, asset.images(), effects)));
    for (Mesh mesh : asset.meshes()) {
      meshShapes.add(shapesOf(mesh, Asset.NONE));
      mesh.primitives()
          .forEach(primitive -> primitive.variantGeometries().values().forEach(this::shapeOf));
    }
  }

  /** Makes the entities in slices, since a CAD assembly has a great many. */
  public static Task<Model> make(
      Asset asset, Effects effects, Scheduler scheduler, Cancellation cancellation) {
    Model model = new Model(asset, effects);
    List<Node> nodes = asset.nodes();
    return scheduler
        .forEach(nodes.size(), cancellation, node -> model.addEntity(nodes.get(node)))
        .then(
            placed -> {
              asset.skins().forEach(model::addSkeleton);
              return scheduler.forEach(
                  nodes.size(),
                  cancellation,
                  node -> model.furnish(model.entity(node), nodes.get(node)));
            })
        .map(furnished -> model.makeScene());
  }

  private void addEntity(Node node) {
    Transform transform = new Transform(node.placement());
    transform.setHidden(Transform.Hider.MODEL, !node.visible());
    transforms.add(transform);
    entities.add(new Entity(node.name()).add(transform));
  }

  private Model makeScene() {
    for (int index = 0; index < entities.size(); index++) {
      if (entities.get(index).parent() == null) {
        top.addChild(entities.get(index));
        topNodes.add(index);
      }
    }
    showScene(asset.defaultScene());
    scene = new Scene(top);
    return this;
  }

  public Asset asset() {
    return asset;
  }

  public Scene scene() {
    return requireNonNull(scene);
  }

  /** Turns and scales the whole model. */
  public Transform root() {
    return root;
  }

  /** How its coordinates are read now; null for glTF, which leaves no doubt. */
  public @Nullable Basis basis() {
    return basis;
  }

  /** Takes the one that its converter chose. */
  public void setOwnBasis(@Nullable Basis own) {
    ownBasis = own;
    basis = own;
  }

  /** Takes the ids of a unit and an axis. Any other text stands for the model's own. */
  public void chooseBasis(@Nullable String unit, @Nullable String up) {
    if (ownBasis != null) {
      basis = ownBasis.with(unit, up);
      double metres = basis.unit().metres;
      Transform.Parts node = transform(Basis.NODE).edit();
      node.scale().set(metres, metres, metres);
      node.rotation().set(basis.up().x, 0, basis.up().z, basis.up().w);
    }
  }

  public Entity entity(int node) {
    return entities.get(node);
  }

  public Transform transform(int node) {
    return transforms.get(node);
  }

  public List<SurfaceMaterial> materials() {
    return materials;
  }

  /** The asset's images, and then those that have replaced a map. */
  public List<Image> images() {
    return images;
  }

  public @Nullable MeshRenderer mesh(int node) {
    return entities.get(node).find(MeshRenderer.class);
  }

  /** Its place in {@link #materials}, or {@link Asset#NONE}. */
  public int materialIndex(Material material) {
    for (int index = 0; index < materials.size(); index++) {
      if (materials.get(index).material().equals(material)) {
        return index;
      }
    }
    return Asset.NONE;
  }

  /** The one record of what has been set on the materials, for those that have been changed. */
  public List<SurfaceEdit> edits() {
    return new ArrayList<>(edits.values());
  }

  /** Sets a material's value. Numbers that are not given stay as they are. */
  public void setValue(int index, SurfaceValue value, float[] numbers) {
    SurfaceMaterial material = materials.get(index);
    float[] merged = material.value(value);
    System.arraycopy(numbers, 0, merged, 0, Math.min(numbers.length, merged.length));
    material.setValue(value, merged);
    edits.put(index, editOf(index).with(value, merged));
  }

  private SurfaceEdit editOf(int material) {
    return edits.getOrDefault(material, new SurfaceEdit(material));
  }

  /**
   * Gives a material another image for one map. Returns the image that this leaves unused, if any.
   */
  public @Nullable Image replaceMap(int index, SurfaceMap map, Image image) {
    SurfaceMaterial material = materials.get(index);
    Material before = material.material();
    TextureUse old = material.surface().maps().get(map);
    // The file's own images may be shared. One that was put in here belongs to this map alone.
    int slot = old != null && old.image() >= asset.images().size() ? old.image() : images.size();
    Image unused = slot < images.size() ? images.remove(slot) : null;
    images.add(slot, image);
    material.setMap(map, slot, images);
    edits.put(index, editOf(index).with(map, image));
    for (MeshRenderer renderer : scene().renderers()) {
      for (int part = 0; part < renderer.shapes().size(); part++) {
        if (renderer.material(part).equals(before)) {
          renderer.setMaterial(part, material.material());
        }
      }
    }
    return unused;
  }

  public List<Shape> shapes() {
    return shapes;
  }

  /** In the order of their nodes. */
  public List<CameraMount> cameras() {
    return cameras;
  }

  public int shownScene() {
    return shownScene;
  }

  /** Nodes of other scenes are hidden, and still move: they may be joints. */
  public void showScene(int index) {
    shownScene = index;
    for (int node : topNodes) {
      transforms.get(node).setHidden(Transform.Hider.SCENE, true);
    }
    for (int node : asset.scenes().get(index).nodes()) {
      transforms.get(node).setHidden(Transform.Hider.SCENE, false);
    }
  }

  /** Dresses the model in a variant, or for {@link Asset#NONE} in its own materials. */
  public void showVariant(int variant) {
    for (int index = 0; index < entities.size(); index++) {
      MeshRenderer renderer = entities.get(index).find(MeshRenderer.class);
      if (renderer != null) {
        Mesh mesh = asset.meshes().get(asset.nodes().get(index).mesh());
        renderer.setShapes(shapesOf(mesh, variant));
        List<Primitive> primitives = mesh.primitives();
        for (int part = 0; part < primitives.size(); part++) {
          renderer.setMaterial(part, materialOf(primitives.get(part), variant));
        }
      }
    }
  }

  private Material materialOf(Primitive primitive, int variant) {
    int index =
        variant == Asset.NONE
            ? primitive.material()
            : primitive.variantMaterials().getOrDefault(variant, primitive.material());
    return materials.get(index).material();
  }

  private List<Shape> shapesOf(Mesh mesh, int variant) {
    List<Shape> parts = new ArrayList<>(mesh.primitives().size());
    for (Primitive primitive : mesh.primitives()) {
      parts.add(shapeOf(primitive.variantGeometries().getOrDefault(variant, primitive.geometry())));
    }
    return parts;
  }

  private Shape shapeOf(Geometry geometry) {
    Shape shape = knownShapes.get(geometry);
    if (shape == null) {
      shape = new Shape(geometry);
      knownShapes.put(geometry, shape);
      shapes.add(shape);
    }
    return shape;
  }

  private void addSkeleton(Skin skin) {
    List<Transform> joints = new ArrayList<>();
    for (int joint : skin.joints()) {
      joints.add(transforms.get(joint));
    }
    skeletons.add(new Skeleton(joints, skin.inverseBindMatrices()));
  }

  private void furnish(Entity entity, Node node) {
    for (int child : node.children()) {
      entity.addChild(entities.get(child));
    }
    if (node.mesh() != Asset.NONE) {
      List<Primitive> primitives = asset.meshes().get(node.mesh()).primitives();
      Material[] own = new Material[primitives.size()];
      for (int part = 0; part < own.length; part++) {
        own[part] = materialOf(primitives.get(part), Asset.NONE);
      }
      Skeleton skeleton = node.skin() == Asset.NONE ? null : skeletons.get(node.skin());
      entity.add(
          new MeshRenderer(
              meshShapes.get(node.mesh()), own, node.instances(), node.morphWeights(), skeleton));
    }
    if (node.light() != Asset.NONE) {
      entity.add(new LightSource(asset.lights().get(node.light())));
    }
    if (node.camera() != Asset.NONE) {
      CameraMount camera = new CameraMount(asset.cameras().get(node.camera()));
      cameras.add(camera);
      entity.add(camera);
    }
  }
}
