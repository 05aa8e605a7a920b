package dev.vitrine.camera;

/**
 * One value of a camera attribute: metres or radians, plus a share of whatever 100% means there.
 *
 * @param auto if set, the other parts mean nothing
 */
public record Amount(double absolute, double share, boolean auto) {
  public static final Amount AUTO = new Amount(0, 0, true);

  public double resolve(double whole, double automatic) {
    if (auto) {
      return automatic;
    }
    return share == 0 || Double.isInfinite(whole) ? absolute : absolute + share * whole;
  }

  Amount plus(Amount other, double sign) {
    return new Amount(absolute + sign * other.absolute, share + sign * other.share, false);
  }

  Amount times(double factor) {
    return new Amount(absolute * factor, share * factor, false);
  }
}
