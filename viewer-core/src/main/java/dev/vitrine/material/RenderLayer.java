package dev.vitrine.material;

import dev.vitrine.gpu.RenderState;
import dev.vitrine.gpu.RenderState.Blend;
import dev.vitrine.gpu.RenderState.Depth;
import dev.vitrine.gpu.RenderState.Rasterizer;

/** How and when a material is drawn. Layers of a lower order come first. */
public record RenderLayer(String name, int order, RenderState state) {
  public static final RenderLayer OPAQUE =
      layer("Opaque", 0, Rasterizer.CULL_BACK, Blend.OPAQUE, Depth.WRITE);
  public static final RenderLayer SKYBOX =
      layer("Skybox", 1, Rasterizer.CULL_NONE, Blend.OPAQUE, Depth.READ);
  public static final RenderLayer ALPHA =
      layer("Alpha", 2, Rasterizer.CULL_BACK, Blend.ALPHA, Depth.READ);
  public static final RenderLayer ADDITIVE =
      layer("Additive", 3, Rasterizer.CULL_BACK, Blend.ADDITIVE, Depth.READ);
  public static final RenderLayer GUI =
      layer("GUI", 4, Rasterizer.CULL_NONE, Blend.ALPHA, Depth.NONE);
  public static final RenderLayer DEBUG =
      layer("Debug", 5, Rasterizer.CULL_NONE, Blend.ALPHA, Depth.READ);

  /** For passes that fill a whole target. */
  public static final RenderLayer FULL_SCREEN =
      layer("FullScreen", 0, Rasterizer.CULL_NONE, Blend.OPAQUE, Depth.NONE);

  private static RenderLayer layer(
      String name, int order, Rasterizer rasterizer, Blend blend, Depth depth) {
    return new RenderLayer(name, order, new RenderState(rasterizer, blend, depth));
  }

  public RenderLayer withCull(RenderState.Cull cull) {
    return new RenderLayer(name, order, state.withCull(cull));
  }

  public RenderLayer withOrder(int newOrder) {
    return new RenderLayer(name, newOrder, state);
  }

  /**
   * Whether what is drawn in this layer depends on what lies behind it, and so goes back to front.
   */
  public boolean isSeeThrough() {
    return order > SKYBOX.order;
  }
}
