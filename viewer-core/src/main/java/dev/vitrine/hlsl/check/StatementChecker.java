package dev.vitrine.hlsl.check;

import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.syntax.Expression;
import dev.vitrine.hlsl.syntax.Statement;
import dev.vitrine.hlsl.tree.Expr;
import dev.vitrine.hlsl.tree.Stmt;
import dev.vitrine.hlsl.tree.Variable;
import dev.vitrine.hlsl.type.Numeric;
import dev.vitrine.hlsl.type.Opaque;
import dev.vitrine.hlsl.type.Slot;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks the body of one function. */
final class StatementChecker {
  private final Scopes scopes;
  private final Folder folder;
  private final ExpressionChecker expressions;
  private final VariableChecker variables;
  private final HeldResources held;
  private final Slot head;
  private int loops;
  private int switches;
  private boolean returns;

  StatementChecker(
      Scopes scopes,
      Folder folder,
      ExpressionChecker expressions,
      VariableChecker variables,
      HeldResources held,
      Slot head) {
    this.scopes = scopes;
    this.folder = folder;
    this.expressions = expressions;
    this.variables = variables;
    this.held = held;
    this.head = head;
  }

  List<Stmt> body(Statement.Block block) {
    List<Stmt> body = scoped(block);
    // A body that the preprocessor has emptied is a mistake only if it is reached.
    if (head.type() != Opaque.VOID && !body.isEmpty() && (!returns || Flow.reachesEnd(body))) {
      throw head.position().error("Not every path through '" + head.name() + "' returns a value.");
    }
    return body;
  }

  private List<Stmt> scoped(Statement statement) {
    scopes.open();
    List<Stmt> checked =
        all(statement instanceof Statement.Block block ? block.statements() : List.of(statement));
    scopes.close();
    return checked;
  }

  private List<Stmt> all(List<Statement> statements) {
    List<Stmt> checked = new ArrayList<>();
    for (Statement statement : statements) {
      Supplier<List<Stmt>> check = () -> check(statement, statement.position());
      checked.addAll(branches(statement) ? held.inBranch(check) : check.get());
    }
    return checked;
  }

  private static boolean branches(Statement statement) {
    return statement instanceof Statement.If
        || statement instanceof Statement.For
        || statement instanceof Statement.DoWhile
        || statement instanceof Statement.Switch;
  }

  /** A bare block melts into the one around it, since no two locals share a symbol. */
  private List<Stmt> check(Statement statement, Position at) {
    if (statement instanceof Statement.Evaluate evaluate) {
      return evaluations(evaluate.expression(), at);
    }
    if (statement instanceof Statement.Declare declare) {
      return variables.locals(declare.variables());
    }
    if (statement instanceof Statement.If branch) {
      Expr condition = condition(branch.condition());
      List<Stmt> then = scoped(branch.then());
      return List.of(
          new Stmt.If(
              at,
              condition,
              then,
              branch.otherwise() == null ? List.of() : scoped(branch.otherwise())));
    }
    if (statement instanceof Statement.For loop) {
      return forLoop(loop, at);
    }
    if (statement instanceof Statement.DoWhile loop) {
      return List.of(new Stmt.DoWhile(at, loopBody(loop.body()), condition(loop.condition())));
    }
    if (statement instanceof Statement.Switch selection) {
      return List.of(selection(selection, at));
    }
    if (statement instanceof Statement.Return exit) {
      return exit(exit.value(), at);
    }
    if (statement instanceof Statement.Jump jump) {
      return List.of(jump(jump.keyword(), at));
    }
    return scoped(statement);
  }

  private List<Stmt> evaluations(Expression expression, Position at) {
    Deque<Expression> parts = new ArrayDeque<>();
    Expression rest = expression;
    while (rest instanceof Expression.Comma comma) {
      parts.addFirst(comma.second());
      rest = comma.first();
    }
    parts.addFirst(rest);
    List<Stmt> checked = new ArrayList<>();
    for (Expression part : parts) {
      Expr value = expressions.check(part);
      if (!value.type().isResource()) {
        checked.add(new Stmt.Evaluate(at, value));
      }
    }
    return checked;
  }

  private Expr condition(Expression condition) {
    return Conversions.single(expressions.check(condition), Numeric.BOOL, condition.position());
  }

  /** A start that is anything but one declaration goes before the loop. */
  private List<Stmt> forLoop(Statement.For loop, Position at) {
    scopes.open();
    List<Stmt> checked = all(loop.start() == null ? List.of() : List.of(loop.start()));
    Variable counter = null;
    if (checked.size() == 1 && checked.get(0) instanceof Stmt.Declare declare) {
      counter = declare.variable();
      checked.clear();
    }
    Expr condition = loop.condition() == null ? null : condition(loop.condition());
    Expr step = loop.step() == null ? null : expressions.check(loop.step());
    List<Stmt> body = loopBody(loop.body());
    checked.add(
        new Stmt.Loop(
            at, counter, condition, step == null || step.type().isResource() ? null : step, body));
    scopes.closeLoop();
    return checked;
  }

  private List<Stmt> loopBody(Statement body) {
    loops++;
    List<Stmt> checked = scoped(body);
    loops--;
    return checked;
  }

  private Stmt selection(Statement.Switch selection, Position at) {
    Expr selector = Conversions.single(expressions.check(selection.selector()), Numeric.INT, at);
    List<Stmt.Case> cases = new ArrayList<>();
    Set<@Nullable Integer> labels = new HashSet<>();
    switches++;
    scopes.open();
    for (Statement.Case option : selection.cases()) {
      Position place = option.position();
      Integer label =
          option.label() == null
              ? null
              : folder.integer(expressions.check(option.label()), "A case label", place);
      if (!labels.add(label)) {
        throw place.error(
            "This switch already has " + (label == null ? "a default." : "a case " + label + "."));
      }
      cases.add(new Stmt.Case(place, label, all(option.statements())));
    }
    scopes.close();
    switches--;
    return new Stmt.Switch(at, selector, cases);
  }

  private List<Stmt> exit(@Nullable Expression syntax, Position at) {
    returns = true;
    Expr value = syntax == null ? null : expressions.check(syntax);
    if ((value == null || value.type() == Opaque.VOID) != (head.type() == Opaque.VOID)) {
      throw at.error("'" + head.name() + "' is declared to return " + head.type() + ".");
    }
    if (value == null || value.type() == Opaque.VOID) {
      held.noteReturn(null, at);
      Stmt exit = new Stmt.Return(at, null);
      return value == null ? List.of(exit) : List.of(new Stmt.Evaluate(at, value), exit);
    }
    Expr result = Conversions.implicit(value, head.type(), at);
    held.noteReturn(result, at);
    return List.of(new Stmt.Return(at, result));
  }

  private Stmt jump(String keyword, Position at) {
    if (keyword.equals("break") && loops + switches == 0) {
      throw at.error("break belongs in a loop or a switch.");
    }
    if (keyword.equals("continue") && loops == 0) {
      throw at.error("continue belongs in a loop.");
    }
    return new Stmt.Jump(at, keyword);
  }
}
