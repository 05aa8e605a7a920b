package dev.vitrine.trace.light;

import dev.vitrine.material.Parameters;
import dev.vitrine.render.ibl.Sky;
import dev.vitrine.trace.scene.Lens;
import dev.vitrine.trace.scene.Shot;
import dev.vitrine.trace.scene.Stage;
import org.joml.Vector3dc;

/** A shot as trace/camera.glsl and trace/backdrop.glsl read it. */
final class ShotParameters {
  private ShotParameters() {}

  static void write(Shot shot, Parameters parameters) {
    writeCamera(shot, parameters);
    writeStage(shot.stage(), shot.lens().eye(), parameters);
  }

  private static void writeCamera(Shot shot, Parameters parameters) {
    Lens lens = shot.lens();
    boolean focused = lens.focusDistance() > 0;
    double halfHeightInPixels = shot.height() / 2.0;
    parameters.set("CameraPosition", lens.eye());
    parameters.set("CameraRight", lens.right());
    parameters.set("CameraUp", lens.up());
    parameters.set("CameraBack", lens.back());
    parameters.set("Perspective", lens.orthographic() ? 0 : 1);
    parameters.set("ApertureRadius", focused ? lens.apertureRadius() : 0);
    parameters.set("FocusDistance", focused ? lens.focusDistance() : 1);
    parameters.set("PixelSize", lens.halfHeight() / halfHeightInPixels);
    parameters.set("PictureMiddle", shot.width() / 2.0, halfHeightInPixels);
    parameters.set("Clipping", lens.near(), lens.far());
    parameters.set(
        "SkyPixelSize",
        lens.orthographic() ? Sky.ORTHOGRAPHIC_HALF_HEIGHT / halfHeightInPixels : 0);
  }

  private static void writeStage(Stage stage, Vector3dc eye, Parameters parameters) {
    double height = stage.skyHeight();
    double scale = height > 0 ? 1 / (Sky.DOME_IN_RADII * stage.modelRadius()) : 0;
    double aboveMiddle = eye.y() - stage.worldFloor() - height;
    parameters.set("Dome", eye.x() * scale, aboveMiddle * scale, eye.z() * scale, height * scale);
    parameters.set(
        "EnvironmentTurn", Math.cos(stage.environmentTurn()), Math.sin(stage.environmentTurn()));
    parameters.set("GroundHeight", stage.groundHeight());
    parameters.set("ShadowIntensity", stage.shadowIntensity());
    parameters.set("ModelRadius", stage.modelRadius());
    parameters.set("White", 1 / Math.max(stage.exposure(), 1e-9));
  }
}
