package dev.vitrine.hlsl.source;

/** All that the compiler throws. Its message is {@code file:line:column: problem}. */
public final class HlslException extends RuntimeException {
  private final transient Position position;
  private final String problem;

  HlslException(Position position, String problem) {
    super(position + ": " + problem);
    this.position = position;
    this.problem = problem;
  }

  /** The file, line, column and source line. */
  public Position position() {
    return position;
  }

  /** What is wrong, in whole sentences and without the place. */
  public String problem() {
    return problem;
  }
}
