package dev.vitrine.render.pass;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Texture;
import dev.vitrine.material.Binding;
import dev.vitrine.material.Directives;
import dev.vitrine.material.Effect;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.material.RenderLayer;
import dev.vitrine.render.batch.GpuScene;
import dev.vitrine.render.device.RenderDevice;
import dev.vitrine.render.frame.Attachment;
import dev.vitrine.render.frame.Frame;
import dev.vitrine.render.frame.Pass;
import dev.vitrine.render.frame.PassContext;
import dev.vitrine.render.ibl.EnvironmentBaker;
import dev.vitrine.render.ibl.Sky;
import dev.vitrine.render.settings.RenderSettings;
import dev.vitrine.scene.ViewWindow;
import dev.vitrine.scene.Viewpoint;
import java.util.Set;
import org.joml.Vector3d;

/** Fills what the opaque pass left empty with the surroundings. */
final class SkyboxPass implements Pass {
  static final Kind KIND =
      new Kind(
          (scene, settings) -> settings.sky() != null,
          Set.of(),
          Set.of(Attachment.SCENE),
          SkyboxPass::new);

  private final RenderDevice gpu;
  private final GpuScene scene;
  private final RenderSettings settings;
  private final ParameterScope scope;
  private final Binding binding;
  private final Vector3d ray = new Vector3d();

  private SkyboxPass(PassContext context) {
    Texture sky = requireNonNull(context.settings().sky());
    boolean panorama = sky.descriptor().shape() == Texture.Shape.FLAT;
    Directives directives =
        new Directives().include(context.directives()).enable("PANORAMA", panorama);
    this.gpu = context.gpu();
    this.scene = context.scene();
    this.settings = context.settings();
    this.scope = gpu.newScope();
    this.binding = context.bind("skybox", Effect.DEFAULT_PASS, directives, scope, context.camera());
    scope.setTexture(
        "Sky", sky, panorama ? EnvironmentBaker.PANORAMA_SAMPLER : Sampler.BILINEAR_CLAMP);
  }

  @Override
  public void draw(Frame frame) {
    if (!frame.isFarthestSlice()) {
      return;
    }
    Viewpoint viewpoint = frame.view().viewpoint();
    ViewWindow window = frame.view().window();
    double unit =
        viewpoint.isOrthographic() ? Sky.ORTHOGRAPHIC_HALF_HEIGHT : viewpoint.halfHeight();
    ray.set(viewpoint.back())
        .negate()
        .fma(unit * (window.left() + window.right()) / 2, viewpoint.right())
        .fma(unit * (window.bottom() + window.top()) / 2, viewpoint.up());
    scope.parameters().set("RayForward", ray);
    scope
        .parameters()
        .set("RayRight", viewpoint.right().mul(unit * (window.right() - window.left()) / 2, ray));
    scope.parameters().set("RayUp", viewpoint.up().mul(unit * window.height() / 2, ray));
    placeDome(viewpoint);
    gpu.drawScreen(binding, RenderLayer.SKYBOX);
  }

  /** The dome stands round the model, and its floor is where Y is zero. */
  private void placeDome(Viewpoint viewpoint) {
    double height = settings.skyHeight();
    double scale = height > 0 ? 1 / (Sky.DOME_IN_RADII * settings.modelRadius()) : 0;
    viewpoint.position().sub(scene.center(), ray).mul(scale);
    scope
        .parameters()
        .set("Dome", ray.x, (viewpoint.position().y() - height) * scale, ray.z, height * scale);
  }

  @Override
  public void dispose() {
    scope.dispose();
  }
}
