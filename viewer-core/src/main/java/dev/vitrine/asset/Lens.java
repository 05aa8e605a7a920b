package dev.vitrine.asset;

import java.util.Map;

/**
 * A camera, which looks down its node's -Z axis.
 *
 * @param values where a value is missing it is zero
 */
public record Lens(String name, boolean orthographic, Map<Value, Float> values) {
  /** The numbers that describe a lens. */
  public enum Value {
    VERTICAL_FIELD_OF_VIEW,
    /** Zero to follow the viewport. */
    ASPECT_RATIO,
    HALF_WIDTH,
    HALF_HEIGHT,
    NEAR,
    /** Zero for no far plane. */
    FAR
  }
}
