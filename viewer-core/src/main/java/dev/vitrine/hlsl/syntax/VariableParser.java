package dev.vitrine.hlsl.syntax;

import static java.util.Objects.requireNonNull;

import dev.vitrine.hlsl.source.Nesting;
import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.syntax.Declaration.Variables;
import dev.vitrine.hlsl.token.Cursor;
import dev.vitrine.hlsl.token.Lexer;
import dev.vitrine.hlsl.token.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Parses declarations of variables, fields, parameters and types. */
final class VariableParser {
  private static final int REGISTERS = 4096;

  private final Cursor tokens;
  private final Vocabulary vocabulary;
  private final Nesting nesting;
  private final ExpressionParser expressions;
  private final Supplier<Declaration> functionOrVariables;

  VariableParser(
      Cursor tokens,
      Vocabulary vocabulary,
      Nesting nesting,
      ExpressionParser expressions,
      Supplier<Declaration> functionOrVariables) {
    this.tokens = tokens;
    this.vocabulary = vocabulary;
    this.nesting = nesting;
    this.expressions = expressions;
    this.functionOrVariables = functionOrVariables;
  }

  boolean atType() {
    return vocabulary.isType(tokens.peek());
  }

  /** Two words in a row can only be a declaration, so a misspelt type is reported as one. */
  boolean atDeclaration() {
    return Vocabulary.atModifier(tokens)
        || tokens.at("struct")
        || (Vocabulary.isName(tokens.peek()) && tokens.peek(1).isWord())
        || (vocabulary.isType(tokens.peek()) && tokens.peek(1).is("<"));
  }

  Variables variables() {
    return rest(modifiers(), type());
  }

  /** The declarators and their semicolon. */
  Variables rest(Set<String> modifiers, TypeSyntax type) {
    List<Declarator> declarators = new ArrayList<>();
    if (!(type instanceof TypeSyntax.Struct && tokens.at(";"))) {
      do {
        Token name = Vocabulary.name(tokens);
        if (tokens.at("(")) {
          throw name.error("A function cannot be declared within a buffer or function.");
        }
        declarators.add(declarator(name));
        if (modifiers.contains("typedef")) {
          vocabulary.declareType(name.text());
        }
      } while (tokens.accept(","));
    }
    tokens.expect(";");
    return new Variables(modifiers, type, declarators);
  }

  /** A prototype need not name its parameters. */
  Variables parameter() {
    Set<String> modifiers = modifiers();
    TypeSyntax type = type();
    boolean nameless = tokens.at(",") || tokens.at(")");
    Token name = nameless ? tokens.peek().with(Token.Kind.WORD, "") : Vocabulary.name(tokens);
    return new Variables(modifiers, type, List.of(declarator(name)));
  }

  /**
   * What stands in the braces of a buffer, or of a struct, whose methods go to a list of their own.
   */
  List<Variables> members(@Nullable List<Declaration.Routine> methods) {
    List<Variables> members = new ArrayList<>();
    nesting.enter(tokens.expect("{").position());
    while (!tokens.accept("}")) {
      if (tokens.accept(";")) {
        continue;
      }
      Declaration member = methods == null ? variables() : functionOrVariables.get();
      if (member instanceof Variables fields) {
        members.add(fields);
      } else {
        requireNonNull(methods).add((Declaration.Routine) member);
      }
    }
    nesting.leave();
    return members;
  }

  Set<String> modifiers() {
    Set<String> modifiers = new HashSet<>();
    while (Vocabulary.atModifier(tokens)) {
      modifiers.add(tokens.next().text());
    }
    return modifiers;
  }

  TypeSyntax type() {
    if (!tokens.at("struct")) {
      TypeSyntax type = expressions.typeName();
      tokens.accept("const");
      return type;
    }
    Token keyword = tokens.next();
    if (vocabulary.isType(tokens.peek()) && tokens.peek(1).isWord()) {
      return expressions.typeName();
    }
    Token name = tokens.at("{") ? keyword : Vocabulary.name(tokens);
    if (tokens.at(":")) {
      throw tokens.peek().error("A struct cannot inherit. Make the other struct a field of it.");
    }
    if (!name.is("struct")) {
      vocabulary.declareType(name.text());
    }
    List<Declaration.Routine> methods = new ArrayList<>();
    return new TypeSyntax.Struct(name.position(), name.text(), members(methods), methods);
  }

