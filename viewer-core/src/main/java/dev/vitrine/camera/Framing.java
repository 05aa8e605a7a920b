package dev.vitrine.camera;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The size of a model, as a camera needs it.
 *
 * @param radius from the camera's target to the farthest vertex
 * @param idealAspect the narrowest viewport that shows the model from every side without widening
 *     the lens
 */
public record Framing(Vector3dc center, Vector3dc size, double radius, double idealAspect) {
  public static final Framing UNIT = new Framing(new Vector3d(), new Vector3d(), 1, 1);

  public double floor() {
    return center.y() - size.y() / 2;
  }
}
