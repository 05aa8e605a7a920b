package dev.vitrine.render.pass;

import dev.vitrine.asset.Light;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PassDescriptor;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Rect;
import dev.vitrine.gpu.RenderState;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Texture;
import dev.vitrine.render.batch.GpuScene;
import dev.vitrine.render.frame.Attachment;
import dev.vitrine.render.frame.DepthRange;
import dev.vitrine.render.frame.FrameTargets;
import dev.vitrine.render.frame.Pass;
import dev.vitrine.render.frame.PassContext;
import dev.vitrine.render.settings.RenderSettings;
import dev.vitrine.scene.LightSource;
import dev.vitrine.scene.ViewWindow;
import dev.vitrine.scene.Viewpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.joml.Matrix4d;

/**
 * Draws shadow maps for the first four directional and spot lights, as tiles of one depth texture.
 */
final class ShadowPass implements Pass {
  static final Kind KIND =
      new Kind(ShadowPass::isNeeded, Set.of(), Set.of(Attachment.SHADOW_MAP), ShadowPass::new);

  private static final int SIZE = 2048;
  private static final int MOST_TILES = 4;
  private static final double WIDEST_SPOT = Math.toRadians(160);
  private static final double STEP_IN_TEXELS = 2;
  private static final ViewWindow SQUARE = ViewWindow.centered(1);
  private static final Sampler COMPARING =
      new Sampler(
          Sampler.Filter.LINEAR,
          Sampler.Filter.LINEAR,
          null,
          Sampler.Wrap.CLAMP,
          Sampler.Wrap.CLAMP,
          true);
  private static final RenderState CASTING =
      new RenderState(
          new RenderState.Rasterizer(RenderState.Cull.NONE, 2, 1.5f),
          RenderState.Blend.OPAQUE,
          RenderState.Depth.WRITE);

  private final Device device;
  private final GpuScene scene;
  private final Silhouettes silhouettes;
  private final List<Integer> casters;
  private final List<Rect> tiles = new ArrayList<>();
  private final FrameTargets.Image depths;
  private final DepthRange range = new DepthRange();
  private final Viewpoint viewpoint = new Viewpoint();
  private final Matrix4d viewProjection = new Matrix4d();
  private final Matrix4d toTile = new Matrix4d();

  private ShadowPass(PassContext context) {
    this.device = context.gpu().device();
    this.scene = context.scene();
    this.silhouettes = new Silhouettes(context, false, CASTING);
    this.casters = casters(scene.lights().lights());
    this.depths =
        FrameTargets.Image.create(device, Texture.Descriptor.flat(PixelFormat.DEPTH24, SIZE, SIZE));
    int side = casters.size() > 1 ? SIZE / 2 : SIZE;
    for (int tile = 0; tile < casters.size(); tile++) {
      tiles.add(new Rect(tile % 2 * side, tile / 2 * side, side, side));
    }
    scene.scope().setTexture("ShadowMap", depths.texture(), COMPARING);
  }

  private static boolean isNeeded(GpuScene scene, RenderSettings settings) {
    List<LightSource> lights = scene.lights().lights();
    for (int i = 0; settings.lightShadows() && i < lights.size(); i++) {
      if (casts(lights.get(i))) {
        return true;
      }
    }
    return false;
  }

  private static boolean casts(LightSource light) {
    return light.kind() != Light.Kind.POINT;
  }

  /** The positions of the lights that get a tile. */
  private static List<Integer> casters(List<LightSource> lights) {
    List<Integer> casters = new ArrayList<>();
    for (int i = 0; i < lights.size() && casters.size() < MOST_TILES; i++) {
      if (casts(lights.get(i))) {
        casters.add(i);
      }
    }
    return casters;
  }

  @Override
  public void update(boolean moved) {
    if (!moved) {
      return;
    }
    device.beginPass(depths.clearing());
    for (int tile = 0; tile < tiles.size(); tile++) {
      Rect area = tiles.get(tile);
      double half = area.width() / 2.0;
      aim(scene.lights().lights().get(casters.get(tile)));
      toTile
          .translation((area.x() + half) / SIZE, (area.y() + half) / SIZE, 0.5)
          .scale(half / SIZE, half / SIZE, 0.5)
          .mul0(viewProjection)
          .get(scene.scope().parameters().edit("ShadowMatrices", 16 * MOST_TILES), 16 * tile);
      scene
          .lights()
          .setShadow(casters.get(tile), tile, STEP_IN_TEXELS * viewpoint.halfHeight() / half);
      device.setViewport(area);
      silhouettes.draw(viewProjection);
    }
    device.endPass(PassDescriptor.Store.ALL);
  }

  private void aim(LightSource light) {
    double radius = scene.drawList().bounds().radius() * scene.drawList().swell() * 1.02;
    viewpoint.setPose(light.transform().world());
    if (light.kind() == Light.Kind.DIRECTIONAL) {
      viewpoint.setPose(scene.center(), viewpoint.back(), viewpoint.up());
      viewpoint.setOrthographic(radius);
    } else {
      viewpoint.setPerspective(
          Math.min(2.05 * light.value(Light.Value.OUTER_CONE_ANGLE)[0], WIDEST_SPOT));
    }
    range.begin(viewpoint, SQUARE);
    range.addSphere(scene.center(), radius);
    range.finish(false);
    viewpoint.viewProjection(
        SQUARE, scene.origin(), range.nearOf(0), range.farOf(0), viewProjection);
  }

  @Override
  public void dispose() {
    depths.dispose();
    silhouettes.dispose();
  }
}
