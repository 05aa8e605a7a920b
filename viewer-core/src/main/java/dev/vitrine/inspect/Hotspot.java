package dev.vitrine.inspect;

import dev.vitrine.camera.Amount;
import dev.vitrine.camera.Amounts;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.Viewpoint;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A place that a page marks: fixed in the model's space, or anchored to a moving surface. */
public final class Hotspot {
  private final Vector3d position;
  private final Vector3d normal;
  private final @Nullable Anchor anchor;
  private final Vector3d activeCamera = new Vector3d();
  private @Nullable Hit hit;
  private int locatedPose = -1;

  /** Takes the texts of {@code data-position}, {@code data-normal} and {@code data-surface}. */
  public Hotspot(@Nullable String position, @Nullable String normal, @Nullable String surface) {
    this.position = vector(position, 0);
    this.normal = vector(normal, 1);
    this.anchor = Anchor.parse(surface);
  }

  /**
   * Says whether there is anything to mark: an anchor's mesh may be hidden, or not there at all.
   */
  public boolean follow(Model model, boolean modelIsNew) {
    if (anchor == null) {
      return true;
    }
    if (modelIsNew || locatedPose < 0) {
      hit = Hit.on(model, anchor);
    } else if (hit != null && locatedPose != model.scene().poseRevision()) {
      hit.follow();
    }
    locatedPose = model.scene().poseRevision();
    if (hit != null) {
      position.set(hit.position());
      normal.set(hit.normal());
    }
    return hit != null && hit.mesh().isShown();
  }

  public Vector3dc position() {
    return position;
  }

  public Vector3dc normal() {
    return normal;
  }

  public boolean faces(Viewpoint view) {
    return normal.dot(
            view.isOrthographic() ? view.back() : view.position().sub(position, activeCamera))
        >= 0;
  }

  private static Vector3d vector(@Nullable String text, double defaultY) {
    Amount[] parts = Amounts.parse(text, 3);
    return new Vector3d(
        parts[0].resolve(0, 0), parts[1].resolve(0, defaultY), parts[2].resolve(0, 0));
  }
}
