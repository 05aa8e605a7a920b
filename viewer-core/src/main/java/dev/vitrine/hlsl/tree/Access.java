package dev.vitrine.hlsl.tree;

/** The ways to read a texture. */
public enum Access {
  SAMPLE,
  BIAS,
  LEVEL,
  GRADIENT,
  COMPARE,
  COMPARE_LEVEL_ZERO,
  /** Its last coordinate is the level. */
  LOAD,
  /** The old functions that take a float4, whose w is the bias, the level or the divisor. */
  PACKED_BIAS,
  PACKED_LEVEL,
  PROJECTED;

  public boolean compares() {
    return this == COMPARE || this == COMPARE_LEVEL_ZERO;
  }

  public boolean needsDerivatives() {
    return switch (this) {
      case SAMPLE, BIAS, COMPARE, PACKED_BIAS, PROJECTED -> true;
      default -> false;
    };
  }
}
