package dev.vitrine.hlsl.check;

import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.syntax.Declaration.Variables;
import dev.vitrine.hlsl.syntax.Declarator;
import dev.vitrine.hlsl.syntax.Expression;
import dev.vitrine.hlsl.tree.Direction;
import dev.vitrine.hlsl.tree.Expr;
import dev.vitrine.hlsl.tree.Stmt;
import dev.vitrine.hlsl.tree.Unit;
import dev.vitrine.hlsl.tree.Variable;
import dev.vitrine.hlsl.tree.Variable.Storage;
import dev.vitrine.hlsl.type.Numeric;
import dev.vitrine.hlsl.type.Slot;
import dev.vitrine.hlsl.type.StructType;
import dev.vitrine.hlsl.type.Symbol;
import dev.vitrine.hlsl.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Declares globals, locals, parameters and typedefs, and gathers those that outlive a call. */
final class VariableChecker {
  private final Scopes scopes;
  private final Folder folder;
  private final ExpressionChecker expressions;
  private final TypeResolver types;
  private final HeldResources held;
  private final List<Unit.Member> uniforms = new ArrayList<>();
  private final List<Variable> statics = new ArrayList<>();
  private final List<Unit.Resource> resources = new ArrayList<>();

  VariableChecker(Scopes scopes, Folder folder, ExpressionChecker expressions, HeldResources held) {
    this.scopes = scopes;
    this.folder = folder;
    this.expressions = expressions;
    this.types = expressions.types();
    this.held = held;
  }

  Unit unit(List<Unit.Definition> definitions) {
    return new Unit(definitions, uniforms, statics, resources);
  }

  void globals(Variables variables, BufferLayout buffer) {
    forEach(variables, declared -> global(declared, buffer));
  }

  List<Stmt> locals(Variables variables) {
    List<Stmt> statements = new ArrayList<>();
    forEach(variables, declared -> local(declared, statements));
    return statements;
  }

  Variable parameter(Variables variables) {
    Declared declared =
        read(variables, variables.declarators().get(0), types.resolve(variables.type()));
    Slot slot = declared.slot();
    Position at = slot.position();
    Expr fallback =
        declared.value() == null
            ? null
            : folder.require(declared.value(), "A default argument", at);
    Variable parameter =
        new Variable(scopes.localSymbol(slot.name()), slot, Storage.PARAMETER, fallback);
    if (parameter.direction() != Direction.IN || !slot.type().isResource()) {
      TypeResolver.requireData(slot.type(), "This parameter", at);
    }
    return slot.name().isEmpty() ? parameter : bind(parameter);
  }

  /** The parameter through which a method has its struct. */
  Variable receiver(StructType owner, Position at) {
    Slot slot = new Slot(ExpressionChecker.RECEIVER, owner, Set.of("inout"), "", at);
    return bind(new Variable(scopes.localSymbol(slot.name()), slot, Storage.PARAMETER, null));
  }

  /** Deals with typedefs and with second names for resources, and hands on every other name. */
  private void forEach(Variables variables, Consumer<Declared> declare) {
    Type element = types.resolve(variables.type());
    for (Declarator declarator : variables.declarators()) {
      Declared declared = read(variables, declarator, element);
      Type type = declared.slot().type();
      if (variables.modifiers().contains("typedef")) {
        scopes.declare(declared.slot().name(), type, declarator.position());
      } else if (type.isResource() && declared.value() instanceof Expr.Reference original) {
        scopes.declare(declared.slot().name(), original.variable(), declarator.position());
      } else {
        declare.accept(declared);
      }
    }
  }

