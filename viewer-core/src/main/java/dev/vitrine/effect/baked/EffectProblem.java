package dev.vitrine.effect.baked;

import dev.vitrine.problem.ProblemCode;

/** What is wrong with an effect or its options, and where. It is thrown, or listed as a warning. */
public final class EffectProblem extends RuntimeException {
  private final ProblemCode code;
  private final String problem;
  private final transient Place place;

  public EffectProblem(ProblemCode code, String problem, Place place) {
    super(place.heading() + problem);
    this.code = code;
    this.problem = problem;
    this.place = place;
  }

  public static EffectProblem inOptions(String problem) {
    return new EffectProblem(ProblemCode.EFFECT_OPTIONS, problem, Place.NOWHERE);
  }

  public ProblemCode code() {
    return code;
  }

  /** The message without its place. */
  public String problem() {
    return problem;
  }

  public Place place() {
    return place;
  }

  /** As the element's {@code EffectProblem}. */
  public Members describe() {
    return new Members()
        .with("code", code.id())
        .with("message", getMessage())
        .with("line", place.line())
        .with("column", place.column())
        .with("sourceLine", place.sourceLine())
        .with("library", place.library());
  }
}
