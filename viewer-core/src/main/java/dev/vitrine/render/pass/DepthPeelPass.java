package dev.vitrine.render.pass;

import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PassDescriptor;
import dev.vitrine.material.Directives;
import dev.vitrine.render.batch.GpuScene;
import dev.vitrine.render.batch.Technique;
import dev.vitrine.render.frame.Attachment;
import dev.vitrine.render.frame.Frame;
import dev.vitrine.render.frame.FrameTargets;
import dev.vitrine.render.frame.Pass;
import dev.vitrine.render.frame.PassContext;
import java.util.List;
import java.util.Set;

/** Finds the depths of the nearest see-through surfaces at each pixel, one layer at a time. */
final class DepthPeelPass implements Pass {
  static final Kind KIND =
      new Kind(
          (scene, settings) -> scene.peeledLayers() > 0,
          Set.of(),
          Set.of(Attachment.LAYER_DEPTHS),
          DepthPeelPass::new);

  private final Device device;
  private final GpuScene scene;
  private final LayerBounds bounds;
  private final Technique depthOnly;

  private DepthPeelPass(PassContext context) {
    this.device = context.gpu().device();
    this.scene = context.scene();
    this.bounds = new LayerBounds(context);
    this.depthOnly =
        context
            .binder()
            .technique(
                scene.drawList().seeThrough(),
                "Peel",
                new Directives(),
                context.camera(),
                variant -> List.of(variant.state().depthOnly()));
  }

  @Override
  public void draw(Frame frame) {
    List<FrameTargets.Image> depths = frame.targets().layerDepths();
    for (int layer = 0; layer < depths.size(); layer++) {
      bounds.select(depths, layer);
      device.beginPass(depths.get(layer).clearing());
      depthOnly.drawVisible(
          device, scene.drawList().seeThrough(), frame.viewProjection(), scene.origin());
      device.endPass(PassDescriptor.Store.ALL);
    }
  }

  @Override
  public void dispose() {
    bounds.dispose();
  }
}
