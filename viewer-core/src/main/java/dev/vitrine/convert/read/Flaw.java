package dev.vitrine.convert.read;

import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;

/** Something that a file may get wrong a million times, and that earns one warning. */
public final class Flaw {
  private final String what;
  private String place = "";
  private int count;

  /** Takes what follows the file's name in the warning. */
  public Flaw(String what) {
    this.what = what;
  }

  /** Takes the word that is at fault, or nothing. */
  public void note(TextReader text, String word) {
    if (count++ == 0) {
      place = text.place() + (word.isEmpty() ? "" : ", " + Faults.quoted(word));
    }
  }

  public boolean isFound() {
    return count > 0;
  }

  /** Of the first. */
  public String place() {
    return place;
  }

  public void tell(Faults faults, Warnings warnings) {
    if (isFound()) {
      warnings.warn(
          ProblemCode.MODEL_REPAIRED,
          faults.file() + " " + what + ": " + count + " in all, the first at " + place + ".");
    }
  }
}
