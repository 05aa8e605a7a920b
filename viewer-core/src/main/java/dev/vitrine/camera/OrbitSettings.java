package dev.vitrine.camera;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * The camera attributes as written, which become metres and radians once a model's size is known.
 */
public final class OrbitSettings {
  private static final double DEFAULT_FIELD_OF_VIEW = Math.toRadians(30);
  private static final double NARROWEST_FIELD_OF_VIEW = Math.toRadians(12);
  private static final double DEFAULT_PHI = Math.toRadians(75);
  private static final double DEFAULT_DISTANCE_SHARE = 1.05;
  private static final double CLOSEST_IN_RADII = 2.2;

  /** No lens is wider or narrower than these, whatever is asked. */
  private static final double MIN_LENS = 1e-3;

  private static final double MAX_LENS = Math.PI - 1e-3;

  /** The attributes, each with the number of values in it. */
  public enum Attribute {
    ORBIT(3),
    MIN_ORBIT(3),
    MAX_ORBIT(3),
    TARGET(3),
    FIELD_OF_VIEW(1),
    MIN_FIELD_OF_VIEW(1),
    MAX_FIELD_OF_VIEW(1);

    private final int count;

    Attribute(int count) {
      this.count = count;
    }
  }

  private final Amount[][] amounts = new Amount[Attribute.values().length][];

  private boolean openEnded;
  private boolean firm;

  /** The angle that the model was framed in when the farthest distance was last settled. */
  private double settledFieldOfView = DEFAULT_FIELD_OF_VIEW;

  OrbitSettings() {
    for (Attribute attribute : Attribute.values()) {
      amounts[attribute.ordinal()] = Amounts.parse(null, attribute.count);
    }
  }

  void set(Attribute attribute, @Nullable String text) {
    amounts[attribute.ordinal()] = Amounts.parse(text, attribute.count);
    if (attribute == Attribute.MAX_ORBIT) {
      // "Infinity" reads as auto, which is an open end for an angle but not for the distance.
      openEnded = text != null && text.trim().endsWith("Infinity");
      settleLimits();
    }
  }

  /**
   * Firm limits are model-viewer's: an automatic one does not give way to the orbit or the lens
   * that is asked for, and 100% in a limit is its automatic value.
   */
  public void makeLimitsFirm() {
    firm = true;
  }

  boolean hasFirmLimits() {
    return firm;
  }

  void settleLimits() {
    settledFieldOfView = framedFieldOfView();
  }

  Vector3d target(Vector3dc center, Vector3d dest) {
    return dest.set(
        get(Attribute.TARGET, 0, center.x()),
        get(Attribute.TARGET, 1, center.y()),
        get(Attribute.TARGET, 2, center.z()));
  }

  /** The angle that the model is framed in, before a narrow viewport widens it. */
  double framedFieldOfView() {
    return lens(Attribute.FIELD_OF_VIEW, DEFAULT_FIELD_OF_VIEW);
  }

  double minFieldOfView() {
    return lens(Attribute.MIN_FIELD_OF_VIEW, NARROWEST_FIELD_OF_VIEW);
  }

  double maxFieldOfView() {
    return lens(
        Attribute.MAX_FIELD_OF_VIEW,
        Math.max(DEFAULT_FIELD_OF_VIEW, firm ? 0 : framedFieldOfView()));
  }

  double theta() {
    return get(Attribute.ORBIT, 0, 0);
  }

  double phi() {
    return get(Attribute.ORBIT, 1, DEFAULT_PHI);
  }

  double radius(Framing framing) {
    return distance(Attribute.ORBIT, framing, DEFAULT_DISTANCE_SHARE * idealDistance(framing));
  }

  double minRadius(Framing framing) {
    if (firm) {
      return get(Attribute.MIN_ORBIT, 2, CLOSEST_IN_RADII * framing.radius());
    }
    return distance(
        Attribute.MIN_ORBIT,
        framing,
        Math.min(CLOSEST_IN_RADII * framing.radius(), idealDistance(framing)));
  }

  /**
   * @param growth how far the model has outgrown its framing, as a factor
   */
  double maxRadius(Framing framing, double growth) {
    if (firm) {
      return get(
          Attribute.MAX_ORBIT,
          2,
          DEFAULT_DISTANCE_SHARE * framing.radius() / Math.sin(settledFieldOfView / 2));
    }
    return openEnded
        ? Double.POSITIVE_INFINITY
        : distance(
            Attribute.MAX_ORBIT,
            framing,
            Math.max(DEFAULT_DISTANCE_SHARE * idealDistance(framing) * growth, radius(framing)));
  }

  double clampTheta(double theta) {
    return Math.max(
        get(Attribute.MIN_ORBIT, 0, Double.NEGATIVE_INFINITY),
        Math.min(theta, get(Attribute.MAX_ORBIT, 0, Double.POSITIVE_INFINITY)));
  }

  double clampPhi(double phi) {
    return Math.max(
        Math.max(get(Attribute.MIN_ORBIT, 1, 0), 0),
        Math.min(phi, Math.min(get(Attribute.MAX_ORBIT, 1, Math.PI), Math.PI)));
  }

  boolean turnsFreely() {
    return amounts[Attribute.MIN_ORBIT.ordinal()][0].auto()
        && amounts[Attribute.MAX_ORBIT.ordinal()][0].auto();
  }

  /** What 100% means: the distance at which the model's sphere just fills the framed angle. */
  private double idealDistance(Framing framing) {
    return framing.radius() / Math.sin(framedFieldOfView() / 2);
  }

  private double distance(Attribute attribute, Framing framing, double automatic) {
    return Math.max(amounts[attribute.ordinal()][2].resolve(idealDistance(framing), automatic), 0);
  }

  private double lens(Attribute attribute, double automatic) {
    return Math.max(MIN_LENS, Math.min(get(attribute, 0, automatic), MAX_LENS));
  }

  private double get(Attribute attribute, int index, double automatic) {
    return amounts[attribute.ordinal()][index].resolve(automatic, automatic);
  }
}
