package dev.vitrine.viewer.attribute;

import dev.vitrine.camera.Amount;
import dev.vitrine.camera.Amounts;
import dev.vitrine.render.settings.DebugView;
import dev.vitrine.render.settings.Guide;
import dev.vitrine.render.settings.RenderSettings;
import dev.vitrine.viewer.Viewer;
import dev.vitrine.viewer.attribute.Attribute.Flag;
import dev.vitrine.viewer.attribute.Attribute.Text;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;

/** Other ways to look at a model. */
final class InspectionAttributes {
  static final List<Attribute> ALL =
      List.of(
          new Text(
              "debug-view",
              (viewer, name) -> viewer.renderSettings().setDebugView(DebugView.named(name))),
          new Text("section-plane", InspectionAttributes::setSection),
          Flag.deferred("show-edges", "screen-space", RenderSettings::setEdges),
          guide("show-grid", Guide.GRID),
          guide("show-axes", Guide.AXES),
          guide("show-bounds", Guide.BOUNDS),
          guide("show-skeleton", Guide.SKELETON));

  private InspectionAttributes() {}

  private static Attribute guide(String name, Guide guide) {
    return new Flag(name, (viewer, on) -> viewer.renderSettings().setGuide(guide, on));
  }

  private static void setSection(Viewer viewer, @Nullable String text) {
    Amount[] parts = Amounts.parse(text, 4);
    Vector3d normal = new Vector3d(parts[0].absolute(), parts[1].absolute(), parts[2].absolute());
    viewer
        .renderSettings()
        .setSection(
            normal.length() > 0 ? new Vector4d(normal.normalize(), -parts[3].absolute()) : null);
    // The shadows must be cast again.
    viewer.withModel(loaded -> loaded.model().scene().markMoved());
  }
}
