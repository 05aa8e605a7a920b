package dev.vitrine.web.effect;

import dev.vitrine.effect.baked.EffectProblem;
import dev.vitrine.effect.baked.Members;
import dev.vitrine.effect.baked.Place;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.Problem;
import java.util.function.Supplier;

/**
 * How the two modules of effects answer JavaScript: in JSON, which has a {@code problem} if there
 * is one.
 */
final class Answers {
  private Answers() {}

  static String of(Supplier<String> work) {
    try {
      return work.get();
    } catch (EffectProblem problem) {
      return refusal(problem);
    } catch (RuntimeException e) {
      Problem fault = Failure.from(e).problem();
      return refusal(new EffectProblem(fault.code(), fault.message(), Place.NOWHERE));
    }
  }

  private static String refusal(EffectProblem problem) {
    return new Members().with("problem", problem.describe()).json();
  }
}
