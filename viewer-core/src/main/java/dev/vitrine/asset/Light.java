package dev.vitrine.asset;

/**
 * A light that shines down its node's -Z axis.
 *
 * @param intensity lux for a directional light, otherwise candela
 * @param range zero for no limit
 */
public record Light(
    String name,
    Kind kind,
    float[] color,
    float intensity,
    float range,
    float innerConeAngle,
    float outerConeAngle) {
  /** The shape of a light. */
  public enum Kind {
    DIRECTIONAL,
    POINT,
    SPOT
  }

  /** What an animation can change. */
  public enum Value {
    COLOR,
    INTENSITY,
    RANGE,
    INNER_CONE_ANGLE,
    OUTER_CONE_ANGLE
  }
}
