package dev.vitrine.problem;

/** A problem that ends the work in hand. */
public final class Failure extends RuntimeException {
  private final Problem problem;

  public Failure(ProblemCode code, String message) {
    super(message);
    this.problem = new Problem(code, message);
  }

  /** Passes a failure on as it is, and words any other exception for a person. */
  public static Failure from(Throwable thrown) {
    if (thrown instanceof Failure failure) {
      return failure;
    }
    Failure failure =
        new Failure(
            ProblemCode.INTERNAL,
            "Vitrine met a fault of its own ("
                + describe(thrown)
                + "). Reload the page; if it happens again, please report it with the model.");
    failure.initCause(thrown);
    return failure;
  }

  public Problem problem() {
    return problem;
  }

  /** In the browser a class has no name, and what the runtime throws has no message. */
  private static String describe(Throwable thrown) {
    if (thrown.getMessage() != null) {
      return thrown.getMessage();
    }
    if (thrown instanceof NullPointerException) {
      return "a missing value";
    }
    if (thrown instanceof IndexOutOfBoundsException) {
      return "an index out of bounds";
    }
    return thrown instanceof ClassCastException ? "a value of the wrong type" : "cause unknown";
  }
}
