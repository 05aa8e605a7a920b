package dev.vitrine.gpu;

/** Pixels of a target, measured from its bottom left. */
public record Rect(int x, int y, int width, int height) {
  public static Rect ofSize(int width, int height) {
    return new Rect(0, 0, width, height);
  }
}
