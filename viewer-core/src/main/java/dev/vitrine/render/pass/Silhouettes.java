package dev.vitrine.render.pass;

import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.RenderState;
import dev.vitrine.gpu.Resource;
import dev.vitrine.material.Directives;
import dev.vitrine.material.Effect;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.render.batch.Batch;
import dev.vitrine.render.batch.Technique;
import dev.vitrine.render.frame.PassContext;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4dc;

/** Draws the batches that cast shadows, as something other than the camera sees them. */
final class Silhouettes implements Resource {
  private final Device device;
  private final ParameterScope view;
  private final List<Batch> casters;
  private final Technique technique;

  Silhouettes(PassContext context, List<Batch> batches, RenderState state) {
    this.device = context.gpu().device();
    this.view = context.gpu().newScope();
    this.casters = new ArrayList<>(batches);
    casters.removeIf(
        batch -> !batch.castsShadow() || !batch.material().effect().hasPass(Effect.SHADOW_PASS));
    this.technique =
        context
            .binder()
            .technique(
                casters, Effect.SHADOW_PASS, new Directives(), view, variant -> List.of(state));
  }

  void draw(Matrix4dc viewProjection) {
    view.parameters().set("ViewProjection", viewProjection);
    technique.drawAll(device, casters);
  }

  @Override
  public void dispose() {
    view.dispose();
  }
}
