package dev.vitrine.scene;

import dev.vitrine.asset.Placement;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Where an entity is, and whether it shows. Both pass down to its descendants. */
public final class Transform extends Component {
  /** Who can hide an entity. It shows only if none of them does. */
  public enum Hider {
    /** The file, or one of its animations. */
    MODEL,
    /** The choice of another scene. */
    SCENE,
    USER
  }

  private final Matrix4d world = new Matrix4d();
  private final Placement rest;
  private @Nullable Parts animated;
  private @Nullable Transform parent;
  private Transform carrier = this;

  /** In an order in which its descendants follow it, and then one that is no deeper than it. */
  private @Nullable Transform next;

  private int depth;
  private int movedAt;
  private boolean stale;
  private int hiders;
  private boolean shown;

  /** The first of its entity's meshes, each of which knows the next. */
  @Nullable MeshRenderer mesh;

  public Transform(Placement rest) {
    this.rest = rest;
  }

  public static Transform identity() {
    return new Transform(new Placement.Matrix(new Matrix4d()));
  }

  public static Matrix4d matrixOf(Placement placement, Matrix4d dest) {
    if (placement instanceof Placement.Parts parts) {
      return dest.translationRotateScale(parts.translation(), parts.rotation(), parts.scale());
    }
    return dest.set(((Placement.Matrix) placement).matrix());
  }

  /** As of the scene's last update. */
  public Matrix4dc world() {
    return world;
  }

  /** As of the scene's last update. */
  public boolean isShown() {
    return shown;
  }

  /**
   * The nearest of it and its ancestors that has ever been edited, or else the topmost. It has not
   * moved in relation to that one. As of the scene's last update.
   */
  public Transform carrier() {
    return carrier;
  }

  /** The pose revision at which it or an ancestor was last edited, as of the last update. */
  public int movedAt() {
    return movedAt;
  }

  /** How many ancestors it has. */
  public int depth() {
    return depth;
  }

  /** Its place in the coordinates of an ancestor or of itself, even if that one is flattened. */
  public Matrix4d within(Transform ancestor, Matrix4d scratch, Matrix4d dest) {
    dest.identity();
    for (Transform step = this; step != null && !step.equals(ancestor); step = step.parent) {
      step.local(scratch).mulAffine(dest, dest);
    }
    return dest;
  }

  public boolean isHiddenBy(Hider hider) {
    return (hiders & 1 << hider.ordinal()) != 0;
  }

  public void setHidden(Hider hider, boolean hidden) {
    if (hidden != isHiddenBy(hider)) {
      hiders ^= 1 << hider.ordinal();
      Scene scene = markStale();
      if (hider == Hider.SCENE) {
        restructured();
      } else if (scene != null) {
        scene.markToggled(false);
      }
    }
  }

  /** The parts of the local transform, for the caller to change at once. */
  public Parts edit() {
    if (animated == null) {
      animated = restParts();
    }
    moved();
    Scene scene = markStale();
    movedAt = scene == null ? 0 : scene.poseRevision();
    return animated;
  }

  public Parts restParts() {
    if (rest instanceof Placement.Parts parts) {
      return new Parts(
          new Vector3d(parts.translation()),
          new Quaterniond(parts.rotation()),
          new Vector3d(parts.scale()));
    }
    Matrix4dc matrix = ((Placement.Matrix) rest).matrix();
    Vector3d scale = matrix.getScale(new Vector3d());
    if (matrix.determinant3x3() < 0) {
      scale.x = -scale.x;
    }
    Quaterniond rotation = new Quaterniond();
    if (scale.x * scale.y * scale.z != 0) {
      rotation.setFromNormalized(new Matrix4d(matrix).scale(1 / scale.x, 1 / scale.y, 1 / scale.z));
    }
    return new Parts(matrix.getTranslation(new Vector3d()), rotation, scale);
  }

  public @Nullable Transform parent() {
    return parent;
  }

  /** Its parent must have been given its own. */
  void setParent(@Nullable Transform above) {
    parent = above;
    if (above != null) {
      depth = above.depth + 1;
      next = above.next;
      above.next = this;
    }
    update();
  }

  /** If it is stale, updates all that lies below the highest of its ancestors that is too. */
  void updateFamily() {
    if (!stale) {
      return;
    }
    Transform top = this;
    for (Transform above = parent; above != null; above = above.parent) {
      top = above.stale ? above : top;
    }
    Transform member = top;
    do {
      member.update();
      for (MeshRenderer own = member.mesh; own != null; own = own.sibling) {
        own.changed();
      }
      member = member.next;
    } while (member != null && member.depth > top.depth);
  }

  private void update() {
    stale = false;
    shown = hiders == 0 && (parent == null || parent.shown);
    local(world);
    if (parent != null) {
      parent.world.mulAffine(world, world);
      carrier = animated == null ? parent.carrier : this;
      movedAt = Math.max(movedAt, parent.movedAt);
    }
  }

  private Matrix4d local(Matrix4d dest) {
    return animated == null
        ? matrixOf(rest, dest)
        : dest.translationRotateScale(animated.translation, animated.rotation, animated.scale);
  }

  /** Gives the scene that has been told, if it is in one yet. */
  private @Nullable Scene markStale() {
    Scene scene = scene();
    if (scene != null && !stale) {
      stale = true;
      scene.markEdited(this);
    }
    return scene;
  }

  /** Scale, then rotation, then translation. */
  public record Parts(Vector3d translation, Quaterniond rotation, Vector3d scale) {}
}
