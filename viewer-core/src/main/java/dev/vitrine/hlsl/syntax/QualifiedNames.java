package dev.vitrine.hlsl.syntax;

import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.token.Lexer;
import dev.vitrine.hlsl.token.Token;
import java.util.ArrayList;
import java.util.List;

/** Names such as {@code Colors::Green}, which the parser reads as single words. */
public final class QualifiedNames {
  public static final String SEPARATOR = "::";

  private QualifiedNames() {}

  static List<Token> joined(List<Token> tokens) {
    List<Token> joined = new ArrayList<>();
    for (Token token : tokens) {
      int last = joined.size() - 1;
      if (last < 0 || !token.isWord() || !joined.get(last).is(SEPARATOR)) {
        joined.add(token);
        continue;
      }
      Token first = joined.remove(last);
      String qualifier = SEPARATOR;
      if (last > 0 && Vocabulary.isName(joined.get(last - 1))) {
        first = joined.remove(last - 1);
        qualifier = first.text() + SEPARATOR;
      }
      joined.add(first.with(Token.Kind.WORD, within(qualifier, token.text(), first.position())));
    }
    return joined;
  }

  /** The qualifier is empty, or ends with the separator. */
  public static String within(String qualifier, String name, Position at) {
    if (qualifier.length() + name.length() > Lexer.LONGEST_WORD) {
      throw at.error(
          "A name may have at most "
              + Lexer.LONGEST_WORD
              + " characters, counting its namespaces.");
    }
    return qualifier + name;
  }

  /** All before the last part, with its separator. */
  public static String qualifier(String name) {
    return name.substring(0, name.lastIndexOf(':') + 1);
  }

  public static String lastPart(String name) {
    return name.substring(name.lastIndexOf(':') + 1);
  }
}
