package dev.vitrine.render;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Light;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.RenderState;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Target;
import dev.vitrine.gpu.Texture;
import dev.vitrine.material.Binding;
import dev.vitrine.render.store.LightTable;
import dev.vitrine.scene.LightSource;
import dev.vitrine.scene.Viewpoint;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Draws shadow maps for the first four directional and spot lights, as tiles of one depth texture.
 */
final class ShadowPass implements Resource {
  private static final int SIZE = 2048;
  private static final int MOST_TILES = 4;
  private static final double WIDEST_SPOT = Math.toRadians(160);
  private static final double STEP_IN_TEXELS = 2;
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
  private final LightTable lights;
  private final BatchBinder.Scopes scopes;
  private final List<Integer> casters;
  private final int tilesAcross;
  private final Texture depths;
  private final Target target;
  private final Viewpoint viewpoint = new Viewpoint();
  private final Matrix4d viewProjection = new Matrix4d();
  private final Matrix4d toTile = new Matrix4d();
  private final Vector3d center = new Vector3d();

  ShadowPass(Device device, LightTable lights, BatchBinder.Scopes scopes) {
    this.device = device;
    this.lights = lights;
    this.scopes = scopes;
    this.casters = casters(lights);
    this.tilesAcross = casters.size() > 1 ? 2 : 1;
    this.depths = device.createTexture(Texture.Descriptor.flat(PixelFormat.DEPTH24, SIZE, SIZE));
    this.target = device.createTarget(new Target.Attached(depths, 0, 0));
    scopes.scene().setTexture("ShadowMap", depths, COMPARING);
  }

  /** The positions in the table of the lights that get a tile. */
  static List<Integer> casters(LightTable table) {
    List<Integer> casters = new ArrayList<>();
    for (int i = 0; i < table.lights().size() && casters.size() < MOST_TILES; i++) {
      if (table.lights().get(i).kind() != Light.Kind.POINT) {
        casters.add(i);
      }
    }
    return casters;
  }

  /** Draws the shadows of the batches that have one. */
  static void drawSilhouettes(Device device, List<Batch> batches, RenderState state) {
    for (int i = 0; i < batches.size(); i++) {
      Binding silhouette = requireNonNull(batches.get(i).ready).silhouette();
      if (silhouette != null) {
        silhouette.apply(device, state, false);
        batches.get(i).draw(device);
      }
    }
  }

  void draw(DrawList list, Vector3dc origin) {
    device.beginPass(target);
    device.clear();
    int side = SIZE / tilesAcross;
    for (int tile = 0; tile < casters.size(); tile++) {
      int column = tile % tilesAcross;
      int row = tile / tilesAcross;
      aim(lights.lights().get(casters.get(tile)), list, origin);
      toTile
          .translation((column + 0.5) / tilesAcross, (row + 0.5) / tilesAcross, 0.5)
          .scale(0.5 / tilesAcross, 0.5 / tilesAcross, 0.5)
          .mul(viewProjection)
          .get(scopes.scene().parameters().edit("ShadowMatrices", 16 * MOST_TILES), 16 * tile);
      lights.setShadow(casters.get(tile), tile, STEP_IN_TEXELS * 2 * viewpoint.halfHeight() / side);
      scopes.casting().parameters().set("ViewProjection", viewProjection);
      device.setViewport(column * side, row * side, side, side);
      drawSilhouettes(device, list.solid(), CASTING);
    }
  }

  private void aim(LightSource light, DrawList list, Vector3dc origin) {
    double radius = list.bounds().radius() * list.swell() * 1.02;
    list.bounds().center(center);
    viewpoint.setPose(light.transform().world());
    if (light.kind() == Light.Kind.DIRECTIONAL) {
      viewpoint.setPose(center, viewpoint.back(), viewpoint.up());
      viewpoint.setOrthographic(radius);
    } else {
      viewpoint.setPerspective(
          Math.min(2.05 * light.value(Light.Value.OUTER_CONE_ANGLE)[0], WIDEST_SPOT));
    }
    viewpoint.viewProjection(1, origin, center, radius, viewProjection);
  }

  @Override
  public void dispose() {
    target.dispose();
    depths.dispose();
  }
}
