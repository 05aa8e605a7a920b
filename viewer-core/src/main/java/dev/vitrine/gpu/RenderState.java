package dev.vitrine.gpu;

/** The fixed-function settings of a draw. */
public record RenderState(Rasterizer rasterizer, Blend blend, Depth depth) {
  public RenderState withCull(Cull cull) {
    return new RenderState(
        new Rasterizer(cull, rasterizer.depthBias(), rasterizer.slopeBias()), blend, depth);
  }

  /** Which faces are left out. */
  public enum Cull {
    NONE,
    BACK,
    FRONT
  }

  /** How triangles become fragments. The biases push them away from the eye. */
  public record Rasterizer(Cull cull, float depthBias, float slopeBias) {
    public static final Rasterizer CULL_BACK = new Rasterizer(Cull.BACK, 0, 0);
    public static final Rasterizer CULL_NONE = new Rasterizer(Cull.NONE, 0, 0);
  }

  /** What a colour is multiplied by before it is blended. */
  public enum Factor {
    ZERO,
    ONE,
    SOURCE_COLOR,
    SOURCE_ALPHA,
    ONE_MINUS_SOURCE_ALPHA
  }

  /** How the two weighted colours are combined. */
  public enum Operation {
    ADD,
    MAX
  }

  /** How a fragment joins what is there. Colours are premultiplied by their alpha. */
  public record Blend(Factor source, Factor destination, Operation operation) {
    public static final Blend OPAQUE = new Blend(Factor.ONE, Factor.ZERO, Operation.ADD);
    public static final Blend ALPHA =
        new Blend(Factor.ONE, Factor.ONE_MINUS_SOURCE_ALPHA, Operation.ADD);
    public static final Blend ADDITIVE = new Blend(Factor.ONE, Factor.ONE, Operation.ADD);
    public static final Blend BRIGHTEST = new Blend(Factor.ONE, Factor.ONE, Operation.MAX);

    public boolean replaces() {
      return source == Factor.ONE && destination == Factor.ZERO && operation == Operation.ADD;
    }
  }

  /** How a draw uses the depth buffer. A fragment passes if it is no farther than what is there. */
  public enum Depth {
    NONE,
    READ,
    WRITE
  }
}
