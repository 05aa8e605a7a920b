package dev.vitrine.gpu;

/**
 * The fixed-function settings of a draw. Choices that only a user's layer makes have a number and
 * no name here, which keeps their names out of the engine's download.
 */
public record RenderState(Rasterizer rasterizer, Blend blend, Depth depth, Stencil stencil) {
  /** Comparisons are sums of 1 for less, 2 for equal and 4 for greater. */
  public static final int LESS_OR_EQUAL = 3;

  public static final int ALWAYS = 7;

  public RenderState(Rasterizer rasterizer, Blend blend, Depth depth) {
    this(rasterizer, blend, depth, Stencil.NONE);
  }

  /** Takes the components of the four parts one after another, with 1 for true. */
  public static RenderState read(Numbers numbers) {
    return new RenderState(
        new Rasterizer(Cull.values()[numbers.whole()], numbers.real(), numbers.real()),
        new Blend(
            numbers.whole(),
            numbers.whole(),
            numbers.whole(),
            numbers.whole(),
            numbers.whole(),
            numbers.whole(),
            numbers.whole()),
        new Depth(numbers.whole(), numbers.whole() == 1, numbers.real(), numbers.real()),
        new Stencil(
            numbers.whole(),
            numbers.whole(),
            numbers.whole(),
            numbers.whole(),
            numbers.whole(),
            numbers.whole(),
            numbers.whole()));
  }

  /** Gives the next number on each call. */
  public interface Numbers {
    float real();

    default int whole() {
      return (int) real();
    }
  }

  public RenderState withCull(Cull cull) {
    return new RenderState(
        new Rasterizer(cull, rasterizer.depthBias(), rasterizer.slopeBias()),
        blend,
        depth,
        stencil);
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

  /**
   * How a fragment joins what is there. The engine's own colours are premultiplied by their alpha.
   *
   * <p>Factors count from 0: zero, one; then the source's colour, its alpha, the destination's
   * alpha and its colour, each followed by its inverse; then the saturated source alpha. Operations
   * are add, subtract, reverse subtract, min and max.
   *
   * @param channels those that are written, as bits from red up
   */
  public record Blend(
      int source,
      int destination,
      int operation,
      int sourceAlpha,
      int destinationAlpha,
      int operationAlpha,
      int channels) {
    private static final int ZERO = 0;
    private static final int ONE = 1;
    private static final int INVERSE_SOURCE_ALPHA = 5;
    private static final int ADD = 0;
    private static final int MAX = 4;

    public static final Blend OPAQUE = over(ZERO, ADD);
    public static final Blend ALPHA = over(INVERSE_SOURCE_ALPHA, ADD);
    public static final Blend ADDITIVE = over(ONE, ADD);
    public static final Blend BRIGHTEST = over(ONE, MAX);

    private static Blend over(int destination, int operation) {
      return new Blend(ONE, destination, operation, ONE, destination, operation, 0b1111);
    }

    public boolean replaces() {
      return source == ONE
          && sourceAlpha == ONE
          && (destination | destinationAlpha) == ZERO
          && (operation | operationAlpha) == ADD;
    }
  }

  /** How a draw uses the depth buffer, and the part of its range that the draw is squeezed into. */
  public record Depth(int comparison, boolean writes, float nearest, float farthest) {
    public static final Depth NONE = new Depth(ALWAYS, false, 0, 1);
    public static final Depth READ = new Depth(LESS_OR_EQUAL, false, 0, 1);
    public static final Depth WRITE = new Depth(LESS_OR_EQUAL, true, 0, 1);
  }

  /**
   * How a draw uses the stencil buffer. Operations count from 0: keep, zero, replace, increment and
   * decrement with saturation, invert, increment and decrement.
   */
  public record Stencil(
      int comparison,
      int reference,
      int readMask,
      int writeMask,
      int onFail,
      int onDepthFail,
      int onPass) {
    public static final Stencil NONE = new Stencil(ALWAYS, 0, 0xff, 0xff, 0, 0, 0);
  }
}
