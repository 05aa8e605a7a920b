package dev.vitrine.hlsl.check;

import dev.vitrine.hlsl.tree.Expr;
import dev.vitrine.hlsl.tree.Stmt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds out whether control can run off the end of a function. */
final class Flow {
  private boolean breaks;
  private boolean continues;

  private Flow() {}

  static boolean reachesEnd(List<Stmt> body) {
    return new Flow().passes(body);
  }

  private boolean passes(List<Stmt> statements) {
    for (Stmt statement : statements) {
      if (!passes(statement)) {
        return false;
      }
    }
    return true;
  }

  private boolean passes(Stmt statement) {
    if (statement instanceof Stmt.If branch) {
      boolean then = passes(branch.then());
      return passes(branch.otherwise()) || then;
    }
    if (statement instanceof Stmt.Loop loop) {
      Flow inner = new Flow();
      inner.passes(loop.body());
      return inner.breaks || canFail(loop.condition());
    }
    if (statement instanceof Stmt.DoWhile loop) {
      Flow inner = new Flow();
      boolean tested = inner.passes(loop.body()) || inner.continues;
      return inner.breaks || (tested && canFail(loop.condition()));
    }
    if (statement instanceof Stmt.Switch selection) {
      return passesCases(selection.cases());
    }
    if (statement instanceof Stmt.Jump jump) {
      breaks |= jump.keyword().equals("break");
      continues |= jump.keyword().equals("continue");
      return false;
    }
    return !(statement instanceof Stmt.Return);
  }

  private boolean passesCases(List<Stmt.Case> cases) {
    Flow inner = new Flow();
    boolean lastPasses = true;
    boolean exhaustive = false;
    for (Stmt.Case option : cases) {
      lastPasses = inner.passes(option.body());
      exhaustive |= option.label() == null;
    }
    continues |= inner.continues;
    return inner.breaks || lastPasses || !exhaustive;
  }

  private static boolean canFail(@Nullable Expr condition) {
    return condition != null
        && !(condition instanceof Expr.Constant constant && constant.components()[0] != 0);
  }
}
