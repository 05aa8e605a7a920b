package dev.vitrine.hlsl.glsl;

import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.tree.Direction;
import dev.vitrine.hlsl.tree.Expr;
import dev.vitrine.hlsl.tree.Stmt;
import dev.vitrine.hlsl.tree.Variable;
import dev.vitrine.hlsl.type.Numeric;
import dev.vitrine.hlsl.type.Opaque;
import dev.vitrine.hlsl.type.Slot;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes one function. Each statement is one line, so that a driver's error points at it. */
final class StatementWriter {
  private final Progress progress;
  private final Reach reach;
  private final GlslTypes types;
  private final ExpressionWriter expressions;
  private final Lines lines = new Lines();

  StatementWriter(Progress progress, Reach reach, GlslTypes types, ExpressionWriter expressions) {
    this.progress = progress;
    this.reach = reach;
    this.types = types;
    this.expressions = expressions;
  }

  Lines function(Reach.Instance instance) {
    Slot head = instance.definition().head();
    progress.moveTo(head.position());
    if (head.type() != Opaque.VOID && instance.definition().body().isEmpty()) {
      throw head.position().error("Not every path through '" + head.name() + "' returns a value.");
    }
    Iterator<Variable> resources = instance.resources().iterator();
    List<String> parameters = new ArrayList<>();
    for (Variable parameter : instance.definition().parameters()) {
      if (parameter.type().isResource()) {
        expressions.bind(parameter, resources.next());
      } else {
        Direction direction =
            instance.onCopy() && parameters.isEmpty() ? Direction.IN : parameter.direction();
        parameters.add(types.parameter(direction, new Code(parameter.type(), Names.of(parameter))));
      }
    }
    String signature =
        types.name(head.type()) + " " + instance.name() + "(" + String.join(", ", parameters) + ")";
    block(signature, instance.definition().body(), head.position());
    return lines;
  }

  private void block(String head, List<Stmt> body, Position at) {
    line(head + " {", at);
    body.forEach(this::write);
    line("}", at);
  }

  private void write(Stmt statement) {
    Position at = statement.position();
    progress.moveTo(at);
    if (statement instanceof Stmt.Evaluate evaluate) {
      line(bare(evaluate.expression()) + ";", at);
    } else if (statement instanceof Stmt.Declare declare) {
      line(declaration(declare.variable()) + ";", at);
    } else if (statement instanceof Stmt.If branch) {
      branch(branch);
    } else if (statement instanceof Stmt.Loop loop) {
      loop(loop, at);
    } else if (statement instanceof Stmt.DoWhile loop) {
      String end = "} while (" + bare(loop.condition()) + ");";
      line("do {", at);
      loop.body().forEach(this::write);
      line(end, at);
    } else if (statement instanceof Stmt.Switch selection) {
      selection(selection, at);
    } else if (statement instanceof Stmt.Return exit) {
      line(exit.value() == null ? "return;" : "return " + bare(exit.value()) + ";", at);
    } else {
      String keyword = ((Stmt.Jump) statement).keyword();
      if (keyword.equals("discard")) {
        reach.discard(keyword, at);
      }
      line(keyword + ";", at);
    }
  }

  private void branch(Stmt.If first) {
    List<Stmt> rest = List.of(first);
    String opening = "if (";
    while (rest.size() == 1 && rest.get(0) instanceof Stmt.If branch) {
      progress.moveTo(branch.position());
      line(opening + bare(branch.condition()) + ") {", branch.position());
      branch.then().forEach(this::write);
      rest = branch.otherwise();
      opening = "} else if (";
    }
    if (rest.isEmpty()) {
      line("}", first.position());
    } else {
      block("} else", rest, first.position());
    }
  }

  private void loop(Stmt.Loop loop, Position at) {
    Variable counter = loop.counter();
    String start = counter == null ? "" : declaration(counter);
    if (counter != null && counter.outlivesLoop()) {
      line(start + ";", at);
      start = "";
    }
    block(
        "for (" + start + "; " + bare(loop.condition()) + "; " + bare(loop.step()) + ")",
        loop.body(),
        at);
  }

  /** GLSL ES wants a statement after the last label. */
  private void selection(Stmt.Switch selection, Position at) {
    line("switch (" + bare(selection.selector()) + ") {", at);
    List<Stmt.Case> cases = selection.cases();
    for (Stmt.Case option : cases) {
      Integer label = option.label();
      line(
          label == null ? "default:" : "case " + Literals.filled(Numeric.INT, label).bare() + ":",
          option.position());
      option.body().forEach(this::write);
    }
    if (cases.isEmpty() || cases.get(cases.size() - 1).body().isEmpty()) {
      line(cases.isEmpty() ? "default: break;" : "break;", at);
    }
    line("}", at);
  }

  private String declaration(Variable variable) {
    String value = variable.initializer() == null ? "" : " = " + bare(variable.initializer());
    return types.name(variable.type()) + " " + Names.of(variable) + value;
  }

  private String bare(@Nullable Expr expression) {
    return expression == null ? "" : expressions.write(expression).bare();
  }

  private void line(String text, Position at) {
    progress.spend(text.length());
    lines.add(text, at);
  }
}
