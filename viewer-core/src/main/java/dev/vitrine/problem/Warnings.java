package dev.vitrine.problem;

/** Hears of each thing that was skipped or repaired. */
@FunctionalInterface
public interface Warnings {
  void warn(ProblemCode code, String message);
}
