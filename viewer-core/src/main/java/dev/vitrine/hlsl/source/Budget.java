package dev.vitrine.hlsl.source;

/** Bounds work that a short input can make grow without end. */
public final class Budget {
  private final String problem;
  private long left;

  public Budget(int amount, String problem) {
    this.left = amount;
    this.problem = problem;
  }

  public void spend(int amount, Position at) {
    left -= amount;
    if (left < 0) {
      throw at.error(problem);
    }
  }
}
