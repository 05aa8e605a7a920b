package dev.vitrine.render.pass;

import dev.vitrine.gpu.Sampler;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.material.Parameters;
import dev.vitrine.render.batch.GpuScene;
import dev.vitrine.render.frame.Attachment;
import dev.vitrine.render.frame.Frame;
import dev.vitrine.render.frame.FrameTargets;
import dev.vitrine.render.frame.Pass;
import dev.vitrine.render.frame.PassContext;
import dev.vitrine.render.settings.DebugView;
import dev.vitrine.render.settings.RenderSettings;
import dev.vitrine.scene.ViewWindow;
import dev.vitrine.scene.Viewpoint;
import java.util.Set;
import org.joml.Matrix4d;

/**
 * Finds the depth and the normals of the nearest solid surface at each texel, for all slices of a
 * view at once, and fills lens.glsl.
 */
final class GBufferPass implements Pass {
  static final Kind KIND =
      new Kind(
          (scene, settings) ->
              AmbientOcclusionPass.isNeeded(scene, settings)
                  || EdgeDetectionPass.isNeeded(scene, settings),
          Set.of(),
          Set.of(Attachment.G_BUFFER),
          GBufferPass::new);

  private final GpuScene scene;
  private final ParameterScope camera;
  private final GBufferDraws draws;
  private final Matrix4d toView = new Matrix4d();

  private GBufferPass(PassContext context) {
    this.scene = context.scene();
    this.camera = context.camera();
    this.draws = new GBufferDraws(context, false);
  }

  /** Only an effect knows where it puts a surface, and a debug view's pixels are data. */
  static boolean isPossible(GpuScene scene, RenderSettings settings) {
    return scene.effect() == null
        && settings.debugView() == DebugView.NONE
        && !scene.drawList().batches().isEmpty();
  }

  @Override
  public void draw(Frame frame) {
    if (frame.isFarthestSlice()) {
      FrameTargets.GBuffer buffer = frame.targets().gBuffer();
      describeLens(frame, camera.parameters());
      camera.setTexture("GBufferDepth", buffer.depth(), Sampler.EXACT);
      camera.setTexture("GBufferNormals", buffer.normals(), Sampler.EXACT);
      draws.draw(frame);
    }
  }

  private void describeLens(Frame frame, Parameters values) {
    Viewpoint viewpoint = frame.view().viewpoint();
    ViewWindow window = frame.view().window();
    double scale = viewpoint.halfHeight();
    double near = frame.depthRange().nearest();
    double far = frame.depthRange().farthest();
    int height = frame.targets().format().height();
    values.set("ToView", viewpoint.mulView(scene.origin(), toView.identity()));
    values.set(
        "Window",
        scale * window.left(),
        scale * window.bottom(),
        scale * (window.right() - window.left()),
        scale * window.height());
    values.set("FrameSize", frame.targets().format().width(), height);
    values.set(
        "DepthCoding",
        near,
        viewpoint.isOrthographic() ? far - near : Math.log(far / near) / Math.log(2));
    values.set("PixelRatio", frame.view().pixelRatio() * height / frame.view().viewport().height());
    values.set("ModelRadius", scene.drawList().bounds().radius());
  }
}
