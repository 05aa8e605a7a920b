package dev.vitrine.render.pass;

import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.RenderState;
import dev.vitrine.gpu.Resource;
import dev.vitrine.material.Directives;
import dev.vitrine.material.Effect;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.render.batch.Batch;
import dev.vitrine.render.batch.GpuScene;
import dev.vitrine.render.batch.Technique;
import dev.vitrine.render.frame.PassContext;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4dc;

/** Draws the batches that cast shadows, as something other than the camera sees them. */
final class Silhouettes implements Resource {
  private final Device device;
  private final ParameterScope view;
  private final GpuScene scene;
  private final List<Batch> seeThrough;
  private final List<Batch> casters = new ArrayList<>();
  private final Technique technique;

  Silhouettes(PassContext context, boolean withSeeThrough, RenderState state) {
    this.device = context.gpu().device();
    this.view = context.gpu().newScope();
    this.scene = context.scene();
    this.seeThrough = withSeeThrough ? scene.drawList().seeThrough() : List.of();
    chooseAmong(scene.drawList().solid());
    this.technique =
        context
            .binder()
            .technique(
                casters, Effect.SHADOW_PASS, new Directives(), view, variant -> List.of(state));
  }

  void draw(Matrix4dc viewProjection) {
    view.parameters().set("ViewProjection", viewProjection);
    chooseAmong(scene.solid());
    technique.drawVisible(device, casters, viewProjection, scene.origin());
  }

  @Override
  public void dispose() {
    view.dispose();
  }

  private void chooseAmong(List<Batch> solid) {
    casters.clear();
    addCasters(solid);
    addCasters(seeThrough);
  }

  private void addCasters(List<Batch> batches) {
    for (int i = 0; i < batches.size(); i++) {
      Batch batch = batches.get(i);
      if (batch.castsShadow() && batch.material().effect().hasPass(Effect.SHADOW_PASS)) {
        casters.add(batch);
      }
    }
  }
}
