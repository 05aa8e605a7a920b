package dev.vitrine.hlsl.check;

import dev.vitrine.hlsl.syntax.Declaration;
import dev.vitrine.hlsl.syntax.Statement;
import dev.vitrine.hlsl.tree.Routine;
import dev.vitrine.hlsl.tree.Unit;
import dev.vitrine.hlsl.tree.Variable;
import dev.vitrine.hlsl.type.Slot;
import dev.vitrine.hlsl.type.Type;
import java.util.ArrayList;
import java.util.List;

/** Resolves names and types, and makes every conversion explicit. It stops at the first error. */
public final class Checker {
  private final Scopes scopes = new Scopes();
  private final Folder folder = new Folder();
  private final CallGraph calls = new CallGraph();
  private final Overloads overloads = new Overloads(scopes, calls);
  private final ExpressionChecker expressions = new ExpressionChecker(scopes, folder, overloads);
  private final VariableChecker variables = new VariableChecker(scopes, folder, expressions);
  private final BufferLayout looseUniforms = new BufferLayout("$Globals");

  private Checker() {}

  public static Unit check(List<Declaration> declarations) {
    Checker checker = new Checker();
    declarations.forEach(checker::declare);
    return checker.variables.unit(checker.calls.calleesFirst());
  }

  private void declare(Declaration declaration) {
    if (declaration instanceof Declaration.Variables globals) {
      variables.globals(globals, looseUniforms);
    } else if (declaration instanceof Declaration.Buffer buffer) {
      BufferLayout layout = new BufferLayout(buffer.name());
      buffer.members().forEach(member -> variables.globals(member, layout));
    } else {
      function((Declaration.Routine) declaration);
    }
  }

  private void function(Declaration.Routine syntax) {
    Type result = expressions.types().resolve(syntax.head().type());
    Slot head = TypeResolver.slot(syntax.head(), syntax.head().declarators().get(0), result);
    if (result.isResource()) {
      throw head.position().error("A function cannot return " + result + ".");
    }
    scopes.open();
    List<Variable> parameters = parameters(syntax.parameters());
    Routine routine = overloads.declare(head, parameters);
    Statement.Block body = syntax.body();
    if (body != null) {
      StatementChecker statements =
          new StatementChecker(scopes, folder, expressions, variables, head);
      calls.define(() -> new Unit.Definition(routine, head, parameters, statements.body(body)));
    }
    scopes.close();
  }

  private List<Variable> parameters(List<Declaration.Variables> syntax) {
    List<Variable> parameters = new ArrayList<>();
    boolean defaulted = false;
    for (Declaration.Variables declaration : syntax) {
      Variable parameter = variables.parameter(declaration);
      if (defaulted && parameter.initializer() == null) {
        throw parameter
            .slot()
            .position()
            .error("A parameter after one with a default needs one too.");
      }
      defaulted = parameter.initializer() != null;
      parameters.add(parameter);
    }
    return parameters;
  }
}
