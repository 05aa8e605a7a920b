package dev.vitrine.viewer;

/** Spins the model while nobody is handling it. */
public final class Turntable {
  public static final double DEFAULT_RADIANS_PER_SECOND = Math.PI / 32;
  public static final double DEFAULT_DELAY_MILLISECONDS = 3000;

  private boolean enabled;
  private double radiansPerSecond = DEFAULT_RADIANS_PER_SECOND;
  private double delaySeconds = DEFAULT_DELAY_MILLISECONDS / 1000;
  private double idleSeconds;

  Turntable() {}

  public void setEnabled(boolean value) {
    enabled = value;
  }

  public void setSpeed(double radiansPerSecond) {
    this.radiansPerSecond = radiansPerSecond;
  }

  /** How long it waits after the model was last handled. */
  public void setDelay(double milliseconds) {
    delaySeconds = milliseconds / 1000;
  }

  boolean isEnabled() {
    return enabled;
  }

  void interrupt() {
    idleSeconds = 0;
  }

  /** How far to turn in this frame. */
  double advance(double seconds) {
    idleSeconds = enabled ? idleSeconds + seconds : 0;
    return radiansPerSecond * Math.max(0, Math.min(seconds, idleSeconds - delaySeconds));
  }
}
