package dev.vitrine.viewer;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.Rect;
import dev.vitrine.gpu.Texture;
import dev.vitrine.material.Material;
import dev.vitrine.part.Message;
import dev.vitrine.render.Renderer;
import dev.vitrine.render.settings.RenderSettings;
import dev.vitrine.render.texture.ModelTextures;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.Viewpoint;
import dev.vitrine.snapshot.SceneSender;
import java.util.List;
import org.joml.Vector3dc;

/** Describes a viewer to the path tracer, whose {@code SentView} reads it. */
final class TraceRequests {
  private TraceRequests() {}

  /** The view that was drawn last, and counts by which a change to the scene can be told. */
  static Message view(Viewer viewer, Model model, Renderer renderer) {
    RenderSettings settings = viewer.renderSettings();
    Viewpoint viewpoint = renderer.view().viewpoint();
    Rect area = renderer.view().viewport();
    int looks = renderer.materials().textures().revision();
    for (Material material : model.drawnMaterials()) {
      looks += material.parameters().revision();
    }
    Message view =
        new Message()
            .with("model", viewer.modelsShown())
            .with("pose", model.scene().placementRevision())
            .with("looks", looks)
            .with("width", area.width())
            .with("height", area.height())
            .with("orthographic", viewpoint.isOrthographic() ? 1 : 0)
            .with("halfHeight", viewpoint.halfHeight())
            .with("near", viewpoint.near())
            .with("far", viewpoint.far())
            .with("target", viewpoint.focus())
            .with("environmentTurn", settings.environmentTurn())
            .with("modelRadius", settings.modelRadius())
            .with("groundHeight", settings.groundHeight())
            .with("shadowIntensity", settings.shadowOnWall() ? 0 : settings.groundShadowIntensity())
            .with("skyHeight", settings.skyHeight())
            .with("exposure", settings.exposure())
            .with("toneMapping", settings.toneMapping().ordinal())
            .with("debugView", settings.debugView().ordinal())
            .with("effects", settings.effects().isEmpty() ? 0 : 1)
            .with("splats", model.scene().splats().size())
            .with("section", settings.section() == null ? 0 : 1)
            .with("environment", requireNonNull(settings.environment()))
            .with("panorama", viewer.lighting().picture())
            .with("albedoTable", renderer.albedoTable());
    addVector(view, "eye", viewpoint.position());
    addVector(view, "right", viewpoint.right());
    addVector(view, "up", viewpoint.up());
    addVector(view, "back", viewpoint.back());
    Texture sky = settings.sky();
    return sky == null ? view : view.with("sky", sky);
  }

  /** Each with a loan of its textures, by the names of its maps. */
  static List<Message> materials(Model model, ModelTextures textures) {
    List<Message> materials = SceneSender.materials(model);
    for (int index = 0; index < materials.size(); index++) {
      Message described = materials.get(index);
      Material material = model.materials().get(index).material();
      material.images().forEach((name, use) -> described.with(name, textures.get(use)));
    }
    return materials;
  }

  private static void addVector(Message view, String key, Vector3dc vector) {
    view.with(key, vector.x(), vector.y(), vector.z());
  }
}
