package dev.vitrine.gpu;

/** The fixed-function settings of a draw. */
public record RenderState(Rasterizer rasterizer, Blend blend, Depth depth, Stencil stencil) {
  /** How many numbers {@link #fromNumbers} takes. */
  public static final int NUMBERS = 21;

  public RenderState(Rasterizer rasterizer, Blend blend, Depth depth) {
    this(rasterizer, blend, depth, Stencil.NONE);
  }

  /**
   * Reads a state that has crossed from a part: the components of the four records one after
   * another, with ordinals for choices and 1 for true.
   */
  public static RenderState fromNumbers(float[] n) {
    Factor[] factors = Factor.values();
    Operation[] operations = Operation.values();
    Comparison[] comparisons = Comparison.values();
    StencilOperation[] changes = StencilOperation.values();
    return new RenderState(
        new Rasterizer(Cull.values()[(int) n[0]], n[1], n[2]),
        new Blend(
            new Equation(factors[(int) n[3]], factors[(int) n[4]], operations[(int) n[5]]),
            new Equation(factors[(int) n[6]], factors[(int) n[7]], operations[(int) n[8]]),
            (int) n[9]),
        new Depth(comparisons[(int) n[10]], n[11] == 1, n[12], n[13]),
        new Stencil(
            comparisons[(int) n[14]],
            (int) n[15],
            (int) n[16],
            (int) n[17],
            changes[(int) n[18]],
            changes[(int) n[19]],
            changes[(int) n[20]]));
  }

  public RenderState withCull(Cull cull) {
    return with(new Rasterizer(cull, rasterizer.depthBias(), rasterizer.slopeBias()));
  }

  /** The same, with triangles further from the eye by some steps of depth and of their slope. */
  public RenderState pushedBack(float depthBias, float slopeBias) {
    return with(
        new Rasterizer(
            rasterizer.cull(),
            rasterizer.depthBias() + depthBias,
            rasterizer.slopeBias() + slopeBias));
  }

  /** The same triangles, drawn for their depth alone. */
  public RenderState depthOnly() {
    return new RenderState(rasterizer, Blend.NO_COLOR, Depth.WRITE);
  }

  private RenderState with(Rasterizer other) {
    return new RenderState(other, blend, depth, stencil);
  }

  /** Which faces are left out. */
  public enum Cull {
    NONE,
    BACK,
    FRONT
  }

  /** What a new depth or stencil value must be, beside the stored one. */
  public enum Comparison {
    NEVER,
    LESS,
    EQUAL,
    LESS_OR_EQUAL,
    GREATER,
    NOT_EQUAL,
    GREATER_OR_EQUAL,
    ALWAYS
  }

  /** What one side of a blend is multiplied by. */
  public enum Factor {
    ZERO,
    ONE,
    SOURCE_COLOR,
    INVERSE_SOURCE_COLOR,
    SOURCE_ALPHA,
    INVERSE_SOURCE_ALPHA,
    DESTINATION_ALPHA,
    INVERSE_DESTINATION_ALPHA,
    DESTINATION_COLOR,
    INVERSE_DESTINATION_COLOR,
    SOURCE_ALPHA_SATURATE
  }

  /** How the two sides of a blend are joined. */
  public enum Operation {
    ADD,
    SUBTRACT,
    REVERSE_SUBTRACT,
    MIN,
    MAX
  }

  /** What becomes of a stencil value. */
  public enum StencilOperation {
    KEEP,
    ZERO,
    REPLACE,
    INCREMENT_SATURATING,
    DECREMENT_SATURATING,
    INVERT,
    INCREMENT,
    DECREMENT
  }

  /** How triangles become fragments. The biases push them away from the eye. */
  public record Rasterizer(Cull cull, float depthBias, float slopeBias) {
    public static final Rasterizer CULL_BACK = new Rasterizer(Cull.BACK, 0, 0);
    public static final Rasterizer CULL_NONE = new Rasterizer(Cull.NONE, 0, 0);
  }

  /** One half of a blend. */
  public record Equation(Factor source, Factor destination, Operation operation) {
    boolean replaces() {
      return source == Factor.ONE && destination == Factor.ZERO && operation == Operation.ADD;
    }
  }

  /**
   * How a fragment joins what is there. The engine's own colours are premultiplied by their alpha.
   *
   * @param channels those that are written, as bits from red up
   */
  public record Blend(Equation color, Equation alpha, int channels) {
    public static final Blend OPAQUE = over(Factor.ZERO, Operation.ADD);
    public static final Blend ALPHA = over(Factor.INVERSE_SOURCE_ALPHA, Operation.ADD);
    public static final Blend ADDITIVE = over(Factor.ONE, Operation.ADD);
    public static final Blend BRIGHTEST = over(Factor.ONE, Operation.MAX);
    public static final Blend NO_COLOR = new Blend(OPAQUE.color, OPAQUE.alpha, 0);

    private static Blend over(Factor destination, Operation operation) {
      Equation equation = new Equation(Factor.ONE, destination, operation);
      return new Blend(equation, equation, 0b1111);
    }

    public boolean replaces() {
      return color.replaces() && alpha.replaces();
    }
  }

  /** How a draw uses the depth buffer, and the part of its range that the draw is squeezed into. */
  public record Depth(Comparison comparison, boolean writes, float nearest, float farthest) {
    public static final Depth NONE = new Depth(Comparison.ALWAYS, false, 0, 1);
    public static final Depth READ = new Depth(Comparison.LESS_OR_EQUAL, false, 0, 1);
    public static final Depth WRITE = new Depth(Comparison.LESS_OR_EQUAL, true, 0, 1);
  }

  /** How a draw uses the stencil buffer. */
  public record Stencil(
      Comparison comparison,
      int reference,
      int readMask,
      int writeMask,
      StencilOperation onFail,
      StencilOperation onDepthFail,
      StencilOperation onPass) {
    public static final Stencil NONE =
        new Stencil(
            Comparison.ALWAYS,
            0,
            0xff,
            0xff,
            StencilOperation.KEEP,
            StencilOperation.KEEP,
            StencilOperation.KEEP);
  }
}
