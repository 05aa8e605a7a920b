package dev.vitrine.viewer;

import dev.vitrine.camera.OrbitCamera;
import dev.vitrine.inspect.Names;
import dev.vitrine.scene.CameraMount;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.Viewpoint;
import org.jspecify.annotations.Nullable;

/**
 * What a viewer looks through: its orbit camera, in either projection, or a camera of the file's.
 */
public final class ActiveCamera {
  final Viewpoint viewpoint = new Viewpoint();
  boolean orthographic;
  @Nullable String cameraName;
  double environmentRotation;
  double aspect = 1;

  private final OrbitCamera camera;
  private @Nullable Model model;
  private @Nullable CameraMount mount;

  ActiveCamera(OrbitCamera camera) {
    this.camera = camera;
  }

  /** Width over height. */
  public double aspect() {
    return aspect;
  }

  /** Whether the view is the file's, which the controls do not move. */
  public boolean isMounted() {
    return mount != null;
  }

  /** The view as it is now. It is the same object every time. */
  public Viewpoint aim() {
    if (model != null) {
      model.scene().update();
    }
    if (mount != null) {
      mount.aim(viewpoint, aspect);
    } else {
      camera.aim(viewpoint);
      if (orthographic) {
        // What lies at the target keeps its size.
        viewpoint.setOrthographic(viewpoint.halfHeight() * camera.radius());
      }
    }
    return viewpoint;
  }

  double environmentTurn() {
    return environmentRotation - (mount != null ? 0 : camera.turntable());
  }

  void watch(@Nullable Model shown) {
    model = shown;
    int index = shown == null ? -1 : Names.ofCameras(shown.asset()).indexOf(cameraName);
    mount = shown == null || index < 0 ? null : shown.cameras().get(index);
  }
}