  private Declared read(Variables variables, Declarator declarator, Type element) {
    Position at = declarator.position();
    Expression initializer = declarator.initializer();
    List<Expression> dimensions = declarator.dimensions();
    Type type;
    Expr value;
    if (initializer instanceof Expression.Braces) {
      List<Expr> items = expressions.items(initializer);
      if (!dimensions.isEmpty() && dimensions.get(0) instanceof Expression.Omitted) {
        Type inner = types.withDimensions(element, dimensions.subList(1, dimensions.size()));
        long length = Operations.size(items, at) / Math.max(inner.size(), 1);
        type =
            TypeResolver.array(inner, (int) Math.min(Math.max(length, 1), Integer.MAX_VALUE), at);
      } else {
        type = types.withDimensions(element, dimensions);
      }
      value = held.construct(type, items, initializer.position());
    } else {
      type = types.withDimensions(element, dimensions);
      value =
          initializer == null
              ? null
              : Conversions.implicit(expressions.check(initializer), type, at);
    }
    if (!declarator.state().isEmpty() && !type.isResource()) {
      throw at.error("Only a sampler has settings in braces. An initial value follows '='.");
    }
    return new Declared(
        declarator,
        TypeResolver.slot(scopes.qualified(declarator.name(), at), variables, declarator, type),
        value);
  }

  private void global(Declared declared, BufferLayout buffer) {
    Slot slot = declared.slot();
    Position at = slot.position();
    Symbol symbol = scopes.globalSymbol(slot.name());
    if (slot.type().isResource()) {
      Variable resource = bind(new Variable(symbol, slot, Storage.RESOURCE, null));
      resources.add(new Unit.Resource(resource, declared.syntax().state()));
      return;
    }
    TypeResolver.requireData(slot.type(), "A variable", at);
    Expr value = declared.value();
    Variable variable;
    if (slot.has("static") || slot.type().size() == 0) {
      variable =
          new Variable(symbol, slot, Storage.STATIC, value == null ? null : folder.fold(value, at));
      statics.add(variable);
    } else {
      Expr fallback =
          value == null
              ? null
              : folder.require(
                  value, "A global without 'static' is a uniform, and its default", at);
      variable = new Variable(symbol, slot, Storage.UNIFORM, fallback);
      uniforms.add(buffer.place(variable, declared.syntax().packOffset()));
    }
    bind(variable);
    if (slot.has("static") || value != null) {
      held.initialize(variable, value);
    } else {
      held.declare(variable, Storage.RESOURCE, scopes::globalSymbol)
          .forEach(member -> resources.add(new Unit.Resource(member, Map.of())));
    }
  }

  private void local(Declared declared, List<Stmt> statements) {
    Slot slot = declared.slot();
    Position at = slot.position();
    Expr value = declared.value();
    if (slot.type().isResource()) {
      throw at.error("A local " + slot.type() + " must be given its value where it is declared.");
    }
    TypeResolver.requireData(slot.type(), "A variable", at);
    if (value != null && (slot.has("const") || slot.has("static"))) {
      value = folder.fold(value, at);
    }
    Variable variable;
    if (!slot.has("static")) {
      variable = new Variable(scopes.localSymbol(slot.name()), slot, Storage.LOCAL, value);
      statements.add(new Stmt.Declare(at, variable));
    } else if (value == null || value instanceof Expr.Constant) {
      variable = newStatic(slot, value);
    } else {
      variable = newStatic(slot, null);
      statements.add(onFirstVisit(variable, value, at));
    }
    held.initialize(bind(variable), declared.value());
  }

  /** A static local's initial value may read locals, so it is computed where it stands, once. */
  private Stmt onFirstVisit(Variable variable, Expr value, Position at) {
    Expr visited =
        new Expr.Reference(newStatic(new Slot("visited", Numeric.BOOL, Set.of(), "", at), null));
    Expr mark = new Expr.Assign(Numeric.BOOL, visited, Expr.Constant.of(Numeric.BOOL, 1));
    Expr store = new Expr.Assign(variable.type(), new Expr.Reference(variable), value);
    List<Stmt> then = List.of(new Stmt.Evaluate(at, mark), new Stmt.Evaluate(at, store));
    return new Stmt.If(at, new Expr.Unary(Numeric.BOOL, '!', visited), then, List.of());
  }

  private Variable newStatic(Slot slot, @Nullable Expr value) {
    Variable variable = new Variable(scopes.globalSymbol(slot.name()), slot, Storage.STATIC, value);
    statics.add(variable);
    return variable;
  }

  private Variable bind(Variable variable) {
    scopes.declare(variable.slot().name(), variable, variable.slot().position());
    return variable;
  }

  private record Declared(Declarator syntax, Slot slot, @Nullable Expr value) {}
}
