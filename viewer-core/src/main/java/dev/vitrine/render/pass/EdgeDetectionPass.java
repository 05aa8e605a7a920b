package dev.vitrine.render.pass;

import dev.vitrine.gpu.PassDescriptor;
import dev.vitrine.gpu.RenderState;
import dev.vitrine.gpu.RenderState.Blend;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.material.Binding;
import dev.vitrine.material.Directives;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.material.RenderLayer;
import dev.vitrine.render.batch.GpuScene;
import dev.vitrine.render.device.RenderDevice;
import dev.vitrine.render.frame.Attachment;
import dev.vitrine.render.frame.Frame;
import dev.vitrine.render.frame.FrameTargets;
import dev.vitrine.render.frame.Pass;
import dev.vitrine.render.frame.PassContext;
import dev.vitrine.render.settings.RenderSettings;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Marks the creases and outlines in the G-buffer. It then draws what can be seen through into that
 * buffer and marks those too, so it must be the last pass to want the solid surfaces there.
 */
final class EdgeDetectionPass implements Pass {
  static final Kind KIND =
      new Kind(
          EdgeDetectionPass::isNeeded,
          Set.of(Attachment.G_BUFFER),
          Set.of(Attachment.EDGES),
          EdgeDetectionPass::new);

  private static final RenderLayer BLUE_AND_ALPHA =
      new RenderLayer(
          "SeeThroughEdges",
          0,
          new RenderState(
              RenderState.Rasterizer.CULL_NONE,
              new Blend(Blend.OPAQUE.color(), Blend.OPAQUE.alpha(), 0b1100),
              RenderState.Depth.NONE));

  private final RenderDevice gpu;
  private final ParameterScope camera;
  private final Binding detect;
  private final @Nullable GBufferDraws seeThrough;

  private EdgeDetectionPass(PassContext context) {
    this.gpu = context.gpu();
    this.camera = context.camera();
    this.detect = context.bind("edges", "Detect", new Directives(), camera);
    this.seeThrough =
        context.scene().drawList().seeThrough().isEmpty() ? null : new GBufferDraws(context, true);
  }

  static boolean isNeeded(GpuScene scene, RenderSettings settings) {
    return settings.showsEdges() && GBufferPass.isPossible(scene, settings);
  }

  @Override
  public void draw(Frame frame) {
    if (!frame.isFarthestSlice()) {
      return;
    }
    FrameTargets.Image map = frame.targets().edges();
    gpu.fill(map.clearing(), detect);
    if (seeThrough != null) {
      seeThrough.draw(frame);
      gpu.device().beginPass(map.keeping());
      gpu.drawScreen(detect, BLUE_AND_ALPHA);
      gpu.device().endPass(PassDescriptor.Store.ALL);
    }
    camera.setTexture("Edges", map.texture(), Sampler.EXACT);
  }
}
