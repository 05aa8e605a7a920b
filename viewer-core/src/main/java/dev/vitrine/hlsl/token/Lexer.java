package dev.vitrine.hlsl.token;

import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.source.Source;
import dev.vitrine.hlsl.token.Token.Gap;
import dev.vitrine.hlsl.token.Token.Kind;
import java.util.ArrayList;
import java.util.List;

/** Cuts a source into tokens, as the C preprocessor does. */
public final class Lexer {
  /** Short enough that no mangled name reaches WebGL's 1024 characters. */
  public static final int LONGEST_WORD = 200;

  private static final List<String> LONG_SYMBOLS =
      List.of(
          "<<=", ">>=", "...", "##", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "^^", "++",
          "--", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "::");
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char NO_BREAK_SPACE = 0xA0;

  private final Source source;
  private final String text;
  private int offset;
  private int line = 1;
  private int lineStart;
  private Gap gap = Gap.LINE;

  private Lexer(Source source) {
    this.source = source;
    this.text = Source.withLineFeeds(source.text());
  }

  /** The last token is the end, on a line of its own. */
  public static List<Token> tokens(Source source) {
    Lexer lexer = new Lexer(source);
    List<Token> tokens = new ArrayList<>();
    while (lexer.skipBlanks()) {
      tokens.add(lexer.token());
    }
    tokens.add(new Token(Kind.END, "", lexer.position(), Gap.LINE));
    return tokens;
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isWordPart(char c) {
    return isDigit(c) || c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  private Token token() {
    Position start = position();
    Kind kind = scan();
    String lexeme = text.substring(start.offset(), offset);
    if (kind != Kind.STRING && lexeme.length() > LONGEST_WORD) {
      throw start.error("A name or number may have at most " + LONGEST_WORD + " characters.");
    }
    Token token = new Token(kind, lexeme, start, gap);
    gap = Gap.NONE;
    return token;
  }

  private Kind scan() {
    if (isDigit(peek(0)) || (peek(0) == '.' && isDigit(peek(1)))) {
      scanNumber();
      return Kind.NUMBER;
    }
    if (isWordPart(peek(0))) {
      skipWordParts();
      return Kind.WORD;
    }
    if (peek(0) == '"' && scanString()) {
      return Kind.STRING;
    }
    for (String symbol : LONG_SYMBOLS) {
      if (text.startsWith(symbol, offset)) {
        offset += symbol.length();
        return Kind.SYMBOL;
      }
    }
    offset += Character.isHighSurrogate(peek(0)) && Character.isLowSurrogate(peek(1)) ? 2 : 1;
    return Kind.SYMBOL;
  }

  /** Unlike C's, a number ends before a swizzle, as in {@code 1.xxx} and {@code 0.5.rr}. */
  private void scanNumber() {
    boolean hexadecimal = text.startsWith("0x", offset) || text.startsWith("0X", offset);
    while (isDigit(peek(0))) {
      offset++;
    }
    if (peek(0) == '.' && "xyzwrgba".indexOf(peek(1)) < 0) {
      offset += text.startsWith("#INF", offset + 1) ? ".#INF".length() : 1;
    }
    skipWordParts();
    boolean exponent = !hexadecimal && (peek(-1) == 'e' || peek(-1) == 'E');
    if (exponent && (peek(0) == '+' || peek(0) == '-')) {
      offset++;
      skipWordParts();
    }
  }

  private boolean scanString() {
    for (int i = 1; offset + i < text.length() && peek(i) != '\n'; i++) {
      if (peek(i) == '"') {
        offset += i + 1;
        return true;
      }
      if (peek(i) == '\\' && peek(i + 1) != '\n') {
        i++;
      }
    }
    return false;
  }

  private void skipWordParts() {
    while (isWordPart(peek(0))) {
      offset++;
    }
  }

  /** Whether a token follows. */
  private boolean skipBlanks() {
    while (offset < text.length()) {
      char c = peek(0);
      if (c == '\n') {
        gap = Gap.LINE;
        advance();
      } else if (c <= ' ' || c == BYTE_ORDER_MARK || c == NO_BREAK_SPACE) {
        advance();
      } else if (text.startsWith("//", offset)) {
        skipLineComment();
      } else if (text.startsWith("/*", offset)) {
        skipBlockComment();
      } else if (!skipContinuation()) {
        return true;
      }
      gap = gap == Gap.NONE ? Gap.SPACE : gap;
    }
    return false;
  }

  private void skipLineComment() {
    while (offset < text.length() && peek(0) != '\n') {
      if (!skipContinuation()) {
        offset++;
      }
    }
  }

  private void skipBlockComment() {
    int end = text.indexOf("*/", offset + 2);
    if (end < 0) {
      throw position().error("This comment is never closed. End it with */.");
    }
    advanceTo(end + 2);
  }

  private boolean skipContinuation() {
    int length = peek(1) == '\r' ? 3 : 2;
    if (peek(0) != '\\' || peek(length - 1) != '\n') {
      return false;
    }
    advanceTo(offset + length);
    return true;
  }

  private void advanceTo(int end) {
    while (offset < end) {
      advance();
    }
  }

  private void advance() {
    if (text.charAt(offset++) == '\n') {
      line++;
      lineStart = offset;
    }
  }

  private char peek(int ahead) {
    return offset + ahead < text.length() ? text.charAt(offset + ahead) : '\0';
  }

  private Position position() {
    return new Position(source, source.name(), line, offset - lineStart + 1, offset);
  }
}
