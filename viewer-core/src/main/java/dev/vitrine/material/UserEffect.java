package dev.vitrine.material;

import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.gpu.RenderState;
import dev.vitrine.gpu.Sampler;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An effect that a user wrote, ready to stand in for some of a model's materials. Like a material
 * it holds nothing of the GPU's, so it outlives a model and a lost context.
 */
public final class UserEffect {
  public final List<Pass> passes = new ArrayList<>();
  public final List<Picture> pictures = new ArrayList<>();
  public final Parameters parameters = new Parameters();

  /** Whether it stands in for the material of a name. */
  public final Predicate<String> covers;

  /** How far it may move vertices out of the model's sphere, in radii of that sphere. */
  public final double reach;

  /** Whether it reads the time. */
  public final boolean animated;

  public UserEffect(Predicate<String> covers, double reach, boolean animated) {
    this.covers = covers;
    this.reach = reach;
    this.animated = animated;
  }

  /** Makes normals for a surface that brings none. */
  public interface Normals {
    Elements of(Geometry surface);
  }

  /** One draw of each mesh. */
  public static final class Pass {
    public final Effect effect;
    public final boolean wireframe;

    /** Null unless its vertex stage reads normals. */
    public final @Nullable Normals normals;

    final int index;
    private final RenderLayer[] layers;

    /**
     * The layers take the place of an opaque material's, a blended one's and that of glass: each
     * for one side, then for two.
     */
    public Pass(
        int index,
        Effect effect,
        RenderLayer[] layers,
        boolean wireframe,
        @Nullable Normals normals) {
      this.index = index;
      this.effect = effect;
      this.layers = layers;
      this.wireframe = wireframe;
      this.normals = normals;
    }

    RenderLayer layerFor(RenderLayer own) {
      int kind = !own.isSeeThrough() ? 0 : own.state().blend().replaces() ? 2 : 1;
      return layers[2 * kind + (own.state().rasterizer().cull() == RenderState.Cull.NONE ? 1 : 0)];
    }
  }

  /** A texture of the effect's. One of that name in the material comes before it. */
  public static final class Picture {
    /** Of its texture, in pixels. */
    public static final int LONGEST_SIDE = 4096;

    public final String name;
    public final Pixels pixels;
    public final boolean srgb;
    public final Sampler sampler;

    public Picture(String name, Pixels pixels, boolean srgb, Sampler sampler) {
      this.name = name;
      this.pixels = pixels;
      this.srgb = srgb;
      this.sampler = sampler;
    }
  }
}
