package dev.vitrine.problem;

/** The stable codes of error and warning events. docs/errors.md lists each with its remedy. */
public enum ProblemCode {
  // Getting the file
  NOT_FOUND("not-found"),

  // Reading the model
  INVALID_MODEL("invalid-model"),

  // Images
  IMAGE_UNREADABLE("image-unreadable"),

  // Drawing
  NO_WEBGL2("no-webgl2"),
  SHADER_FAILED("shader-failed"),

  // The viewer itself
  INTERNAL("internal");

  private final String id;

  ProblemCode(String id) {
    this.id = id;
  }

  public String id() {
    return id;
  }
}
