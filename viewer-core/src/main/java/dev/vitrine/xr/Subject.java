package dev.vitrine.xr;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The model, and how the page shows it.
 *
 * @param heading the azimuth that the page's camera looks from
 */
public record Subject(
    Vector3dc center,
    Vector3dc size,
    double heading,
    double environmentTurn,
    double shadow,
    boolean hasSkybox) {

  /** From what the engine's {@code Immersion.subject} gives. */
  public static Subject read(double[] numbers) {
    return new Subject(
        new Vector3d(numbers[0], numbers[1], numbers[2]),
        new Vector3d(numbers[3], numbers[4], numbers[5]),
        numbers[6],
        numbers[7],
        numbers[8],
        numbers[9] != 0);
  }

  /** A model that is one point is taken to be a metre across. */
  double diameter() {
    return size.length() > 0 ? size.length() : 1;
  }
}
