package dev.vitrine.hlsl.tree;

import dev.vitrine.hlsl.source.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A checked statement. Conditions are single bools, and every name in a function is unique. */
public sealed interface Stmt {
  Position position();

  record Declare(Position position, Variable variable) implements Stmt {}

  record Evaluate(Position position, Expr expression) implements Stmt {}

  record If(Position position, Expr condition, List<Stmt> then, List<Stmt> otherwise)
      implements Stmt {}

  /** A for or while loop. */
  record Loop(
      Position position,
      @Nullable Variable counter,
      @Nullable Expr condition,
      @Nullable Expr step,
      List<Stmt> body)
      implements Stmt {}

  record DoWhile(Position position, List<Stmt> body, Expr condition) implements Stmt {}

  /** The selector is an int. */
  record Switch(Position position, Expr selector, List<Case> cases) implements Stmt {}

  /** The default has no label. */
  record Case(Position position, @Nullable Integer label, List<Stmt> body) {}

  record Return(Position position, @Nullable Expr value) implements Stmt {}

  /** "break", "continue" or "discard". */
  record Jump(Position position, String keyword) implements Stmt {}
}
