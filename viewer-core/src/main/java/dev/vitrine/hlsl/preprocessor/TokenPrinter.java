package dev.vitrine.hlsl.preprocessor;

import dev.vitrine.hlsl.source.MappedText;
import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.token.Token;
import java.util.ArrayList;
import java.util.List;

/** Turns preprocessed tokens back into text, with a line for each line that they came from. */
public final class TokenPrinter {
  private TokenPrinter() {}

  public static MappedText print(List<Token> tokens) {
    StringBuilder text = new StringBuilder();
    List<Position> origins = new ArrayList<>();
    Token last = null;
    for (Token token : tokens) {
      if (last == null || !onOneLine(last.position(), token.position())) {
        text.append(last == null ? "" : "\n");
        origins.add(token.position());
      } else if (!touches(last, token)) {
        text.append(' ');
      }
      text.append(token.text());
      last = token;
    }
    return new MappedText(last == null ? "" : text + "\n", origins);
  }

  private static boolean onOneLine(Position a, Position b) {
    return a.line() == b.line() && a.file().equals(b.file());
  }

  /** Tokens that a macro has brought together are kept apart, lest they read as one. */
  private static boolean touches(Token left, Token right) {
    Position at = left.position();
    return at.source().text().startsWith(left.text() + right.text(), at.offset())
        && at.offset() + left.text().length() == right.position().offset();
  }
}
