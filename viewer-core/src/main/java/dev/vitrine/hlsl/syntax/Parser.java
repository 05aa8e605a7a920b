package dev.vitrine.hlsl.syntax;

import dev.vitrine.hlsl.source.Nesting;
import dev.vitrine.hlsl.syntax.Declaration.Variables;
import dev.vitrine.hlsl.token.Cursor;
import dev.vitrine.hlsl.token.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Parses preprocessed tokens by recursive descent. It stops at the first error. */
public final class Parser {
  private final Cursor tokens;
  private final VariableParser variables;
  private final StatementParser statements;

  private Parser(Cursor tokens) {
    Vocabulary vocabulary = new Vocabulary();
    Nesting nesting = new Nesting("Blocks and expressions");
    ExpressionParser expressions = new ExpressionParser(tokens, vocabulary, nesting);
    this.tokens = tokens;
    this.variables = new VariableParser(tokens, vocabulary, nesting, expressions);
    this.statements = new StatementParser(tokens, nesting, expressions, variables);
  }

  public static List<Declaration> parse(List<Token> tokens) {
    if (tokens.isEmpty()) {
      return List.of();
    }
    return new Parser(new Cursor(tokens, tokens.get(tokens.size() - 1).position())).declarations();
  }

  private List<Declaration> declarations() {
    List<Declaration> declarations = new ArrayList<>();
    while (!tokens.atEnd()) {
      variables.skipAttributes();
      switch (tokens.peek().text()) {
        case ";" -> tokens.next();
        case "cbuffer" -> declarations.add(buffer());
        case "technique", "technique10", "technique11" -> skipTechnique();
        default -> declarations.add(functionOrVariables());
      }
    }
    return declarations;
  }

  private Declaration buffer() {
    tokens.expect("cbuffer");
    String name = Vocabulary.name(tokens).text();
    if (tokens.accept(":")) {
      tokens.expect("register");
      variables.skipEnclosed("(", ")");
    }
    return new Declaration.Buffer(name, variables.members());
  }

  /** Direct3D's own compiler ignores techniques too when it is given an entry point. */
  private void skipTechnique() {
    while (!tokens.atEnd() && !tokens.at("{")) {
      tokens.next();
    }
    variables.skipEnclosed("{", "}");
  }

  private Declaration functionOrVariables() {
    Set<String> modifiers = variables.modifiers();
    TypeSyntax type = variables.type();
    if (!tokens.peek(1).is("(")) {
      return variables.rest(modifiers, type);
    }
    Token name = Vocabulary.name(tokens);
    List<Variables> parameters = parameters();
    String semantic = tokens.accept(":") ? tokens.word("a semantic").text() : "";
    Declarator declarator =
        new Declarator(
            name.position(), name.text(), List.of(), semantic, Declarator.UNPLACED, null, Map.of());
    Variables head = new Variables(modifiers, type, List.of(declarator));
    return new Declaration.Routine(
        head, parameters, tokens.accept(";") ? null : statements.block());
  }

  private List<Variables> parameters() {
    List<Variables> parameters = new ArrayList<>();
    tokens.expect("(");
    if (!tokens.accept("void") && !tokens.at(")")) {
      do {
        parameters.add(variables.parameter());
      } while (tokens.accept(","));
    }
    tokens.expect(")");
    return parameters;
  }
}
