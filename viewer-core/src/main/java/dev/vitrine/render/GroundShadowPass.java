package dev.vitrine.render;

import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Program;
import dev.vitrine.gpu.RenderState;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Target;
import dev.vitrine.gpu.Texture;
import dev.vitrine.material.Binding;
import dev.vitrine.material.Directives;
import dev.vitrine.material.Effect;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.material.Parameters;
import dev.vitrine.material.RenderLayer;
import dev.vitrine.render.device.RenderDevice;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The soft shadow of a model on the ground under it. The model is drawn from below in four bands of
 * height, and each band is blurred the more the higher it is, so the shadow is sharp at the
 * contact.
 */
final class GroundShadowPass implements Resource {
  /** How far the ground reaches past the model, as a share of the model's radius. */
  static final double MARGIN = 0.55;

  private static final int SIZE = 256;

  /** For each band, at full softness, as a share of the model's radius. */
  private static final double[] SPREADS = {0.012, 0.04, 0.1, 0.2};

  private static final double HARDEST = 0.08;

  /** Keeps the ground from fighting with a floor of the model's own. */
  private static final double CLEARANCE = 0.002;

  private static final RenderState CASTING =
      new RenderState(
          RenderState.Rasterizer.CULL_NONE, RenderState.Blend.BRIGHTEST, RenderState.Depth.NONE);

  private final RenderDevice gpu;
  private final Parameters casting;
  private final ParameterScope blurScope;
  private final ParameterScope groundScope;
  private final Binding blur;
  private final Binding ground;
  private final Texture silhouette;
  private final Texture halfBlurred;
  private final Target silhouetteTarget;
  private final Target halfBlurredTarget;
  private final Matrix4d fromBelow = new Matrix4d();
  private final Vector3d center = new Vector3d();
  private final Vector3d size = new Vector3d();

  GroundShadowPass(RenderDevice gpu, BatchBinder.Scopes scopes) {
    Device device = gpu.device();
    this.gpu = gpu;
    this.casting = scopes.casting().parameters();
    this.blurScope = gpu.newScope();
    this.groundScope = gpu.newScope();
    this.blur = gpu.bindBuiltIn("ground", "Blur", new Directives(), blurScope);
    this.ground =
        gpu.bindBuiltIn(
            "ground", Effect.DEFAULT_PASS, new Directives(), groundScope, scopes.frame());
    Texture.Descriptor storage =
        Texture.Descriptor.flat(PixelFormat.RGBA8, SIZE, SIZE).withAllLevels();
    this.silhouette = device.createTexture(storage);
    this.halfBlurred = device.createTexture(storage);
    this.silhouetteTarget = device.createTarget(new Target.Attached(silhouette, 0, 0));
    this.halfBlurredTarget = device.createTarget(new Target.Attached(halfBlurred, 0, 0));
    groundScope.setTexture("Silhouette", silhouette, Sampler.BILINEAR_CLAMP);
  }

  List<Program> programs() {
    return List.of(blur.program(), ground.program());
  }

  /** Works the shadow out for the present pose. */
  void cast(DrawList list, Vector3dc origin, double groundHeight, double softness) {
    double radius = list.bounds().radius();
    list.bounds().center(center).sub(origin);
    list.bounds().size(size);
    center.y = groundHeight - origin.y() - CLEARANCE * radius;
    double half = Math.max(size.x, size.z) / 2 + MARGIN * radius;
    double height = 2 * radius;
    fromBelow
        .zero()
        .m00(1 / half)
        .m21(1 / half)
        .m12(2 / height)
        .m32(-1)
        .m33(1)
        .translate(-center.x, -center.y, -center.z);
    casting.set("ViewProjection", fromBelow);
    groundScope.parameters().set("Square", center.x, center.y, center.z, half);

    Device device = gpu.device();
    device.beginPass(silhouetteTarget);
    device.clear();
    ShadowPass.drawSilhouettes(device, list.batches(), CASTING);
    double texels = radius * (HARDEST + (1 - HARDEST) * softness) * SIZE / (2 * half);
    blurScope
        .parameters()
        .set(
            "Spreads",
            SPREADS[0] * texels,
            SPREADS[1] * texels,
            SPREADS[2] * texels,
            SPREADS[3] * texels);
    blurInto(halfBlurredTarget, silhouette, 1.0 / SIZE, 0);
    blurInto(silhouetteTarget, halfBlurred, 0, 1.0 / SIZE);
  }

  void draw(double intensity) {
    groundScope.parameters().set("Intensity", intensity);
    gpu.drawSquare(ground, RenderLayer.ALPHA);
  }

  private void blurInto(Target target, Texture source, double stepX, double stepY) {
    source.generateMipmaps();
    gpu.device().beginPass(target);
    blurScope.setTexture("Silhouette", source, Sampler.TRILINEAR_CLAMP);
    blurScope.parameters().set("Texel", stepX, stepY);
    gpu.drawScreen(blur, RenderLayer.FULL_SCREEN);
  }

  @Override
  public void dispose() {
    List.of(silhouetteTarget, halfBlurredTarget, silhouette, halfBlurred, blurScope, groundScope)
        .forEach(Resource::dispose);
  }
}
