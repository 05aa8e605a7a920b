package dev.vitrine.hlsl.type;

/** The scalar types, in the order in which an operator promotes them. */
public enum Base {
  BOOL("bool"),
  INT("int"),
  UINT("uint"),
  HALF("half"),
  FLOAT("float"),
  DOUBLE("double");

  private final String spelling;

  Base(String spelling) {
    this.spelling = spelling;
  }

  public boolean isReal() {
    return compareTo(HALF) >= 0;
  }

  /** Half and double tell overloads apart, and are otherwise 32-bit floats. */
  public Base stored() {
    return isReal() ? FLOAT : this;
  }

  public Base promotedWith(Base other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** Converts as Direct3D does: integers wrap, and floats are cut towards zero and clamped. */
  public double convert(double value, Base from) {
    if (this == BOOL) {
      return value != 0 ? 1 : 0;
    }
    if (isReal()) {
      return (float) value;
    }
    if (!from.isReal()) {
      return wrap((long) value);
    }
    double least = this == INT ? Integer.MIN_VALUE : 0;
    double most = this == INT ? Integer.MAX_VALUE : 0xFFFF_FFFFL;
    return Double.isNaN(value) ? 0 : wrap((long) Math.max(least, Math.min(most, value)));
  }

  /** The low 32 bits, as this type reads them. */
  public double wrap(long value) {
    return (double) (this == UINT ? value & 0xFFFF_FFFFL : (int) value);
  }

  @Override
  public String toString() {
    return spelling;
  }
}
