package dev.vitrine.render.pass;

import dev.vitrine.gpu.Sampler;
import dev.vitrine.material.Binding;
import dev.vitrine.material.Directives;
import dev.vitrine.material.Effect;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.render.batch.GpuScene;
import dev.vitrine.render.device.RenderDevice;
import dev.vitrine.render.frame.Attachment;
import dev.vitrine.render.frame.Frame;
import dev.vitrine.render.frame.FrameTargets.Image;
import dev.vitrine.render.frame.Pass;
import dev.vitrine.render.frame.PassContext;
import dev.vitrine.render.settings.RenderSettings;
import java.util.Set;

/** Finds how much of the environment each surface of the G-buffer sees, for shading to read. */
final class AmbientOcclusionPass implements Pass {
  static final Kind KIND =
      new Kind(
          AmbientOcclusionPass::isNeeded,
          Set.of(Attachment.G_BUFFER),
          Set.of(Attachment.OCCLUSION),
          AmbientOcclusionPass::new);

  private static final String EFFECT = "ambient-occlusion";

  private final RenderDevice gpu;
  private final ParameterScope camera;
  private final ParameterScope blurScope;
  private final Binding gather;
  private final Binding blur;

  private AmbientOcclusionPass(PassContext context) {
    this.gpu = context.gpu();
    this.camera = context.camera();
    this.blurScope = gpu.newScope();
    this.gather = context.bind(EFFECT, Effect.DEFAULT_PASS, new Directives(), camera);
    this.blur = context.bind(EFFECT, "Blur", new Directives(), blurScope, camera);
  }

  static boolean isNeeded(GpuScene scene, RenderSettings settings) {
    return settings.ambientOcclusion() && GBufferPass.isPossible(scene, settings);
  }

  @Override
  public void draw(Frame frame) {
    if (frame.isFarthestSlice()) {
      Image map = frame.targets().occlusion();
      Image halfBlurred = frame.targets().halfBlurredOcclusion();
      gpu.fill(map.clearing(), gather);
      blurInto(halfBlurred, map, 1, 0);
      blurInto(map, halfBlurred, 0, 1);
      camera.setTexture("AmbientOcclusion", map.texture(), Sampler.EXACT);
    }
  }

  @Override
  public void dispose() {
    blurScope.dispose();
  }

  private void blurInto(Image image, Image source, double stepX, double stepY) {
    blurScope.setTexture("Unblurred", source.texture(), Sampler.EXACT);
    blurScope.parameters().set("Axis", stepX, stepY);
    gpu.fill(image.clearing(), blur);
  }
}
