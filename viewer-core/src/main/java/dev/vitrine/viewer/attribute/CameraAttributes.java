package dev.vitrine.viewer.attribute;

import dev.vitrine.camera.Amounts;
import dev.vitrine.camera.Controls.PageSwipes;
import dev.vitrine.camera.OrbitCamera;
import dev.vitrine.camera.OrbitSettings;
import dev.vitrine.viewer.Turntable;
import dev.vitrine.viewer.Viewer;
import dev.vitrine.viewer.attribute.Attribute.Flag;
import dev.vitrine.viewer.attribute.Attribute.Numeric;
import dev.vitrine.viewer.attribute.Attribute.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the camera stands, and what moves it. */
final class CameraAttributes {
  static final List<Attribute> ALL =
      List.of(
          orbit("camera-orbit", OrbitSettings.Attribute.ORBIT),
          orbit("min-camera-orbit", OrbitSettings.Attribute.MIN_ORBIT),
          orbit("max-camera-orbit", OrbitSettings.Attribute.MAX_ORBIT),
          orbit("camera-target", OrbitSettings.Attribute.TARGET),
          orbit("field-of-view", OrbitSettings.Attribute.FIELD_OF_VIEW),
          orbit("min-field-of-view", OrbitSettings.Attribute.MIN_FIELD_OF_VIEW),
          orbit("max-field-of-view", OrbitSettings.Attribute.MAX_FIELD_OF_VIEW),
          new Flag("orthographic", (viewer, on) -> viewer.activeCamera().setOrthographic(on)),
          new Text("camera-name", (viewer, name) -> viewer.activeCamera().setCameraName(name)),
          new Flag("camera-controls", (viewer, on) -> viewer.controls().setEnabled(on)),
          new Text(
              "camera-mode", (viewer, mode) -> viewer.controls().setFlying("fly".equals(mode))),
          new Flag("disable-zoom", (viewer, on) -> viewer.controls().setZoomEnabled(!on)),
          new Flag("disable-pan", (viewer, on) -> viewer.controls().setPanEnabled(!on)),
          new Text("touch-action", CameraAttributes::setTouchAction),
          new Numeric(
              "orbit-sensitivity",
              1,
              (viewer, factor) -> viewer.controls().setOrbitSensitivity(factor)),
          new Numeric(
              "zoom-sensitivity",
              1,
              (viewer, factor) -> viewer.controls().setZoomSensitivity(factor)),
          new Numeric(
              "pan-sensitivity",
              1,
              (viewer, factor) -> viewer.controls().setPanSensitivity(factor)),
          new Numeric(
              "interpolation-decay",
              OrbitCamera.DEFAULT_DECAY_MILLISECONDS,
              (viewer, time) -> viewer.camera().setDecay(time)),
          new Flag("auto-rotate", (viewer, on) -> viewer.turntable().setEnabled(on)),
          new Numeric(
              "auto-rotate-delay",
              Turntable.DEFAULT_DELAY_MILLISECONDS,
              (viewer, delay) -> viewer.turntable().setDelay(delay)),
          new Text("rotation-per-second", CameraAttributes::setSpeed));

  private CameraAttributes() {}

  private static Attribute orbit(String name, OrbitSettings.Attribute setting) {
    return new Text(name, (viewer, text) -> viewer.setOrbitSetting(setting, text));
  }

  private static void setTouchAction(Viewer viewer, @Nullable String action) {
    PageSwipes sideways = "pan-x".equals(action) ? PageSwipes.SIDEWAYS : PageSwipes.NONE;
    viewer.controls().setPageSwipes("pan-y".equals(action) ? PageSwipes.UP_AND_DOWN : sideways);
  }

  private static void setSpeed(Viewer viewer, @Nullable String text) {
    double usual = Turntable.DEFAULT_RADIANS_PER_SECOND;
    viewer.turntable().setSpeed(Amounts.parse(text, 1)[0].resolve(usual, usual));
  }
}
