package dev.vitrine.scene;

import dev.vitrine.asset.Placement;
import dev.vitrine.material.Material;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** Draws shapes at its entity, once or at each of several instances. */
public final class MeshRenderer extends Component {
  public static final int WHITE = 0xffffff;

  private final Need<Transform> transform = need(Transform.class);
  private List<Shape> shapes;
  private final Material[] materials;
  private final List<Placement> instances;
  private final float[] morphWeights;
  private final @Nullable Skeleton skeleton;
  private int renderOrder;
  private int tint = WHITE;
  private float opacity = 1;
  private boolean hidden;
  private boolean highlighted;
  private boolean castsShadow = true;
  private boolean receivesShadow = true;
  private int index;

  /** Of each part, where measuring takes a walk over joints or instances. */
  private Box @Nullable [] keptBounds;

  private boolean measured;

  /** The pose revision of its last change. */
  int changedAt;

  /** Another mesh of the same entity. */
  @Nullable MeshRenderer sibling;

  /** One shape in one material, with nothing that bends it. */
  public MeshRenderer(Shape shape, Material material) {
    this(List.of(shape), new Material[] {material}, List.of(), new float[0], null);
  }

  public MeshRenderer(
      List<Shape> shapes,
      Material[] materials,
      List<Placement> instances,
      float[] morphWeights,
      @Nullable Skeleton skeleton) {
    this.shapes = shapes;
    this.materials = materials;
    this.instances = instances;
    this.morphWeights = morphWeights.length == 0 ? morphWeights : morphWeights.clone();
    this.skeleton = skeleton;
  }

  /** Its place among the scene's renderers. */
  public int index() {
    return index;
  }

  public Transform transform() {
    return transform.get();
  }

  public boolean isShown() {
    return !hidden && transform.get().isShown();
  }

  /** Hides this mesh alone, and not the entity's descendants. */
  public void setHidden(boolean value) {
    if (hidden != value) {
      hidden = value;
      toggled(false);
    }
  }

  public boolean isHighlighted() {
    return highlighted;
  }

  public void setHighlighted(boolean value) {
    if (highlighted != value) {
      highlighted = value;
      toggled(true);
    }
  }

  /** Grows a box by every part of every instance. */
  public void addBounds(Matrix4d scratch, Box box) {
    for (int part = 0; part < shapes.size(); part++) {
      if (instances.isEmpty()) {
        addBounds(part, 0, scratch, box);
      } else {
        box.add(keptBounds(scratch)[part]);
      }
    }
  }

  public List<Shape> shapes() {
    return shapes;
  }

  /** Swaps the shapes for as many others. */
  void setShapes(List<Shape> others) {
    shapes = others;
    restructured();
    changed();
  }

  public Material material(int part) {
    return materials[part];
  }

  public void setMaterial(int part, Material material) {
    materials[part] = material;
    restructured();
  }

  public int instanceCount() {
    return Math.max(instances.size(), 1);
  }

  /** Where an instance is. A skinned shape ignores this and follows its joints. */
  public Matrix4dc world(int instance, Matrix4d scratch) {
    return placed(instance, transform.get().world(), scratch);
  }

  /** Where an instance would be if its entity were at some place. */
  public Matrix4dc placed(int instance, Matrix4dc place, Matrix4d scratch) {
    return instances.isEmpty()
        ? place
        : place.mulAffine(Transform.matrixOf(instances.get(instance), scratch), scratch);
  }

  /** What bends a part, if anything does. */
  public @Nullable Skeleton skeleton(int part) {
    return skeleton == null || shapes.get(part).geometry().influences().isEmpty() ? null : skeleton;
  }

  /** To read; {@link #setMorphWeight} changes them. */
  public float[] morphWeights() {
    return morphWeights;
  }

  public void setMorphWeight(int target, float weight) {
    morphWeights[target] = weight;
    moved();
    changed();
  }

  /** Grows a box by a part of an instance as it is posed now, erring on the large side. */
  public void addBounds(int part, int instance, Matrix4d scratch, Box box) {
    if (skeleton(part) == null) {
      shapes.get(part).addBounds(morphWeights, world(instance, scratch), box);
    } else {
      box.add(keptBounds(scratch)[part]);
    }
  }

  /** Within a layer, a lower order is drawn first, whatever the distance. */
  public int renderOrder() {
    return renderOrder;
  }

  public void setRenderOrder(int order) {
    renderOrder = order;
    restructured();
  }

  /** An sRGB colour, as 0xRRGGBB, that multiplies the base colour. */
  public int tint() {
    return tint;
  }

  public void setTint(int rgb) {
    tint = rgb;
    restructured();
  }

  /** Below one, the shapes are blended whatever their materials' layer. */
  public float opacity() {
    return opacity;
  }

  public void setOpacity(float value) {
    opacity = value;
    restructured();
  }

  public boolean castsShadow() {
    return castsShadow;
  }

  public boolean receivesShadow() {
    return receivesShadow;
  }

  public void setShadows(boolean casts, boolean receives) {
    castsShadow = casts;
    receivesShadow = receives;
    restructured();
  }

  boolean hasSkeleton() {
    return skeleton != null;
  }

  void enrol(int place) {
    index = place;
    sibling = transform().mesh;
    transform().mesh = this;
  }

  /** Tells the scene that its latest change reaches this mesh. */
  void changed() {
    measured = false;
    Scene scene = scene();
    if (scene != null) {
      scene.markChanged(this);
    }
  }

  private void toggled(boolean highlight) {
    Scene scene = scene();
    if (scene != null) {
      scene.markToggled(highlight);
      scene.markChanged(this);
    }
  }

  private Box[] keptBounds(Matrix4d scratch) {
    if (keptBounds == null) {
      keptBounds = new Box[shapes.size()];
      for (int part = 0; part < keptBounds.length; part++) {
        keptBounds[part] = new Box();
      }
    }
    for (int part = 0; !measured && part < keptBounds.length; part++) {
      Box box = keptBounds[part];
      box.clear();
      Skeleton bones = skeleton(part);
      if (bones != null) {
        shapes.get(part).addSkinnedBounds(morphWeights, bones, scratch, box);
      }
      for (int instance = 0; bones == null && instance < instanceCount(); instance++) {
        addBounds(part, instance, scratch, box);
      }
    }
    measured = true;
    return keptBounds;
  }
}
