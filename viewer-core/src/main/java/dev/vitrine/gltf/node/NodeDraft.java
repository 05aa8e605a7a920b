package dev.vitrine.gltf.node;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Channel;
import dev.vitrine.asset.Channel.NodePart;
import dev.vitrine.asset.Node;
import dev.vitrine.asset.Placement;
import dev.vitrine.asset.Placement.Parts;
import dev.vitrine.gltf.animation.Animatable;
import dev.vitrine.gltf.animation.AnimationTargets;
import dev.vitrine.gltf.document.IndexedList;
import dev.vitrine.gltf.document.Property;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A node while it is read. */
public final class NodeDraft implements AnimationTargets.Owner {
  private static final Vector3dc ORIGIN = new Vector3d();
  private static final Quaterniondc UNTURNED = new Quaterniond();
  private static final Vector3dc UNSCALED = new Vector3d(1, 1, 1);
  private static final float[] NO_WEIGHTS = {};

  private final int index;
  private final String name;
  private final int[] children;
  private final int mesh;
  private final int skin;
  private final int camera;
  private Placement placement;
  private float[] morphWeights = NO_WEIGHTS;
  private boolean visible = true;
  private int light = Asset.NONE;
  private List<Placement> instances = List.of();

  /** The lists to which a node refers. */
  public record References(
      IndexedList nodes, IndexedList meshes, IndexedList skins, IndexedList cameras) {}

  public NodeDraft(Property json, References lists) {
    index = json.index();
    name = json.get("name").label();
    children = json.get("children").indicesInto(lists.nodes());
    mesh = json.get("mesh").optionalIndexInto(lists.meshes());
    skin = json.get("skin").optionalIndexInto(lists.skins());
    camera = json.get("camera").optionalIndexInto(lists.cameras());
    placement = readPlacement(json);
  }

  /** A node that the file lacks, to show a mesh. */
  public NodeDraft(int index, int mesh) {
    this.index = index;
    this.name = "";
    this.children = new int[0];
    this.mesh = mesh;
    this.skin = Asset.NONE;
    this.camera = Asset.NONE;
    this.placement = new Parts(ORIGIN, UNTURNED, UNSCALED);
  }

  /** A rotation of unit length, whatever was stored. */
  public static Quaterniondc rotation(double x, double y, double z, double w) {
    double length = Math.sqrt(x * x + y * y + z * z + w * w);
    return length == 0 ? UNTURNED : new Quaterniond(x / length, y / length, z / length, w / length);
  }

  public int index() {
    return index;
  }

  public void setVisible(boolean visible) {
    this.visible = visible;
  }

  public void setLight(int light) {
    this.light = light;
  }

  public void setInstances(List<Placement> instances) {
    this.instances = instances;
  }

  int[] children() {
    return children;
  }

  public int mesh() {
    return mesh;
  }

  public int skin() {
    return skin;
  }

  public void setMorphWeights(float[] morphWeights) {
    this.morphWeights = morphWeights;
  }

  @Override
  public @Nullable Animatable animatable(String property) {
    return switch (property) {
      case "translation" ->
          new Animatable(new Channel.NodeTarget(index, NodePart.TRANSLATION), 3, this::splitMatrix);
      case "rotation" ->
          new Animatable(new Channel.NodeTarget(index, NodePart.ROTATION), 4, this::splitMatrix);
      case "scale" ->
          new Animatable(new Channel.NodeTarget(index, NodePart.SCALE), 3, this::splitMatrix);
      case "weights" ->
          morphWeights.length == 0
              ? null
              : new Animatable(
                  new Channel.NodeTarget(index, NodePart.MORPH_WEIGHTS), morphWeights.length);
      default -> null;
    };
  }

  /** An animation changes parts, so a matrix, which it should not have, is taken apart. */
  private void splitMatrix() {
    if (placement instanceof Placement.Matrix whole) {
      Matrix4dc matrix = whole.matrix();
      Vector3d scale = matrix.getScale(new Vector3d());
      scale.x *= matrix.determinant3x3() < 0 ? -1 : 1;
      Quaterniond turn =
          new Matrix4d(matrix)
              .scale(1 / scale.x, 1 / scale.y, 1 / scale.z)
              .getNormalizedRotation(new Quaterniond());
      placement =
          new Parts(
              matrix.getTranslation(new Vector3d()),
              turn.isFinite() ? rotation(turn.x, turn.y, turn.z, turn.w) : UNTURNED,
              scale);
    }
  }

  public Node build() {
    return new Node(
        name,
        placement,
        children,
        visible,
        mesh,
        mesh == Asset.NONE ? Asset.NONE : skin,
        camera,
        light,
        morphWeights,
        instances);
  }

  private static Placement readPlacement(Property json) {
    Property matrix = json.get("matrix");
    if (matrix.exists()) {
      double[] m = matrix.numbers(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);
      Matrix4d affine =
          new Matrix4d(
              m[0], m[1], m[2], 0, m[4], m[5], m[6], 0, m[8], m[9], m[10], 0, m[12], m[13], m[14],
              1);
      // Some exporters write an identity matrix beside the parts that they mean.
      if ((affine.properties() & Matrix4dc.PROPERTY_IDENTITY) == 0) {
        return new Placement.Matrix(affine);
      }
    }
    Property translation = json.get("translation");
    Property rotation = json.get("rotation");
    Property scale = json.get("scale");
    Quaterniondc turn = UNTURNED;
    if (rotation.exists()) {
      double[] q = rotation.numbers(0, 0, 0, 1);
      turn = rotation(q[0], q[1], q[2], q[3]);
    }
    return new Parts(
        translation.exists() ? new Vector3d(translation.numbers(0, 0, 0)) : ORIGIN,
        turn,
        scale.exists() ? new Vector3d(scale.numbers(1, 1, 1)) : UNSCALED);
  }
}
