package dev.vitrine.camera;

/**
 * A number that follows its goal on a critically damped spring: quickly, and without overshooting.
 */
final class DampedValue {
  private static final double CLOSE_ENOUGH = 2e-4;

  double value;
  double goal;
  private double velocity;

  boolean isMoving() {
    return value != goal;
  }

  void jump() {
    value = goal;
    velocity = 0;
  }

  /**
   * Solves the spring exactly, so the path is the same at any frame rate. It stops within a small
   * share of {@code scale}.
   */
  void advance(double seconds, double stiffness, double scale) {
    double offset = value - goal;
    double drive = velocity + stiffness * offset;
    double decay = Math.exp(-stiffness * seconds);
    value = goal + (offset + drive * seconds) * decay;
    velocity = (velocity - stiffness * drive * seconds) * decay;
    if (Math.abs(value - goal) + Math.abs(velocity) / stiffness <= CLOSE_ENOUGH * scale) {
      jump();
    }
  }
}