  /** What follows a name. */
  Declarator declarator(Token name) {
    List<Expression> dimensions = expressions.dimensions();
    String semantic = "";
    int packOffset = Declarator.UNPLACED;
    while (tokens.accept(":")) {
      Token word = semantic();
      if (word.isInAnyCase("packoffset")) {
        packOffset = packOffset();
      } else if (word.isInAnyCase("register")) {
        skipEnclosed("(", ")");
      } else {
        semantic = word.text();
      }
    }
    if (tokens.at("<")) {
      skipEnclosed("<", ">");
    }
    Expression initializer = null;
    if (tokens.accept("=") && !tokens.accept("sampler_state")) {
      initializer = expressions.initializer();
    }
    return new Declarator(
        name.position(), name.text(), dimensions, semantic, packOffset, initializer, state());
  }

  /**
   * A switch may share its name with a semantic, as NORMAL does in Evergine's effects. No number is
   * a semantic, so the name is meant.
   */
  Token semantic() {
    Position at = tokens.peek().position();
    String text = at.source().text();
    int end = at.offset();
    while (end < text.length() && Lexer.isWordPart(text.charAt(end))) {
      end++;
    }
    boolean expanded =
        tokens.peek().kind() == Token.Kind.NUMBER
            && end > at.offset()
            && !Lexer.isDigit(text.charAt(at.offset()));
    return expanded
        ? tokens.next().with(Token.Kind.WORD, text.substring(at.offset(), end))
        : tokens.word("a semantic");
  }

  /** Skips from an opening bracket to its partner. */
  void skipEnclosed(String open, String close) {
    Token start = tokens.expect(open);
    for (int depth = 1; depth > 0; ) {
      if (tokens.atEnd()) {
        throw start.error("This '" + open + "' has no '" + close + "'.");
      }
      Token token = tokens.next();
      depth += (token.is(open) ? 1 : 0) - (token.is(close) ? 1 : 0);
    }
  }

  /** Attributes such as [unroll] are hints, which GLSL has no way to pass on. */
  void skipAttributes() {
    while (tokens.at("[")) {
      Unsupported.refuse(tokens.peek(1).text(), tokens.peek(1).position());
      skipEnclosed("[", "]");
    }
  }

  private int packOffset() {
    tokens.expect("(");
    Token register = tokens.next();
    int index = register.text().toLowerCase(Locale.ROOT).startsWith("c") ? 0 : REGISTERS;
    for (int i = 1; i < register.text().length() && index < REGISTERS; i++) {
      char digit = register.text().charAt(i);
      index = Lexer.isDigit(digit) ? index * 10 + digit - '0' : REGISTERS;
    }
    if (index >= REGISTERS) {
      throw register.insteadOf("a register from c0 to c" + (REGISTERS - 1));
    }
    int component = 0;
    if (tokens.accept(".")) {
      Token letter = tokens.word("x, y, z or w");
      component = letter.text().length() == 1 ? "xyzwrgbaXYZWRGBA".indexOf(letter.text()) : -1;
      if (component < 0) {
        throw letter.insteadOf("x, y, z or w");
      }
    }
    tokens.expect(")");
    return (index * 4 + component % 4) * Float.BYTES;
  }

  private Map<String, String> state() {
    Map<String, String> state = new LinkedHashMap<>();
    if (!tokens.accept("{")) {
      return state;
    }
    while (!tokens.accept("}")) {
      String key = tokens.word("a sampler's setting").text();
      tokens.expect("=");
      StringBuilder value = new StringBuilder();
      while (!tokens.atEnd() && !tokens.at(";")) {
        value.append(tokens.next().text());
      }
      tokens.expect(";");
      state.put(key, value.toString());
    }
    return state;
  }
}
