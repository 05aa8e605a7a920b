package dev.vitrine.problem;

/**
 * Something that went wrong, as a person hears of it. The message says what is wrong, where, and
 * what to do.
 */
public record Problem(ProblemCode code, String message) {}
