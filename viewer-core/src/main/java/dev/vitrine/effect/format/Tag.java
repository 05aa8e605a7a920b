package dev.vitrine.effect.format;

import dev.vitrine.effect.baked.Words;
import java.util.List;

/**
 * A metatag, such as {@code [Default(1, 0, 0)]}.
 *
 * @param start the offset of its opening bracket; {@code end} is the one after its closing bracket
 * @param subjectStart where the declaration that it follows begins, or {@code start} if it follows
 *     none
 */
record Tag(String name, List<String> arguments, int start, int end, int subjectStart) {
  boolean is(String title) {
    return Words.lower(name).equals(Words.lower(title));
  }

  boolean isAmong(List<String> titles) {
    return Words.indexIn(titles, name) >= 0;
  }

  boolean followsDeclaration() {
    return subjectStart < start;
  }

  boolean follows(int offset) {
    return offset >= subjectStart && offset < start;
  }

  String value() {
    return String.join(" ", arguments);
  }

  @Override
  public String toString() {
    return "[" + name + "]";
  }
}
