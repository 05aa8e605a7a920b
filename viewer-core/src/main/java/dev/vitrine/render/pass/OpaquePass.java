package dev.vitrine.render.pass;

import dev.vitrine.gpu.Device;
import dev.vitrine.material.Directives;
import dev.vitrine.material.Effect;
import dev.vitrine.render.batch.Batch;
import dev.vitrine.render.batch.GpuScene;
import dev.vitrine.render.batch.Technique;
import dev.vitrine.render.frame.Attachment;
import dev.vitrine.render.frame.Frame;
import dev.vitrine.render.frame.Pass;
import dev.vitrine.render.frame.PassContext;
import java.util.List;
import java.util.Set;

/** Draws what hides everything behind it. */
final class OpaquePass implements Pass {
  static final Kind KIND =
      new Kind(
          (scene, settings) -> true,
          Set.of(Attachment.SHADOW_MAP, Attachment.OCCLUSION),
          Set.of(Attachment.SCENE),
          OpaquePass::new);

  private final Device device;
  private final GpuScene scene;
  private final Technique shading;

  private OpaquePass(PassContext context) {
    this.device = context.gpu().device();
    this.scene = context.scene();
    this.shading =
        context
            .binder()
            .technique(
                scene.drawList().solid(),
                Effect.DEFAULT_PASS,
                new Directives(),
                context.camera(),
                variant -> List.of(variant.state()));
  }

  @Override
  public void draw(Frame frame) {
    shading.drawVisible(device, scene.solid(), frame.viewProjection(), scene.origin());
  }

  @Override
  public int drawCalls() {
    int calls = 0;
    for (Batch batch : scene.solid()) {
      calls += batch.calls();
    }
    return calls;
  }
}
