package dev.vitrine.trace.scene;

/** One picture of a scene. Two that are equal are traced to the same pixels. */
public record Shot(int width, int height, Lens lens, Stage stage) {
  public Shot withSize(int otherWidth, int otherHeight) {
    return new Shot(otherWidth, otherHeight, lens, stage);
  }
}
