package dev.vitrine.hlsl.check;

import dev.vitrine.hlsl.syntax.Declaration;
import dev.vitrine.hlsl.syntax.Declarator;
import dev.vitrine.hlsl.syntax.QualifiedNames;
import dev.vitrine.hlsl.syntax.Statement;
import dev.vitrine.hlsl.tree.Routine;
import dev.vitrine.hlsl.tree.Unit;
import dev.vitrine.hlsl.tree.Variable;
import dev.vitrine.hlsl.type.Slot;
import dev.vitrine.hlsl.type.StructType;
import dev.vitrine.hlsl.type.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves names and types, and makes every conversion explicit. It stops at the first error. */
public final class Checker {
  private final Scopes scopes = new Scopes();
  private final Folder folder = new Folder();
  private final CallGraph calls = new CallGraph();
  private final HeldResources held = new HeldResources();
  private final Overloads overloads = new Overloads(scopes, calls, held);
  private final ExpressionChecker expressions =
      new ExpressionChecker(scopes, folder, overloads, held, this::methods);
  private final VariableChecker variables = new VariableChecker(scopes, folder, expressions, held);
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
    } else if (declaration instanceof Declaration.Namespace namespace) {
      scopes.within(
          scopes.qualified(namespace.name(), namespace.position()) + QualifiedNames.SEPARATOR,
          () -> namespace.members().forEach(this::declare));
    } else if (declaration instanceof Declaration.Unavailable resource) {
      scopes.declareUnavailable(
          scopes.qualified(resource.name(), resource.position()), resource.type());
    } else {
      function((Declaration.Routine) declaration);
    }
  }

  /** All are declared before any is read, so that they can call each other in any order. */
  private void methods(StructType struct, List<Declaration.Routine> methods) {
    if (!scopes.isGlobal()) {
      throw struct.position().error("A struct with methods must be declared outside functions.");
    }
    scopes.within(
        struct + QualifiedNames.SEPARATOR,
        () -> {
          methods.forEach(
              method ->
                  method(
                      struct, new Declaration.Routine(method.head(), method.parameters(), null)));
          methods.forEach(method -> method(struct, method));
        });
  }

  private void method(StructType struct, Declaration.Routine syntax) {
    define(syntax.head().modifiers().contains("static") ? null : struct, head(syntax), syntax);
  }

  /** Its name may put it in a struct or a namespace, as in {@code float Light::Falloff()}. */
  private void function(Declaration.Routine syntax) {
    Slot head = head(syntax);
    String qualifier = QualifiedNames.qualifier(head.name());
    String outer =
        qualifier.substring(0, Math.max(qualifier.length() - QualifiedNames.SEPARATOR.length(), 0));
    StructType owner =
        scopes.declaredType(outer) instanceof StructType struct
                && overloads.hasMethod(struct, QualifiedNames.lastPart(head.name()))
            ? struct
            : null;
    scopes.within(qualifier, () -> define(owner, head, syntax));
  }

  private Slot head(Declaration.Routine syntax) {
    Type result = expressions.types().resolve(syntax.head().type());
    Declarator declarator = syntax.head().declarators().get(0);
    if (result.isResource()) {
      throw declarator.position().error("A function cannot return " + result + ".");
    }
    return TypeResolver.slot(
        scopes.qualified(declarator.name(), declarator.position()),
        syntax.head(),
        declarator,
        result);
  }

  private void define(@Nullable StructType owner, Slot head, Declaration.Routine syntax) {
    scopes.open();
    List<Variable> parameters = parameters(syntax.parameters());
    if (owner != null) {
      parameters.add(0, variables.receiver(owner, head.position()));
    }
    Routine routine = overloads.declare(owner, head, parameters);
    Statement.Block body = syntax.body();
    if (body != null) {
      List<Variable> taken = new ArrayList<>(parameters);
      parameters.forEach(
          parameter ->
              taken.addAll(
                  held.declare(parameter, Variable.Storage.PARAMETER, scopes::localSymbol)));
      StatementChecker statements =
          new StatementChecker(scopes, folder, expressions, variables, held, head);
      calls.define(() -> new Unit.Definition(routine, head, taken, statements.body(body)));
      held.define(routine, taken, head.position());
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
