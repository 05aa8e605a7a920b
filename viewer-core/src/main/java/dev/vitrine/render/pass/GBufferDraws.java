package dev.vitrine.render.pass;

import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PassDescriptor;
import dev.vitrine.gpu.RenderState;
import dev.vitrine.material.Directives;
import dev.vitrine.material.Effect;
import dev.vitrine.material.RenderLayer;
import dev.vitrine.material.SurfaceMaterial;
import dev.vitrine.render.batch.DrawList;
import dev.vitrine.render.batch.GpuScene;
import dev.vitrine.render.batch.Technique;
import dev.vitrine.render.batch.Variant;
import dev.vitrine.render.frame.DepthRange;
import dev.vitrine.render.frame.Frame;
import dev.vitrine.render.frame.FrameTargets;
import dev.vitrine.render.frame.PassContext;
import dev.vitrine.render.frame.View;
import java.util.List;
import org.joml.Matrix4d;

/**
 * Draws surfaces into the G-buffer. Either all that is solid, with the solid texels of blended
 * surfaces; or after that, in place of its normals, what can be seen through in front of it.
 */
final class GBufferDraws {
  private final Device device;
  private final GpuScene scene;
  private final boolean seeThrough;
  private final Technique technique;
  private final Matrix4d allSlices = new Matrix4d();

  GBufferDraws(PassContext context, boolean seeThrough) {
    this.device = context.gpu().device();
    this.scene = context.scene();
    this.seeThrough = seeThrough;
    DrawList list = scene.drawList();
    Effect effect = context.gpu().builtIn("g-buffer");
    this.technique =
        context
            .binder()
            .technique(
                seeThrough ? list.seeThrough() : list.batches(),
                variant -> effect,
                Effect.DEFAULT_PASS,
                new Directives().enable("SEE_THROUGH", seeThrough),
                context.camera(),
                this::statesOf);
  }

  void draw(Frame frame) {
    View view = frame.view();
    DepthRange range = frame.depthRange();
    view.viewpoint()
        .viewProjection(
            view.window(), scene.origin(), range.nearest(), range.farthest(), allSlices);
    FrameTargets.GBuffer buffer = frame.targets().gBuffer();
    device.beginPass(seeThrough ? buffer.keepingDepth() : buffer.clearing());
    if (!seeThrough) {
      technique.drawVisible(device, scene.solid(), allSlices, scene.origin());
    }
    technique.drawVisible(device, scene.drawList().seeThrough(), allSlices, scene.origin());
    device.endPass(PassDescriptor.Store.ALL);
  }

  private List<RenderState> statesOf(Variant variant) {
    boolean glass = variant.directives().has(SurfaceMaterial.TRANSMISSION);
    return variant.isSurface() && (seeThrough || !glass)
        ? List.of(RenderLayer.OPAQUE.state().withCull(variant.state().rasterizer().cull()))
        : List.of();
  }
}
