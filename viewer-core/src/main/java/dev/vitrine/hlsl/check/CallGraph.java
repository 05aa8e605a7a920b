package dev.vitrine.hlsl.check;

import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.tree.Routine;
import dev.vitrine.hlsl.tree.Unit.Definition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Which function calls which. It finds recursion, and an order that needs no prototypes. */
final class CallGraph {
  private final Map<Routine, Node> nodes = new LinkedHashMap<>();

  /** The calls in the initial values of globals. */
  private final List<Call> outside = new ArrayList<>();

  private List<Call> current = outside;

  void add(Routine callee, Position at) {
    current.add(new Call(callee, at));
  }

  /** Takes the calls that are added while the definition is made to be its own. */
  void define(Supplier<Definition> check) {
    current = new ArrayList<>();
    Definition definition = check.get();
    if (nodes.put(definition.routine(), new Node(definition, current.iterator())) != null) {
      throw Scopes.declaredTwice(definition.head().name(), definition.head().position());
    }
    current = outside;
  }

  /** Depth first, on a stack of its own. */
  List<Definition> calleesFirst() {
    outside.forEach(this::callee);
    Set<Routine> done = new HashSet<>();
    List<Definition> order = new ArrayList<>();
    Set<Routine> started = new HashSet<>();
    Deque<Node> path = new ArrayDeque<>();
    for (Node root : nodes.values()) {
      if (started.add(root.definition().routine())) {
        path.push(root);
      }
      while (!path.isEmpty()) {
        if (!path.getFirst().unvisited().hasNext()) {
          Definition finished = path.pop().definition();
          done.add(finished.routine());
          order.add(finished);
          continue;
        }
        Call call = path.getFirst().unvisited().next();
        Node callee = callee(call);
        if (started.add(call.callee())) {
          path.push(callee);
        } else if (!done.contains(call.callee())) {
          throw call.at()
              .error(
                  "'"
                      + call.callee().symbol().name()
                      + "' comes to call itself here, and shaders cannot recurse. Use a loop.");
        }
      }
    }
    return order;
  }

  private Node callee(Call call) {
    Node node = nodes.get(call.callee());
    if (node == null) {
      throw call.at().error("'" + call.callee().symbol().name() + "' is declared but has no body.");
    }
    return node;
  }

  private record Call(Routine callee, Position at) {}

  private record Node(Definition definition, Iterator<Call> unvisited) {}
}
