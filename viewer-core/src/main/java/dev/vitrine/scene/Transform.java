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
  private boolean localChanged = true;
  private boolean worldChanged;
  private int hiders;
  private boolean shown;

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

  public boolean isHiddenBy(Hider hider) {
    return (hiders & 1 << hider.ordinal()) != 0;
  }

  public void setHidden(Hider hider, boolean hidden) {
    if (hidden != isHiddenBy(hider)) {
      hiders ^= 1 << hider.ordinal();
      restructured();
    }
  }

  /** The parts of the local transform, for the caller to change at once. */
  public Parts edit() {
    if (animated == null) {
      animated = restParts();
    }
    localChanged = true;
    moved();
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

  void setParent(@Nullable Transform above) {
    parent = above;
  }

  /** The parent must have been updated first. */
  void update() {
    shown = hiders == 0 && (parent == null || parent.shown);
    worldChanged = localChanged || (parent != null && parent.worldChanged);
    localChanged = false;
    if (!worldChanged) {
      return;
    }
    if (animated == null) {
      matrixOf(rest, world);
    } else {
      world.translationRotateScale(animated.translation(), animated.rotation(), animated.scale());
    }
    if (parent != null) {
      parent.world.mulAffine(world, world);
    }
  }

  /** Scale, then rotation, then translation. */
  public record Parts(Vector3d translation, Quaterniond rotation, Vector3d scale) {}
}
