package dev.vitrine.convert.mesh;

/**
 * The colour of each position. Files do not say whether floats run to 1 or to 255, nor wide
 * integers to 255 or to 65,535, so both readings are kept and the largest value decides.
 */
public final class VertexColors {
  /** A fraction may be a little too bright. */
  private static final double OVERSHOOT = 2;

  private final double narrowRange;
  private final double wideRange;
  private final IntList narrow = new IntList();
  private final IntList wide = new IntList();
  private boolean isWide;
  private boolean hasAlpha;

  private VertexColors(double narrowRange, double wideRange) {
    this.narrowRange = narrowRange;
    this.wideRange = wideRange;
  }

  public static VertexColors ofFloats() {
    return new VertexColors(1, 255);
  }

  public static VertexColors ofIntegers() {
    return new VertexColors(255, 65535);
  }

  /** Alpha is a fraction. Where it is zero throughout, it was never filled in. */
  public void set(int position, double red, double green, double blue, double alpha) {
    isWide |= Math.max(red, Math.max(green, blue)) > OVERSHOOT * narrowRange;
    hasAlpha |= alpha > 0;
    if (!isWide) {
      narrow.setOr(
          position,
          Colors.of(red / narrowRange, green / narrowRange, blue / narrowRange, alpha),
          Colors.NONE);
    }
    wide.setOr(
        position,
        Colors.of(red / wideRange, green / wideRange, blue / wideRange, alpha),
        Colors.NONE);
  }

  public int get(int position) {
    int color = (isWide ? wide : narrow).getOr(position, Colors.NONE);
    return hasAlpha || color == Colors.NONE ? color : Colors.opaque(color);
  }
}
