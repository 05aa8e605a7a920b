package dev.vitrine.hlsl.syntax;

import dev.vitrine.hlsl.source.Nesting;
import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.token.Cursor;
import dev.vitrine.hlsl.token.Numeral;
import dev.vitrine.hlsl.token.Operator;
import dev.vitrine.hlsl.token.Token;
import java.util.ArrayList;
import java.util.List;

/** Parses expressions, and the names of types, which nest within each other. */
final class ExpressionParser {
  private final Cursor tokens;
  private final Vocabulary vocabulary;
  private final Nesting nesting;

  ExpressionParser(Cursor tokens, Vocabulary vocabulary, Nesting nesting) {
    this.tokens = tokens;
    this.vocabulary = vocabulary;
    this.nesting = nesting;
  }

  Expression expression() {
    Expression result = assignment();
    while (tokens.at(",")) {
      result = new Expression.Comma(tokens.next().position(), result, assignment());
    }
    return result;
  }

  Expression initializer() {
    if (!tokens.at("{")) {
      return assignment();
    }
    Position at = tokens.next().position();
    nesting.enter(at);
    List<Expression> items = new ArrayList<>();
    while (!tokens.at("}")) {
      items.add(initializer());
      if (!tokens.accept(",")) {
        break;
      }
    }
    tokens.expect("}");
    nesting.leave();
    return new Expression.Braces(at, items);
  }

  List<Expression> dimensions() {
    List<Expression> dimensions = new ArrayList<>();
    while (tokens.at("[")) {
      Position at = tokens.next().position();
      dimensions.add(tokens.at("]") ? new Expression.Omitted(at) : assignment());
      tokens.expect("]");
    }
    return dimensions;
  }

  TypeSyntax typeName() {
    Token name = tokens.word("a type");
    if (!vocabulary.isType(name)) {
      String modern = Vocabulary.oldTextureType(name);
      if (modern != null) {
        return new TypeSyntax.Named(name.position(), modern, null, List.of());
      }
      Unsupported.refuse(name.text(), name.position());
      throw name.error("There is no type named '" + name.text() + "'.");
    }
    if (name.is("unsigned")) {
      String signed =
          tokens.peek().text().startsWith("int") && vocabulary.isType(tokens.peek())
              ? tokens.next().text()
              : "int";
      return new TypeSyntax.Named(name.position(), "u" + signed, null, List.of());
    }
    TypeSyntax element = null;
    List<Expression> sizes = new ArrayList<>();
    if (tokens.accept("<")) {
      nesting.enter(name.position());
      if (tokens.at("unorm") || tokens.at("snorm")) {
        tokens.next();
      }
      element = typeName();
      while (tokens.accept(",")) {
        sizes.add(binary(Operator.SHIFT_RIGHT.precedence()));
      }
      tokens.expect(">");
      nesting.leave();
    }
    return new TypeSyntax.Named(name.position(), name.text(), element, sizes);
  }

  private Expression assignment() {
    Expression result = binary(0);
    Position at = tokens.peek().position();
    Operator compound = Operator.ofAssignment(tokens.peek().text());
    nesting.enter(at);
    if (tokens.accept("?")) {
      Expression whenTrue = expression();
      tokens.expect(":");
      result = new Expression.Conditional(at, result, whenTrue, assignment());
    } else if (compound != null || tokens.at("=")) {
      tokens.next();
      result = new Expression.Assignment(at, compound, result, assignment());
    }
    nesting.leave();
    return result;
  }

  private Expression binary(int above) {
    Expression left = unary();
    while (true) {
      Operator operator = Operator.of(tokens.peek().text());
      if (operator == null || operator.precedence() <= above) {
        return left;
      }
      Position at = tokens.next().position();
      nesting.enter(at);
      left = new Expression.Binary(at, operator, left, binary(operator.precedence()));
      nesting.leave();
    }
  }

  private Expression unary() {
    Position at = tokens.peek().position();
    nesting.enter(at);
    Expression result =
        switch (tokens.peek().text()) {
          case "+", "-", "!", "~" ->
              new Expression.Unary(at, tokens.next().text().charAt(0), unary());
          case "++", "--" -> new Expression.Step(at, step(), false, unary());
          default -> atCast() ? cast() : postfix(primary());
        };
    nesting.leave();
    return result;
  }

  private Operator step() {
    return tokens.next().is("++") ? Operator.ADD : Operator.SUBTRACT;
  }

  /** A parenthesis and a type also begin {@code (float2(x, y) * 2)}. */
  private boolean atCast() {
    if (!tokens.at("(")) {
      return false;
    }
    if (tokens.peek(1).is("const") || tokens.peek(1).is("unsigned")) {
      return true;
    }
    int after = 2;
    if (vocabulary.isType(tokens.peek(1)) && tokens.peek(after).is("<")) {
      while (!tokens.peek(after).is(">") && tokens.peek(after).kind() != Token.Kind.END) {
        after++;
      }
      after++;
    }
    return vocabulary.isType(tokens.peek(1))
        && (tokens.peek(after).is(")") || tokens.peek(after).is("["));
  }

  private Expression cast() {
    Position at = tokens.expect("(").position();
    tokens.accept("const");
    TypeSyntax type = typeName();
    List<Expression> dimensions = dimensions();
    tokens.expect(")");
    return new Expression.Cast(at, type, dimensions, unary());
  }

  private Expression postfix(Expression primary) {
    Expression result = primary;
    while (true) {
      Position at = tokens.peek().position();
      if (tokens.accept("[")) {
        result = new Expression.Subscript(at, result, expression());
        tokens.expect("]");
      } else if (tokens.accept(".")) {
        Token name = tokens.word("a member's name");
        result =
            tokens.at("(")
                ? new Expression.MethodCall(name.position(), result, name.text(), arguments())
                : new Expression.Member(name.position(), result, name.text());
      } else if (tokens.at("++") || tokens.at("--")) {
        result = new Expression.Step(at, step(), true, result);
      } else {
        return result;
      }
    }
  }

  private Expression primary() {
    Token token = tokens.peek();
    Position at = token.position();
    if (vocabulary.isType(token) && (tokens.peek(1).is("(") || tokens.peek(1).is("<"))) {
      return new Expression.Constructor(at, typeName(), arguments());
    }
    tokens.next();
    if (token.is("(")) {
      Expression enclosed = expression();
      tokens.expect(")");
      return enclosed;
    }
    if (token.kind() == Token.Kind.NUMBER) {
      return new Expression.Literal(at, Numeral.of(token));
    }
    if (token.is("true") || token.is("false")) {
      return new Expression.Truth(at, token.is("true"));
    }
    if (!Vocabulary.isName(token)) {
      throw token.insteadOf("an expression");
    }
    return tokens.at("(")
        ? new Expression.Call(at, token.text(), arguments())
        : new Expression.Name(at, token.text());
  }

  private List<Expression> arguments() {
    List<Expression> arguments = new ArrayList<>();
    tokens.expect("(");
    if (!tokens.at(")")) {
      do {
        arguments.add(assignment());
      } while (tokens.accept(","));
    }
    tokens.expect(")");
    return arguments;
  }
}
