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
  private final Nesting nesting = new Nesting("Blocks and expressions");

  private Parser(Cursor tokens) {
    Vocabulary vocabulary = new Vocabulary();
    ExpressionParser expressions = new ExpressionParser(tokens, vocabulary, nesting);
    this.tokens = tokens;
    this.variables =
        new VariableParser(tokens, vocabulary, nesting, expressions, this::functionOrVariables);
    this.statements = new StatementParser(tokens, nesting, expressions, variables);
  }

  public static List<Declaration> parse(List<Token> tokens) {
    if (tokens.isEmpty()) {
      return List.of();
    }
    Cursor cursor =
        new Cursor(QualifiedNames.joined(tokens), tokens.get(tokens.size() - 1).position());
    Parser parser = new Parser(cursor);
    List<Declaration> declarations = new ArrayList<>();
    while (!cursor.atEnd()) {
      parser.declaration(declarations);
    }
    return declarations;
  }

  private void declaration(List<Declaration> declarations) {
    variables.skipAttributes();
    switch (tokens.peek().text()) {
      case ";" -> tokens.next();
      case "cbuffer" -> declarations.add(buffer());
      case "namespace" -> declarations.add(namespace());
      case "technique", "technique10", "technique11" -> skipTechnique();
      default -> declarations.add(resourceOrOther());
    }
  }

  private Declaration namespace() {
    tokens.expect("namespace");
    Token name = Vocabulary.name(tokens);
    List<Declaration> members = new ArrayList<>();
    Token open = tokens.expect("{");
    nesting.enter(open.position());
    while (!tokens.accept("}")) {
      if (tokens.atEnd()) {
        throw open.error("This '{' has no '}'.");
      }
      declaration(members);
    }
    nesting.leave();
    return new Declaration.Namespace(name.position(), name.text(), members);
  }

  private Declaration resourceOrOther() {
    if (tokens.at("ConstantBuffer") && tokens.peek(1).is("<")) {
      return bufferOfStruct();
    }
    return Unsupported.isInput(tokens.peek().text()) && !variables.atType()
        ? unavailable()
        : functionOrVariables();
  }

  /** {@code ConstantBuffer<T> name} is a buffer whose one member has that type and name. */
  private Declaration bufferOfStruct() {
    tokens.expect("ConstantBuffer");
    tokens.expect("<");
    TypeSyntax type = variables.type();
    tokens.expect(">");
    return new Declaration.Buffer(tokens.peek().text(), List.of(variables.rest(Set.of(), type)));
  }

  private Declaration unavailable() {
    String type = tokens.next().text();
    if (tokens.at("<")) {
      variables.skipEnclosed("<", ">");
    }
    Declarator declarator = variables.declarator(Vocabulary.name(tokens));
    tokens.expect(";");
    return new Declaration.Unavailable(declarator.position(), declarator.name(), type);
  }

  private Declaration buffer() {
    tokens.expect("cbuffer");
    String name = Vocabulary.name(tokens).text();
    if (tokens.accept(":")) {
      Token word = tokens.next();
      if (!word.isInAnyCase("register")) {
        throw word.insteadOf("'register'");
      }
      variables.skipEnclosed("(", ")");
    }
    return new Declaration.Buffer(name, variables.members(null));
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
    if (tokens.at(";") || !tokens.peek(1).is("(")) {
      return variables.rest(modifiers, type);
    }
    Token name = Vocabulary.name(tokens);
    List<Variables> parameters = parameters();
    tokens.accept("const");
    String semantic = tokens.accept(":") ? variables.semantic().text() : "";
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
