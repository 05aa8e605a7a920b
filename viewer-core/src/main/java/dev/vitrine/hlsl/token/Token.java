package dev.vitrine.hlsl.token;

import dev.vitrine.hlsl.source.HlslException;
import dev.vitrine.hlsl.source.Position;
import java.util.Locale;

/**
 * A word, number, string or symbol.
 *
 * @param gap what separates it from the token before
 */
public record Token(Kind kind, String text, Position position, Gap gap) {
  public enum Kind {
    WORD,
    /** A macro's name met within its own expansion, which is never expanded again. */
    SPENT_WORD,
    NUMBER,
    STRING,
    /** Any other character too, since text that an {@code #if} skips may hold anything. */
    SYMBOL,
    END
  }

  public enum Gap {
    NONE,
    SPACE,
    LINE
  }

  public boolean is(String expected) {
    return text.equals(expected);
  }

  public boolean isInAnyCase(String lowerCase) {
    return text.toLowerCase(Locale.ROOT).equals(lowerCase);
  }

  public boolean isWord() {
    return kind == Kind.WORD || kind == Kind.SPENT_WORD;
  }

  public Token at(Position place) {
    return new Token(kind, text, place, gap);
  }

  public Token with(Kind newKind, String newText) {
    return new Token(newKind, newText, position, gap);
  }

  public HlslException error(String problem) {
    return position.error(problem);
  }

  public HlslException insteadOf(String expected) {
    return error(
        "Expected " + expected + (kind == Kind.END ? " before the end." : ", not '" + text + "'."));
  }
}
