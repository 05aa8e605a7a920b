package dev.vitrine.xr;

import org.joml.Vector3d;

/** What a model rests on. */
public enum Support {
  FLOOR,
  WALL,
  /** It floats, as in VR. */
  NONE;

  private static final double LEAST_FLOOR_NORMAL_Y = 0.75;
  private static final double MOST_WALL_NORMAL_Y = 0.5;

  boolean accepts(SurfaceHit hit) {
    return switch (this) {
      case FLOOR -> hit.normal().y() > LEAST_FLOOR_NORMAL_Y;
      case WALL -> Math.abs(hit.normal().y()) < MOST_WALL_NORMAL_Y;
      case NONE -> false;
    };
  }

  /** The point of the model that touches it, and that the model turns and grows about. */
  Vector3d pivot(Subject subject) {
    return new Vector3d(subject.center())
        .sub(
            0,
            this == FLOOR ? subject.size().y() / 2 : 0,
            this == WALL ? subject.size().z() / 2 : 0);
  }
}
