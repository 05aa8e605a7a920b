package dev.vitrine.hlsl.token;

import dev.vitrine.hlsl.source.Position;
import java.util.ArrayList;
import java.util.List;

/** Reads a list of tokens, and its end for ever after. */
public final class Cursor {
  private final List<Token> tokens;
  private final Token end;
  private int index;

  public Cursor(List<Token> tokens, Position end) {
    this.tokens = tokens;
    this.end = new Token(Token.Kind.END, "", end, Token.Gap.LINE);
  }

  public Token peek() {
    return peek(0);
  }

  public Token peek(int ahead) {
    return index + ahead < tokens.size() ? tokens.get(index + ahead) : end;
  }

  public Token next() {
    return atEnd() ? end : tokens.get(index++);
  }

  public boolean atEnd() {
    return index == tokens.size();
  }

  public boolean at(String text) {
    return peek().is(text);
  }

  public boolean accept(String text) {
    boolean found = at(text);
    if (found) {
      index++;
    }
    return found;
  }

  public Token expect(String text) {
    if (!at(text)) {
      throw peek().insteadOf("'" + text + "'");
    }
    return next();
  }

  public Token word(String what) {
    if (!peek().isWord()) {
      throw peek().insteadOf(what);
    }
    return next();
  }

  public List<Token> rest() {
    List<Token> rest = new ArrayList<>();
    while (!atEnd()) {
      rest.add(next());
    }
    return rest;
  }
}
