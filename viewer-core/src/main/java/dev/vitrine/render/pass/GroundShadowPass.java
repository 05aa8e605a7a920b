package dev.vitrine.render.pass;

import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PassDescriptor;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.RenderState;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Texture;
import dev.vitrine.material.Binding;
import dev.vitrine.material.Directives;
import dev.vitrine.material.Effect;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.material.RenderLayer;
import dev.vitrine.render.batch.DrawList;
import dev.vitrine.render.batch.GpuScene;
import dev.vitrine.render.device.RenderDevice;
import dev.vitrine.render.frame.Attachment;
import dev.vitrine.render.frame.DepthRange;
import dev.vitrine.render.frame.Frame;
import dev.vitrine.render.frame.FrameTargets;
import dev.vitrine.render.frame.Pass;
import dev.vitrine.render.frame.PassContext;
import dev.vitrine.render.settings.RenderSettings;
import dev.vitrine.scene.Box;
import java.util.List;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The soft shadow of a model on the ground under it. The model is drawn from below in four bands of
 * height, and each band is blurred the more the higher it is, so the shadow is sharp at the
 * contact. For a model that hangs, the wall behind it is the ground.
 */
final class GroundShadowPass implements Pass {
  static final Kind KIND =
      new Kind(
          (scene, settings) -> settings.groundShadowIntensity() > 0,
          Set.of(),
          Set.of(Attachment.SCENE),
          GroundShadowPass::new);

  /** How far the ground reaches past the model, as a share of the model's radius. */
  private static final double MARGIN = 0.55;

  private static final int SIZE = 256;

  /** For each band, at full softness, as a share of the model's radius. */
  private static final double[] SPREADS = {0.012, 0.04, 0.1, 0.2};

  private static final double HARDEST = 0.08;

  /** Keeps the ground from fighting with a floor of the model's own. */
  private static final double CLEARANCE = 0.002;

  private static final RenderState CASTING =
      new RenderState(
          RenderState.Rasterizer.CULL_NONE, RenderState.Blend.BRIGHTEST, RenderState.Depth.NONE);

  private static final Surface FLOOR = new Surface(new Vector3d(0, 1, 0), new Vector3d(0, 0, 1));
  private static final Surface WALL = new Surface(new Vector3d(0, 0, 1), new Vector3d(0, -1, 0));

  private final RenderDevice gpu;
  private final GpuScene scene;
  private final RenderSettings settings;
  private final Silhouettes casters;
  private final ParameterScope blurScope;
  private final ParameterScope groundScope;
  private final Binding blur;
  private final Binding ground;
  private final FrameTargets.Image silhouette;
  private final FrameTargets.Image halfBlurred;
  private final Box square = new Box();
  private final Matrix4d fromBelow = new Matrix4d();
  private final Vector3d center = new Vector3d();
  private final Vector3d size = new Vector3d();
  private double castHeight;
  private double castSoftness;

  /** The shadow's square faces {@code up}, and its sides run along X and {@code along}. */
  private record Surface(Vector3dc up, Vector3dc along) {}

  private GroundShadowPass(PassContext context) {
    this.gpu = context.gpu();
    this.scene = context.scene();
    this.settings = context.settings();
    this.casters = new Silhouettes(context, true, CASTING);
    this.blurScope = gpu.newScope();
    this.groundScope = gpu.newScope();
    this.blur = context.bind("ground", "Blur", new Directives(), blurScope);
    this.ground =
        context.bind(
            "ground", Effect.DEFAULT_PASS, new Directives(), groundScope, context.camera());
    Texture.Descriptor storage =
        Texture.Descriptor.flat(PixelFormat.RGBA8, SIZE, SIZE).withAllLevels();
    this.silhouette = FrameTargets.Image.create(gpu.device(), storage);
    this.halfBlurred = FrameTargets.Image.create(gpu.device(), storage);
    groundScope.setTexture("Silhouette", silhouette.texture(), Sampler.BILINEAR_CLAMP);
  }

  @Override
  public void update(boolean moved) {
    double height = settings.shadowOnWall() ? settings.wallDepth() : settings.groundHeight();
    if (moved || castHeight != height || castSoftness != settings.groundShadowSoftness()) {
      castHeight = height;
      castSoftness = settings.groundShadowSoftness();
      cast(scene.drawList(), scene.origin(), castHeight, castSoftness);
    }
  }

  @Override
  public void addBounds(DepthRange range) {
    range.add(square);
  }

  @Override
  public void draw(Frame frame) {
    groundScope.parameters().set("Intensity", settings.groundShadowIntensity());
    gpu.drawSquare(ground, RenderLayer.ALPHA);
  }

  @Override
  public void dispose() {
    List.of(silhouette, halfBlurred, casters, blurScope, groundScope).forEach(Resource::dispose);
  }

  private void cast(DrawList list, Vector3dc origin, double groundHeight, double softness) {
    double radius = list.bounds().radius();
    list.bounds().center(center).sub(origin);
    list.bounds().size(size);
    Surface surface = settings.shadowOnWall() ? WALL : FLOOR;
    Vector3dc up = surface.up();
    Vector3dc along = surface.along();
    center.fma(groundHeight - origin.dot(up) - center.dot(up) - CLEARANCE * radius, up);
    double half = Math.max(size.x, Math.abs(size.dot(along))) / 2 + MARGIN * radius;
    fromBelow
        .zero()
        .m00(1 / half)
        .m11(along.y() / half)
        .m21(along.z() / half)
        .m12(up.y() / radius)
        .m22(up.z() / radius)
        .m32(-1)
        .m33(1)
        .translate(-center.x, -center.y, -center.z);
    groundScope.parameters().set("Square", center.x, center.y, center.z, half);
    groundScope.parameters().set("Along", along);
    center.add(origin);
    square.clear();
    square.add(center.x - half, center.y - half * along.y(), center.z - half * along.z());
    square.add(center.x + half, center.y + half * along.y(), center.z + half * along.z());

    Device device = gpu.device();
    device.beginPass(silhouette.clearing());
    casters.draw(fromBelow);
    device.endPass(PassDescriptor.Store.ALL);
    double texels = radius * (HARDEST + (1 - HARDEST) * softness) * SIZE / (2 * half);
    blurScope
        .parameters()
        .set(
            "Spreads",
            SPREADS[0] * texels,
            SPREADS[1] * texels,
            SPREADS[2] * texels,
            SPREADS[3] * texels);
    blurInto(halfBlurred, silhouette.texture(), 1.0 / SIZE, 0);
    blurInto(silhouette, halfBlurred.texture(), 0, 1.0 / SIZE);
  }

  private void blurInto(FrameTargets.Image image, Texture source, double stepX, double stepY) {
    source.generateMipmaps();
    blurScope.setTexture("Silhouette", source, Sampler.TRILINEAR_CLAMP);
    blurScope.parameters().set("Texel", stepX, stepY);
    gpu.fill(image.clearing(), blur);
  }
}
