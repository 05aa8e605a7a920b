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

  public boolean isShown() {
    return !hidden && transform.get().isShown();
  }

  /** Hides this mesh alone, and not the entity's descendants. */
  public void setHidden(boolean value) {
    if (hidden != value) {
      hidden = value;
      restructured();
    }
  }

  public boolean isHighlighted() {
    return highlighted;
  }

  public void setHighlighted(boolean value) {
    highlighted = value;
    restructured();
  }

  /** Grows a box by every part of every instance. */
  public void addBounds(Matrix4d scratch, Box box) {
    for (int part = 0; part < shapes.size(); part++) {
      for (int instance = 0; instance < instanceCount(); instance++) {
        addBounds(part, instance, scratch, box);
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
    Matrix4dc own = transform.get().world();
    return instances.isEmpty()
        ? own
        : own.mulAffine(Transform.matrixOf(instances.get(instance), scratch), scratch);
  }

  /** What bends a part, if anything does. */
  public @Nullable Skeleton skeleton(int part) {
    return shapes.get(part).geometry().influences().isEmpty() ? null : skeleton;
  }

  /** To read; {@link #setMorphWeight} changes them. */
  public float[] morphWeights() {
    return morphWeights;
  }

  public void setMorphWeight(int target, float weight) {
    morphWeights[target] = weight;
    moved();
  }

  /** Grows a box by a part of an instance as it is posed now, erring on the large side. */
  public void addBounds(int part, int instance, Matrix4d scratch, Box box) {
    Skeleton bones = skeleton(part);
    if (bones == null) {
      shapes.get(part).addBounds(morphWeights, world(instance, scratch), box);
    } else {
      shapes.get(part).addSkinnedBounds(morphWeights, bones, scratch, box);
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
}
