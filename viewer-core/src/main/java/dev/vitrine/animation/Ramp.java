package dev.vitrine.animation;

/** A factor that starts at one, and can move to another value at a steady rate. */
public final class Ramp {
  private double value = 1;
  private double goal = 1;
  private double secondsLeft;

  Ramp() {}

  public double value() {
    return value;
  }

  /** Starts {@code from} there, or for NaN from where it is. With no seconds it jumps. */
  public void move(double from, double to, double seconds) {
    value = seconds <= 0 ? to : Double.isNaN(from) ? value : from;
    goal = to;
    secondsLeft = seconds;
  }

  boolean isMoving() {
    return secondsLeft > 0;
  }

  void advance(double seconds) {
    value = seconds >= secondsLeft ? goal : value + (goal - value) * seconds / secondsLeft;
    secondsLeft -= seconds;
  }
}
