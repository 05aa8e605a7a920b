package dev.vitrine.viewer;

import dev.vitrine.camera.Amount;
import dev.vitrine.camera.Amounts;
import dev.vitrine.render.DebugView;
import dev.vitrine.render.Guide;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import org.jspecify.annotations.Nullable;

/** The attributes that choose another way to look at a model. */
final class InspectionAttributes {
  private InspectionAttributes() {}

  static void apply(Viewer viewer, String name, @Nullable String value) {
    Sight sight = viewer.sight();
    switch (name) {
      case "orthographic" -> sight.orthographic = value != null;
      case "camera-mode" -> viewer.controls().setFlying("fly".equals(value));
      case "reduced-motion" -> viewer.reducedMotion = value != null;
      case "environment-rotation" -> sight.environmentRotation = Amounts.number(value, 0);
      case "camera-name" -> {
        sight.cameraName = value;
        viewer.withExhibit(exhibit -> sight.watch(exhibit.model()));
      }
      case "scene-name" -> {
        viewer.presentation.scene = value;
        viewer.placeModel();
      }
      case "debug-view" -> viewer.look.setDebugView(DebugView.named(value));
      case "show-grid" -> viewer.look.setGuide(Guide.GRID, value != null);
      case "show-axes" -> viewer.look.setGuide(Guide.AXES, value != null);
      case "show-bounds" -> viewer.look.setGuide(Guide.BOUNDS, value != null);
      case "show-skeleton" -> viewer.look.setGuide(Guide.SKELETON, value != null);
      case "section-plane" -> {
        viewer.look.setSection(plane(value));
        // The shadows must be cast again.
        viewer.withExhibit(exhibit -> exhibit.model().scene().markMoved());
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
