package dev.vitrine.hlsl.check;

import dev.vitrine.hlsl.source.HlslException;
import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.tree.Variable;
import dev.vitrine.hlsl.type.BuiltInTypes;
import dev.vitrine.hlsl.type.Symbol;
import dev.vitrine.hlsl.type.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The variables and types that are in scope, and the symbols that keep their names apart. */
final class Scopes {
  private final Deque<Scope> scopes = new ArrayDeque<>(List.of(new Scope()));
  private final Map<String, Integer> globalHomonyms = new HashMap<>();
  private final Map<String, Integer> localHomonyms = new HashMap<>();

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

  Variable variable(String name, Position at) {
    for (Scope scope : scopes) {
      Variable variable = scope.variables.get(name);
      if (variable != null) {
        return variable;
      }
    }
    for (Scope scope : scopes) {
      Variable counter = scope.spentCounters.get(name);
      if (counter != null) {
        counter.outliveLoop();
        return counter;
      }
    }
    throw at.error("There is no variable named '" + name + "'.");
  }

  Type type(String name, Position at) {
    for (Scope scope : scopes) {
      Type type = scope.types.get(name);
      if (type != null) {
        return type;
      }
    }
    Type builtIn = BuiltInTypes.named(name);
    if (builtIn == null) {
      throw at.error("There is no type named '" + name + "' here.");
    }
    return builtIn;
  }

  private static final class Scope {
    final Map<String, Variable> variables = new HashMap<>();
    final Map<String, Type> types = new HashMap<>();
    final Map<String, Variable> spentCounters = new HashMap<>();
  }
}
