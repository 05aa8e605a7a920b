package dev.vitrine.scene;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Basis;
import dev.vitrine.asset.Edits;
import dev.vitrine.asset.Geometry;
import dev.vitrine.asset.Image;
import dev.vitrine.asset.Mesh;
import dev.vitrine.asset.Node;
import dev.vitrine.asset.Primitive;
import dev.vitrine.asset.Skin;
import dev.vitrine.asset.Surface;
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
import java.util.HashMap;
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
  private final MaterialVariants variants;
  private final Effects effects;
  private final List<List<Shape>> meshShapes = new ArrayList<>();
  private final IdentityHashMap<Geometry, Shape> knownShapes = new IdentityHashMap<>();
  private final List<Skeleton> skeletons = new ArrayList<>();
  private final Entity top = new Entity("").add(root);
  private @Nullable Scene scene;
  private int shownScene = Asset.NONE;
  private @Nullable Basis ownBasis;
  private @Nullable Basis basis;

  private Model(Asset asset, Effects effects) {
    this.asset = asset;
    this.effects = effects;
    this.variants = new MaterialVariants(asset);
    this.images = new ArrayList<>(asset.images());
    asset
        .materials()
        .forEach(surface -> materials.add(new SurfaceMaterial(surface, asset.images(), effects)));
    for (Mesh mesh : asset.meshes()) {
      List<Shape> own = new ArrayList<>(mesh.primitives().size());
      mesh.primitives().forEach(primitive -> own.add(firstShapeOf(primitive)));
      meshShapes.add(own);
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
              return scheduler.forEach(nodes.size(), cancellation, model::furnish);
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

  /** What each of the {@link #materials} is drawn with at present. */
  public List<Material> drawnMaterials() {
    List<Material> drawn = new ArrayList<>();
    materials.forEach(surface -> drawn.add(surface.material()));
    return drawn;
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

  public MaterialVariants variants() {
    return variants;
  }

  /** The one record of what has been set on the materials and the variants. */
  public Edits edits() {
    return new Edits(new ArrayList<>(edits.values()), images, variants.edits());
  }

  /** Sets a material's value. Numbers that are not given stay as they are. */
  public void setValue(int index, SurfaceValue value, float[] numbers) {
    float[] merged = materials.get(index).value(value);
    System.arraycopy(numbers, 0, merged, 0, Math.min(numbers.length, merged.length));
    materials.get(index).editValue(value, merged);
    recordEdit(index, sourceOf(index));
  }

  /** Gives a material another surface, which has the values of its present one. */
  public void setSurface(int index, Surface surface) {
    SurfaceMaterial material = materials.get(index);
    Material before = material.material();
    material.setSurface(surface, images);
    recordEdit(index, sourceOf(index));
    if (!material.material().equals(before)) {
      dress();
    }
  }

  /**
   * Gives a material an image for one map, or with null takes the map off.
   *
   * @param reading how to read the image; null for the way that the map is read now
   */
  public void setMap(
      int index, SurfaceMap map, @Nullable Image image, @Nullable TextureUse reading) {
    Surface surface = materials.get(index).surface();
    Map<SurfaceMap, TextureUse> maps = new HashMap<>(surface.maps());
    TextureUse use = reading != null ? reading : maps.getOrDefault(map, TextureUse.PLAIN);
    maps.remove(map);
    if (image != null) {
      int slot = images.contains(image) ? images.indexOf(image) : addImage(image, index, map);
      maps.put(map, new TextureUse(slot, use.sampler(), use.texCoord(), use.transform()));
    }
    setSurface(index, surface.with(surface.values(), maps));
  }

  /** Adds a material like another, which no primitive has yet, and gives its index. */
  public int copyMaterial(int index) {
    materials.add(new SurfaceMaterial(materials.get(index).surface(), images, effects));
    recordEdit(materials.size() - 1, sourceOf(index));
    return materials.size() - 1;
  }

  /** It takes the place of an added image that no other map reads, if there is one. */
  private int addImage(Image image, int material, SurfaceMap map) {
    boolean[] read = new boolean[images.size() + 1];
    for (SurfaceEdit edit : edits.values()) {
      edit.surface()
          .maps()
          .forEach(
              (other, use) -> read[use.image()] |= edit.material() != material || other != map);
    }
    int slot = asset.images().size();
    while (read[slot]) {
      slot++;
    }
    if (slot < images.size()) {
      images.remove(slot);
    }
    images.add(slot, image);
    return slot;
  }

  private void recordEdit(int material, int source) {
    edits.put(material, new SurfaceEdit(material, source, materials.get(material).surface()));
  }

  private int sourceOf(int material) {
    SurfaceEdit edit = edits.get(material);
    return edit == null ? material : edit.source();
  }

  /** Those that are drawn from vertices, which leaves out splats. */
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
    if (index == shownScene) {
      return;
    }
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
    variants.show(variants.own());
    showMaterials(
        variant == Asset.NONE ? variants.shown() : variants.list().get(variant).materials());
  }

  /** Gives each primitive a material. One that is given {@link Asset#NONE} keeps what it shows. */
  public void showMaterials(int[] chosen) {
    variants.show(chosen);
    dress();
  }

  private void dress() {
    for (int node = 0; node < entities.size(); node++) {
      MeshRenderer renderer = mesh(node);
      if (renderer != null) {
        int mesh = asset.nodes().get(node).mesh();
        List<Shape> parts = new ArrayList<>();
        for (Primitive primitive : asset.meshes().get(mesh).primitives()) {
          int material = variants.shown(mesh, parts.size());
          renderer.setMaterial(parts.size(), materials.get(material).material());
          parts.add(shapeOf(primitive.geometryFor(sourceOf(material))));
        }
        renderer.setShapes(parts);
      }
    }
  }

  private Shape firstShapeOf(Primitive primitive) {
    if (primitive.splats() != null) {
      knownShapes.putIfAbsent(
          primitive.geometry(), new Shape(primitive.geometry(), primitive.splats()));
    }
    return shapeOf(primitive.geometry());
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

  private void furnish(int index) {
    Entity entity = entities.get(index);
    Node node = asset.nodes().get(index);
    for (int child : node.children()) {
      entity.addChild(entities.get(child));
    }
    if (node.mesh() != Asset.NONE) {
      List<Primitive> primitives = asset.meshes().get(node.mesh()).primitives();
      Material[] own = new Material[primitives.size()];
      for (int part = 0; part < own.length; part++) {
        own[part] = materials.get(primitives.get(part).material()).material();
        if (primitives.get(part).splats() != null) {
          entity.add(new SplatRenderer(index, part));
        }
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
