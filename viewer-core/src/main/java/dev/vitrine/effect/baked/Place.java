package dev.vitrine.effect.baked;

import dev.vitrine.problem.ProblemCode;
import org.jspecify.annotations.Nullable;

/**
 * A place in what the user wrote.
 *
 * @param library null in the effect itself
 * @param line from 1, as is {@code column}; both are 0 for no place at all
 */
public record Place(@Nullable String library, int line, int column, String sourceLine) {
  public static final Place NOWHERE = new Place(null, 0, 0, "");

  public EffectProblem invalid(String problem) {
    return new EffectProblem(ProblemCode.EFFECT_INVALID, problem, this);
  }

  public EffectProblem unsupported(String problem) {
    return new EffectProblem(ProblemCode.EFFECT_UNSUPPORTED, problem, this);
  }

  public EffectProblem ignored(String problem) {
    return new EffectProblem(ProblemCode.EFFECT_IGNORED, problem, this);
  }

  /** What a message starts with. */
  String heading() {
    if (line == 0) {
      return "";
    }
    return (library == null ? "Line " : "Library " + library + ", line ")
        + line
        + ", column "
        + column
        + ": ";
  }
}
