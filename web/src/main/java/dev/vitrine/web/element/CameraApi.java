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

  /** The narrowest and the widest. */
  @JSExport
  public JSObject fieldOfViewLimitsInDegrees() {
    OrbitCamera camera = viewer.camera();
    return Js.numbers(
        new double[] {
          Math.toDegrees(camera.minFieldOfView()), Math.toDegrees(camera.maxFieldOfView())
        });
  }

  @JSExport
  public double idealAspect() {
    return viewer.camera().framing().idealAspect();
  }

  @JSExport
  public void frameAsModelViewer() {
    viewer.framer().frameAsModelViewer();
  }

  /** Unlike the three methods below, this does not count as a person's doing. */
  @JSExport
  public void turn(double radians) {
    viewer.camera().orbit(radians, 0);
    viewer.invalidate();
  }

  @JSExport
  public void zoom(double amount) {
    viewer.camera().zoom(amount);
    viewer.handled();
  }

  @JSExport
  public void aimAt(double x, double y, double z) {
    viewer.camera().aimAt(new Vector3d(x, y, z));
    viewer.handled();
  }

  @JSExport
  public void pivotAt(double x, double y, double z) {
    viewer.camera().pivotAt(new Vector3d(x, y, z));
    viewer.handled();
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
