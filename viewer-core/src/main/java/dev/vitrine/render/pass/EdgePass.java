package dev.vitrine.render.pass;

import dev.vitrine.material.Binding;
import dev.vitrine.material.Directives;
import dev.vitrine.material.Effect;
import dev.vitrine.material.RenderLayer;
import dev.vitrine.render.device.RenderDevice;
import dev.vitrine.render.frame.Attachment;
import dev.vitrine.render.frame.Frame;
import dev.vitrine.render.frame.Pass;
import dev.vitrine.render.frame.PassContext;
import java.util.Set;

/**
 * Draws the edges that were detected as lines. Those of solid surfaces come before all that can be
 * seen through, which then tints and refracts them.
 */
final class EdgePass implements Pass {
  static final Kind SOLID =
      new Kind(
          EdgeDetectionPass::isNeeded,
          Set.of(Attachment.EDGES),
          Set.of(Attachment.SCENE),
          context -> new EdgePass(context, false));

  static final Kind SEE_THROUGH =
      new Kind(
          (scene, settings) ->
              EdgeDetectionPass.isNeeded(scene, settings)
                  && !scene.drawList().seeThrough().isEmpty(),
          SOLID.reads(),
          SOLID.writes(),
          context -> new EdgePass(context, true));

  private final RenderDevice gpu;
  private final Binding lines;

  private EdgePass(PassContext context, boolean seeThrough) {
    this.gpu = context.gpu();
    Directives directives =
        new Directives().include(context.directives()).enable("SEE_THROUGH", seeThrough);
    this.lines = context.bind("edges", Effect.DEFAULT_PASS, directives, context.camera());
  }

  @Override
  public void draw(Frame frame) {
    if (frame.isNearestSlice()) {
      gpu.drawScreen(lines, RenderLayer.GUI);
    }
  }
}
