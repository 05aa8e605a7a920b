package dev.vitrine.hlsl.syntax;

import dev.vitrine.hlsl.source.Nesting;
import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.token.Cursor;
import dev.vitrine.hlsl.token.Token;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the bodies of functions. */
final class StatementParser {
  private final Cursor tokens;
  private final Nesting nesting;
  private final ExpressionParser expressions;
  private final VariableParser variables;

  StatementParser(
      Cursor tokens, Nesting nesting, ExpressionParser expressions, VariableParser variables) {
    this.tokens = tokens;
    this.nesting = nesting;
    this.expressions = expressions;
    this.variables = variables;
  }

  Statement.Block block() {
    Token open = tokens.expect("{");
    List<Statement> statements = new ArrayList<>();
    while (!tokens.accept("}")) {
      if (tokens.atEnd()) {
        throw open.error("This '{' has no '}'.");
      }
      statements.add(statement());
    }
    return new Statement.Block(open.position(), statements);
  }

  private Statement statement() {
    variables.skipAttributes();
    Position at = tokens.peek().position();
    nesting.enter(at);
    Statement statement =
        switch (tokens.peek().text()) {
          case "{" -> block();
          case "if" -> branch(at);
          case "for" -> forLoop(at);
          case "while" ->
              new Statement.For(at, null, keywordAndOperand("while"), null, statement());
          case "do" -> doLoop(at);
          case "switch" -> selection(at);
          case "return" -> {
            tokens.next();
            yield new Statement.Return(at, optionalBefore(";"));
          }
          case "break", "continue", "discard" -> {
            String keyword = tokens.next().text();
            tokens.expect(";");
            yield new Statement.Jump(at, keyword);
          }
          default -> simple();
        };
    nesting.leave();
    return statement;
  }

  /** A declaration, an expression or nothing, and its semicolon. */
  private Statement simple() {
    Position at = tokens.peek().position();
    if (variables.atDeclaration()) {
      return new Statement.Declare(at, variables.variables());
    }
    Expression expression = optionalBefore(";");
    return expression == null
        ? new Statement.Block(at, List.of())
        : new Statement.Evaluate(at, expression);
  }

  private Statement branch(Position at) {
    Expression condition = keywordAndOperand("if");
    Statement then = statement();
    return new Statement.If(at, condition, then, tokens.accept("else") ? statement() : null);
  }

  private Statement forLoop(Position at) {
    tokens.expect("for");
    tokens.expect("(");
    Statement start = tokens.accept(";") ? null : simple();
    return new Statement.For(at, start, optionalBefore(";"), optionalBefore(")"), statement());
  }

  private Statement doLoop(Position at) {
    tokens.expect("do");
    Statement loop = new Statement.DoWhile(at, statement(), keywordAndOperand("while"));
    tokens.expect(";");
    return loop;
  }

  private Statement selection(Position at) {
    Expression selector = keywordAndOperand("switch");
    List<Statement.Case> cases = new ArrayList<>();
    tokens.expect("{");
    while (!tokens.accept("}")) {
      Token keyword = tokens.next();
      if (!keyword.is("case") && !keyword.is("default")) {
        throw keyword.insteadOf("'case', 'default' or '}'");
      }
      Expression label = keyword.is("case") ? expressions.expression() : null;
      tokens.expect(":");
      List<Statement> statements = new ArrayList<>();
      while (!tokens.at("case") && !tokens.at("default") && !tokens.at("}")) {
        statements.add(statement());
      }
      cases.add(new Statement.Case(keyword.position(), label, statements));
    }
    return new Statement.Switch(at, selector, cases);
  }

  private Expression keywordAndOperand(String keyword) {
    tokens.expect(keyword);
    tokens.expect("(");
    Expression operand = expressions.expression();
    tokens.expect(")");
    return operand;
  }

  private @Nullable Expression optionalBefore(String end) {
    Expression expression = tokens.at(end) ? null : expressions.expression();
    tokens.expect(end);
    return expression;
  }
}
