package dev.vitrine.hlsl.preprocessor;

import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.source.Source;
import dev.vitrine.hlsl.token.Cursor;
import dev.vitrine.hlsl.token.Lexer;
import dev.vitrine.hlsl.token.Token;
import java.util.ArrayList;
import java.util.List;

/** A source being read line by line, under the name and numbers that {@code #line} gives it. */
final class SourceFile {
  private final Source source;
  private final List<Token> tokens;
  private int index;
  private String name;
  private int lineShift;

  SourceFile(Source source) {
    this.source = source;
    this.tokens = Lexer.tokens(source);
    this.name = source.name();
  }

  Source source() {
    return source;
  }

  boolean hasLine() {
    return index < tokens.size() - 1;
  }

  Cursor nextLine() {
    List<Token> line = new ArrayList<>();
    do {
      Token token = tokens.get(index++);
      Position at = token.position();
      line.add(
          token.at(new Position(source, name, at.line() + lineShift, at.column(), at.offset())));
    } while (tokens.get(index).gap() != Token.Gap.LINE);
    return new Cursor(line, line.get(line.size() - 1).position());
  }

  /** Gives the line after the one last read this number. */
  void renumber(int line) {
    lineShift = line - tokens.get(index - 1).position().line() - 1;
  }

  void rename(String newName) {
    name = newName;
  }
}
