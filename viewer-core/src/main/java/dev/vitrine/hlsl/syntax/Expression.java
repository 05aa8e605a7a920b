package dev.vitrine.hlsl.syntax;

import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.token.Numeral;
import dev.vitrine.hlsl.token.Operator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression as it was written. Its position is that of its operator or name. */
public sealed interface Expression {
  Position position();

  record Literal(Position position, Numeral numeral) implements Expression {}

  record Truth(Position position, boolean value) implements Expression {}

  record Name(Position position, String name) implements Expression {}

  record Member(Position position, Expression base, String name) implements Expression {}

  record Subscript(Position position, Expression base, Expression index) implements Expression {}

  record Call(Position position, String name, List<Expression> arguments) implements Expression {}

  record MethodCall(Position position, Expression base, String name, List<Expression> arguments)
      implements Expression {}

  record Constructor(Position position, TypeSyntax type, List<Expression> arguments)
      implements Expression {}

  record Cast(Position position, TypeSyntax type, List<Expression> dimensions, Expression operand)
      implements Expression {}

  /** One of + - ! and ~. */
  record Unary(Position position, char symbol, Expression operand) implements Expression {}

  /** ++ or --. */
  record Step(Position position, Operator operator, boolean postfix, Expression target)
      implements Expression {}

  record Binary(Position position, Operator operator, Expression left, Expression right)
      implements Expression {}

  record Assignment(
      Position position, @Nullable Operator operator, Expression target, Expression value)
      implements Expression {}

  record Conditional(
      Position position, Expression condition, Expression whenTrue, Expression whenFalse)
      implements Expression {}

  record Comma(Position position, Expression first, Expression second) implements Expression {}

  /** An initialiser list. */
  record Braces(Position position, List<Expression> items) implements Expression {}

  /** The length of an array that was declared with empty brackets. */
  record Omitted(Position position) implements Expression {}
}
