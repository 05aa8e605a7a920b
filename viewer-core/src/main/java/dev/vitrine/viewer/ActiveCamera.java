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
  private final Viewpoint viewpoint = new Viewpoint();
  private final OrbitCamera camera;
  private @Nullable Model model;
  private @Nullable CameraMount mount;
  private @Nullable String cameraName;
  private boolean orthographic;
  private double environmentRotation;
  private double aspect = 1;
  private @Nullable Viewpoint eye;
  private double eyeAspect;

  ActiveCamera(OrbitCamera camera) {
    this.camera = camera;
  }

  public void setOrthographic(boolean value) {
    orthographic = value;
  }

  /** Looks through the file's camera of that name, if it has one. */
  public void setCameraName(@Nullable String name) {
    cameraName = name;
    watch(model);
  }

  public void setEnvironmentRotation(double radians) {
    environmentRotation = radians;
  }

  /** Width over height. */
  public double aspect() {
    return eye == null ? aspect : eyeAspect;
  }

  /** Whether the view is the file's, which the controls do not move. */
  public boolean isMounted() {
    return mount != null;
  }

  /** The view as it is now. Outside AR and VR it is the same object every time. */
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
    return eye == null ? viewpoint : eye;
  }

  /** Hotspots and picks go by a device's view for as long as there is one. */
  void setEye(@Nullable Viewpoint view, double widthOverHeight) {
    eye = view;
    eyeAspect = widthOverHeight;
  }

  /** What {@link #aim} writes to. */
  Viewpoint viewpoint() {
    return viewpoint;
  }

  void setAspect(double widthOverHeight) {
    aspect = widthOverHeight;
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
