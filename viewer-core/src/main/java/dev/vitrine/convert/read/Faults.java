package dev.vitrine.convert.read;

import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;

/** The words in which every converter refuses a file. A place is "line 7" or "offset 84". */
public record Faults(String file) {
  private static final int MOST_QUOTED = 40;

  public Failure damaged(String place, String what) {
    return new Failure(
        ProblemCode.INVALID_MODEL,
        file + " is damaged at " + place + ": " + what + ". Mend it there, or export it again.");
  }

  public Failure cutShort(String place, String what) {
    return new Failure(
        ProblemCode.CUT_SHORT,
        file + " is cut short at " + place + ": " + what + ". Download or copy it again.");
  }

  public Failure tooMany(int limit, String things) {
    return new Failure(
        ProblemCode.MODEL_TOO_LARGE,
        file
            + " has more than the limit of "
            + limit
            + " "
            + things
            + ". Simplify the model, or split it.");
  }

  public Failure unknownVersion(String format, int version, int last) {
    return new Failure(
        ProblemCode.UNSUPPORTED_VERSION,
        file
            + " is in version "
            + version
            + " of "
            + format
            + ", and Vitrine reads versions 1 to "
            + last
            + ". Save it in one of those, or as PLY.");
  }

  public Failure empty(String why) {
    return new Failure(
        ProblemCode.NOTHING_TO_DRAW,
        file + " has nothing to draw: " + why + ". Export it again with its geometry selected.");
  }

  /** A piece of the file, fit to stand in a message. */
  public static String quoted(String text) {
    StringBuilder shown = new StringBuilder("\"");
    for (int i = 0; i < Math.min(text.length(), MOST_QUOTED); i++) {
      shown.append(text.charAt(i) < ' ' ? ' ' : text.charAt(i));
    }
    return shown.append(text.length() > MOST_QUOTED ? "…\"" : "\"").toString();
  }
}
