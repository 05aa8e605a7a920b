package dev.vitrine.render.ibl;

/** How an environment is laid out when it is shown behind a model. */
public final class Sky {
  /**
   * Parallel rays would all meet the sky at one point, so an orthographic view borrows this lens.
   */
  public static final double ORTHOGRAPHIC_HALF_HEIGHT = 0.27;

  /** A sky that stands on the ground is a dome this many times as large as the model. */
  public static final double DOME_IN_RADII = 10;

  private Sky() {}
}
