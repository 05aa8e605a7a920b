package dev.vitrine.hlsl.syntax;

import dev.vitrine.hlsl.source.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement as it was written. */
public sealed interface Statement {
  Position position();

  record Block(Position position, List<Statement> statements) implements Statement {}

  record Declare(Position position, Declaration.Variables variables) implements Statement {}

  record Evaluate(Position position, Expression expression) implements Statement {}

  record If(Position position, Expression condition, Statement then, @Nullable Statement otherwise)
      implements Statement {}

  /** A {@code while} loop too, which has only the condition. */
  record For(
      Position position,
      @Nullable Statement start,
      @Nullable Expression condition,
      @Nullable Expression step,
      Statement body)
      implements Statement {}

  record DoWhile(Position position, Statement body, Expression condition) implements Statement {}

  record Switch(Position position, Expression selector, List<Case> cases) implements Statement {}

  /** The default has no label. */
  record Case(Position position, @Nullable Expression label, List<Statement> statements) {}

  record Return(Position position, @Nullable Expression value) implements Statement {}

  /** "break", "continue" or "discard". */
  record Jump(Position position, String keyword) implements Statement {}
}
