package dev.vitrine.viewer;

/** Spins the model while nobody is handling it. */
final class Turntable {
  static final double DEFAULT_RADIANS_PER_SECOND = Math.PI / 32;
  static final double DEFAULT_DELAY_MILLISECONDS = 3000;

  boolean enabled;
  double radiansPerSecond = DEFAULT_RADIANS_PER_SECOND;
  double delaySeconds = DEFAULT_DELAY_MILLISECONDS / 1000;
  private double idleSeconds;

  void interrupt() {
    idleSeconds = 0;
  }

  /** How far to turn in this frame. */
  double advance(double seconds) {
    idleSeconds = enabled ? idleSeconds + seconds : 0;
    return radiansPerSecond * Math.max(0, Math.min(seconds, idleSeconds - delaySeconds));
  }
}
