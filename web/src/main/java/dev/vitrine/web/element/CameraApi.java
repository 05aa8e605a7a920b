package dev.vitrine.web.element;

import dev.vitrine.camera.OrbitCamera;
import dev.vitrine.viewer.Viewer;
import dev.vitrine.web.io.Promises;
import org.joml.Vector3d;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;

/** The orbit camera, and the measures that it was fitted to. */
public final class CameraApi {
  private final Viewer viewer;

  CameraApi(Viewer viewer) {
    this.viewer = viewer;
  }

  @JSExport
  public JSObject orbit() {
    OrbitCamera camera = viewer.camera();
    return Js.with(
        Js.with(Js.with(Js.object(), "theta", camera.theta()), "phi", camera.phi()),
        "radius",
        camera.radius());
  }

  @JSExport
  public JSObject target() {
    return Js.vector(viewer.camera().target(new Vector3d()));
  }

  @JSExport
  public double fieldOfViewInDegrees() {
    return Math.toDegrees(viewer.camera().fieldOfView());
  }

  @JSExport
  public void jumpToGoal() {
    viewer.jumpCameraToGoal();
  }

  @JSExport
  public double turntable() {
    return viewer.camera().turntable();
  }

  @JSExport
  public void spin(double radians) {
    viewer.camera().spin(radians);
    viewer.invalidate();
  }

  @JSExport
  public JSObject updateFraming() {
    return Promises.toPromise(viewer.framer().update(), done -> null);
  }

  @JSExport
  public JSObject dimensions() {
    return Js.vector(viewer.camera().framing().size());
  }

  @JSExport
  public JSObject boundingBoxCenter() {
    return Js.vector(viewer.camera().framing().center());
  }
}
