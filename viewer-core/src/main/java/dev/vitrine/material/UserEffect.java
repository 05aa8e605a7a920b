package dev.vitrine.material;

import dev.vitrine.gpu.Pixels;
import dev.vitrine.gpu.RenderState;
import dev.vitrine.gpu.Sampler;
import java.util.List;
import java.util.function.Predicate;

/**
 * An effect that a user wrote, ready to stand in for some of a model's materials. Like a material
 * it holds nothing of the GPU's, so it outlives a model and a lost context.
 *
 * @param covers whether it stands in for the material of a name
 * @param reach how far it may move vertices out of the model's sphere, in radii of that sphere
 * @param animated whether it reads the time
 */
public record UserEffect(
    List<Pass> passes,
    List<Picture> pictures,
    Parameters parameters,
    Predicate<String> covers,
    double reach,
    boolean animated) {

  public boolean uses(Effect effect) {
    for (Pass pass : passes) {
      if (pass.effect().equals(effect)) {
        return true;
      }
    }
    return false;
  }

  /**
   * One draw of each mesh.
   *
   * @param layers in place of an opaque material's, a blended one's and that of glass: each for one
   *     side, then for two
   * @param needsNormals whether its vertex stage reads them, even of a mesh that brings none
   */
  public record Pass(
      int index, Effect effect, List<RenderLayer> layers, boolean wireframe, boolean needsNormals) {
    RenderLayer layerFor(RenderLayer own) {
      int kind = !own.isSeeThrough() ? 0 : own.state().blend().replaces() ? 2 : 1;
      return layers.get(
          2 * kind + (own.state().rasterizer().cull() == RenderState.Cull.NONE ? 1 : 0));
    }
  }

  /** A texture of the effect's. One of that name in the material comes before it. */
  public record Picture(String name, Pixels pixels, boolean srgb, Sampler sampler) {}
}
