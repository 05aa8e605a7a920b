package dev.vitrine.page.inspect;

import dev.vitrine.page.space.Vector;
import dev.vitrine.page.text.Figures;
import org.jspecify.annotations.Nullable;

/**
 * A cut across one axis of the model's box.
 *
 * @param share how far along the box it lies, from 0 to 1
 * @param flipped whether the lower side goes instead of the higher
 */
public record Section(int axis, double share, boolean flipped) {
  /** Reads a {@code section-plane}, or gives null for one that is not across an axis. */
  public static @Nullable Section of(String attribute, Vector centre, Vector size) {
    for (int axis = 0; axis < 3; axis++) {
      for (boolean flipped : new boolean[] {false, true}) {
        String normal = normal(axis, flipped);
        if (attribute.startsWith(normal)) {
          double position =
              Figures.parse(attribute.substring(normal.length()), 0) * (flipped ? -1 : 1);
          return new Section(
              axis,
              size.along(axis) == 0
                  ? 0.5
                  : 0.5 + (position - centre.along(axis)) / size.along(axis),
              flipped);
        }
      }
    }
    return null;
  }

  public String attribute(Vector centre, Vector size) {
    double position = centre.along(axis) + (share - 0.5) * size.along(axis);
    return normal(axis, flipped)
        + Figures.rounded(flipped ? -position : position, Figures.decimalsFor(size.length(), 5));
  }

  private static String normal(int axis, boolean flipped) {
    return "0 ".repeat(axis) + (flipped ? "-1 " : "1 ") + "0 ".repeat(2 - axis);
  }
}
