package dev.vitrine.hlsl.preprocessor;

import dev.vitrine.hlsl.source.Nesting;
import dev.vitrine.hlsl.token.Cursor;
import dev.vitrine.hlsl.token.Numeral;
import dev.vitrine.hlsl.token.Operator;
import dev.vitrine.hlsl.token.Token;

/** Evaluates the expression of an {@code #if} once its macros are expanded. */
final class Condition {
  private final Cursor tokens;
  private final Nesting nesting = new Nesting("Expressions");

  private Condition(Cursor tokens) {
    this.tokens = tokens;
  }

  static boolean holds(Cursor tokens) {
    long value = new Condition(tokens).choice(true);
    if (!tokens.atEnd()) {
      throw tokens.peek().insteadOf("an operator");
    }
    return value != 0;
  }

  /** An operand that is not {@code live} is read, but may divide by zero. */
  private long choice(boolean live) {
    long value = binary(0, live);
    if (!tokens.at("?")) {
      return value;
    }
    nesting.enter(tokens.next().position());
    long whenTrue = choice(live && value != 0);
    tokens.expect(":");
    long whenFalse = choice(live && value == 0);
    nesting.leave();
    return value != 0 ? whenTrue : whenFalse;
  }

  private long binary(int above, boolean live) {
    long left = unary(live);
    while (true) {
      Operator operator = Operator.of(tokens.peek().text());
      if (operator == null || operator.precedence() <= above) {
        return left;
      }
      Token symbol = tokens.next();
      boolean decided = operator == (left == 0 ? Operator.AND : Operator.OR);
      nesting.enter(symbol.position());
      long right = binary(operator.precedence(), live && !decided);
      nesting.leave();
      if (!operator.divides() || right != 0) {
        left = operator.onIntegers(left, right);
      } else if (live) {
        throw symbol.error("This condition divides by zero.");
      }
    }
  }

  private long unary(boolean live) {
    Token token = tokens.next();
    nesting.enter(token.position());
    long value =
        switch (token.text()) {
          case "!" -> unary(live) == 0 ? 1 : 0;
          case "~" -> ~unary(live);
          case "-" -> -unary(live);
          case "+" -> unary(live);
          case "(" -> enclosed(live);
          default -> operand(token);
        };
    nesting.leave();
    return value;
  }

  private long enclosed(boolean live) {
    long value = choice(live);
    tokens.expect(")");
    return value;
  }

  private static long operand(Token token) {
    if (token.isWord()) {
      return token.is("true") ? 1 : 0;
    }
    if (token.kind() != Token.Kind.NUMBER || !Numeral.of(token).integer()) {
      throw token.insteadOf("an integer");
    }
    return (long) Numeral.of(token).value();
  }
}
