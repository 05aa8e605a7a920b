package dev.vitrine.material;

import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.gpu.RenderState;
import dev.vitrine.gpu.Sampler;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An effect that a user wrote, ready to stand in for some of a model's materials. Like a material
 * it holds nothing of the GPU's, so it outlives a model and a lost context.
 *
 * @param name tells it from a viewer's other effects
 * @param materials the names of those that it stands in for; null for all
 * @param parameters free to change at any time
 * @param reach how far it may move vertices out of the model's sphere, in radii of that sphere
 * @param animated whether it reads the time
 */
public record UserEffect(
    String name,
    @Nullable Set<String> materials,
    List<Pass> passes,
    List<Picture> pictures,
    Parameters parameters,
    double reach,
    boolean animated) {
  public UserEffect {
    passes = List.copyOf(passes);
    pictures = List.copyOf(pictures);
  }

  /** Makes normals for a surface that brings none. */
  public interface Normals {
    Elements of(Geometry surface);
  }

  /**
   * One draw of each mesh.
   *
   * @param name as the driver's complaints call it
   * @param layers take the place of an opaque material's, a blended one's and that of glass: each
   *     for one side, then for two
   * @param normals null unless its vertex stage reads normals
   */
  public record Pass(
      String name,
      int index,
      Effect effect,
      List<RenderLayer> layers,
      boolean wireframe,
      @Nullable Normals normals) {
    public static final int LAYERS = 6;

    RenderLayer layerFor(RenderLayer own) {
      int kind = !own.isSeeThrough() ? 0 : own.state().blend().replaces() ? 2 : 1;
      return layers.get(
          2 * kind + (own.state().rasterizer().cull() == RenderState.Cull.NONE ? 1 : 0));
    }
  }

  /**
   * A texture of the effect's. One of that name in the material comes before it.
   *
   * @param faces one, or the six of a cube
   */
  public record Picture(String name, List<Pixels> faces, boolean srgb, Sampler sampler) {}
}
