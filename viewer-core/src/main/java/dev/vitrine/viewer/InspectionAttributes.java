package dev.vitrine.viewer;

import dev.vitrine.camera.Amount;
import dev.vitrine.camera.Amounts;
import dev.vitrine.render.settings.DebugView;
import dev.vitrine.render.settings.Guide;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import org.jspecify.annotations.Nullable;

/** The attributes that choose another way to look at a model. */
final class InspectionAttributes {
  private InspectionAttributes() {}

  static void apply(Viewer viewer, String name, @Nullable String value) {
    ActiveCamera activeCamera = viewer.activeCamera();
    switch (name) {
      case "orthographic" -> activeCamera.orthographic = value != null;
      case "camera-mode" -> viewer.controls().setFlying("fly".equals(value));
      case "reduced-motion" -> viewer.reducedMotion = value != null;
      case "environment-rotation" -> activeCamera.environmentRotation = Amounts.number(value, 0);
      case "camera-name" -> {
        activeCamera.cameraName = value;
        viewer.withModel(loaded -> activeCamera.watch(loaded.model()));
      }
      case "scene-name" -> {
        viewer.modelSettings.scene = value;
        viewer.placeModel();
      }
      case "debug-view" -> viewer.renderSettings.setDebugView(DebugView.named(value));
      case "show-grid" -> viewer.renderSettings.setGuide(Guide.GRID, value != null);
      case "show-axes" -> viewer.renderSettings.setGuide(Guide.AXES, value != null);
      case "show-bounds" -> viewer.renderSettings.setGuide(Guide.BOUNDS, value != null);
      case "show-skeleton" -> viewer.renderSettings.setGuide(Guide.SKELETON, value != null);
      case "section-plane" -> {
        viewer.renderSettings.setSection(plane(value));
        // The shadows must be cast again.
        viewer.withModel(loaded -> loaded.model().scene().markMoved());
      }
      default -> {}
    }
  }

  private static @Nullable Vector4dc plane(@Nullable String text) {
    Amount[] parts = Amounts.parse(text, 4);
    Vector3d normal = new Vector3d(parts[0].absolute(), parts[1].absolute(), parts[2].absolute());
    return normal.length() > 0 ? new Vector4d(normal.normalize(), -parts[3].absolute()) : null;
  }
}
