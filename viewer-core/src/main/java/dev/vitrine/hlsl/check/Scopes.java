package dev.vitrine.hlsl.check;

import dev.vitrine.hlsl.source.HlslException;
import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.syntax.QualifiedNames;
import dev.vitrine.hlsl.syntax.Unsupported;
import dev.vitrine.hlsl.tree.Variable;
import dev.vitrine.hlsl.type.BuiltInTypes;
import dev.vitrine.hlsl.type.Symbol;
import dev.vitrine.hlsl.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The variables and types that are in scope, and the symbols that keep their names apart. */
final class Scopes {
  private final Deque<Scope> scopes = new ArrayDeque<>(List.of(new Scope()));
  private final Map<String, Integer> globalHomonyms = new HashMap<>();
  private final Map<String, Integer> localHomonyms = new HashMap<>();

  /** From a resource's name to its type, which WebGL 2 lacks. */
  private final Map<String, String> unavailable = new HashMap<>();

  /** The namespace or struct that is being read, with its separator; empty outside all. */
  private String qualifier = "";

  void within(String inner, Runnable work) {
    String outer = qualifier;
    qualifier = inner;
    work.run();
    qualifier = outer;
  }

  /** The whole name of what is declared here. */
  String qualified(String name, Position at) {
    return isGlobal() ? QualifiedNames.within(qualifier, name, at) : name;
  }

  /** The globals that a name may mean here, from the innermost namespace outwards. */
  List<String> meanings(String name) {
    if (name.startsWith(QualifiedNames.SEPARATOR)) {
      return List.of(name.substring(QualifiedNames.SEPARATOR.length()));
    }
    List<String> names = new ArrayList<>();
    for (String outer = qualifier;
        !outer.isEmpty();
        outer =
            QualifiedNames.qualifier(
                outer.substring(0, outer.length() - QualifiedNames.SEPARATOR.length()))) {
      names.add(outer + name);
    }
    names.add(name);
    return names;
  }

  void declareUnavailable(String name, String type) {
    unavailable.put(name, type);
  }

  void open() {
    scopes.addFirst(new Scope());
  }

  void close() {
    scopes.removeFirst();
    if (isGlobal()) {
      localHomonyms.clear();
    }
  }

  /** Closes a for loop's scope. Its counters stay in reach where nothing else has their names. */
  void closeLoop() {
    Scope loop = scopes.removeFirst();
    scopes.getFirst().spentCounters.putAll(loop.variables);
  }

  boolean isGlobal() {
    return scopes.size() == 1;
  }

  /** For what GLSL declares outside functions, wherever HLSL does. */
  Symbol globalSymbol(String name) {
    return symbol(name, globalHomonyms);
  }

  Symbol localSymbol(String name) {
    return symbol(name, localHomonyms);
  }

  private Symbol symbol(String name, Map<String, Integer> homonyms) {
    int homonym =
        Math.max(globalHomonyms.getOrDefault(name, 0), localHomonyms.getOrDefault(name, 0));
    homonyms.put(name, homonym + 1);
    return new Symbol(name, homonym);
  }

  void declare(String name, Variable variable, Position at) {
    if (scopes.getFirst().variables.put(name, variable) != null) {
      throw declaredTwice(name, at);
    }
  }

  void declare(String name, Type type, Position at) {
    Type earlier = scopes.getFirst().types.put(name, type);
    if (earlier != null && !earlier.equals(type)) {
      throw declaredTwice(name, at);
    }
  }

  static HlslException declaredTwice(String name, Position at) {
    return at.error("'" + name + "' is declared twice. Rename one of them.");
  }

  /** Null unless it is a parameter or a local. */
  @Nullable Variable local(String name) {
    for (Scope scope : scopes) {
      Variable variable = scope.variables.get(name);
      if (variable != null && !scope.equals(scopes.getLast())) {
        return variable;
      }
    }
    return null;
  }

  Variable variable(String name, Position at) {
    Variable variable = find(name, scope -> scope.variables);
    if (variable != null) {
      return variable;
    }
    for (Scope scope : scopes) {
      Variable counter = scope.spentCounters.get(name);
      if (counter != null) {
        counter.outliveLoop();
        return counter;
      }
    }
    meanings(name)
        .forEach(meaning -> Unsupported.refuse(unavailable.getOrDefault(meaning, ""), at));
    throw at.error("There is no variable named '" + name + "'.");
  }

  @Nullable Type declaredType(String name) {
    return find(name, scope -> scope.types);
  }

  Type type(String name, Position at) {
    Type type = declaredType(name);
    if (type != null) {
      return type;
    }
    Type builtIn = BuiltInTypes.named(name);
    if (builtIn == null) {
      throw at.error("There is no type named '" + name + "' here.");
    }
    return builtIn;
  }

  private <T> @Nullable T find(String name, Function<Scope, Map<String, T>> table) {
    for (Scope scope : scopes) {
      for (String meaning : scope.equals(scopes.getLast()) ? meanings(name) : List.of(name)) {
        T found = table.apply(scope).get(meaning);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  private static final class Scope {
    final Map<String, Variable> variables = new HashMap<>();
    final Map<String, Type> types = new HashMap<>();
    final Map<String, Variable> spentCounters = new HashMap<>();
  }
}
