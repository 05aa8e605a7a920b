package dev.vitrine.hlsl.syntax;

import dev.vitrine.hlsl.source.Nesting;
import dev.vitrine.hlsl.syntax.Declaration.Variables;
import dev.vitrine.hlsl.token.Cursor;
import dev.vitrine.hlsl.token.Lexer;
import dev.vitrine.hlsl.token.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Parses declarations of variables, fields, parameters and types. */
final class VariableParser {
  private static final int REGISTERS = 4096;

  private final Cursor tokens;
  private final Vocabulary vocabulary;
  private final Nesting nesting;
  private final ExpressionParser expressions;

  VariableParser(
      Cursor tokens, Vocabulary vocabulary, Nesting nesting, ExpressionParser expressions) {
    this.tokens = tokens;
    this.vocabulary = vocabulary;
    this.nesting = nesting;
    this.expressions = expressions;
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
          throw name.error("A function cannot be declared within a struct, buffer or function.");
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

  List<Variables> members() {
    List<Variables> members = new ArrayList<>();
    nesting.enter(tokens.expect("{").position());
    while (!tokens.accept("}")) {
      if (!tokens.accept(";")) {
        members.add(variables());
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
    List<Variables> members = members();
    if (!name.is("struct")) {
      vocabulary.declareType(name.text());
    }
    return new TypeSyntax.Struct(name.position(), name.text(), members);
  }

  /** What follows a name. */
  Declarator declarator(Token name) {
    List<Expression> dimensions = expressions.dimensions();
    String semantic = "";
    int packOffset = Declarator.UNPLACED;
    while (tokens.accept(":")) {
      Token word = tokens.word("a semantic");
      switch (word.text()) {
        case "packoffset" -> packOffset = packOffset();
        case "register" -> skipEnclosed("(", ")");
        default -> semantic = word.text();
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
    int index = register.text().startsWith("c") ? 0 : REGISTERS;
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
      component = letter.text().length() == 1 ? "xyzwrgba".indexOf(letter.text()) : -1;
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
