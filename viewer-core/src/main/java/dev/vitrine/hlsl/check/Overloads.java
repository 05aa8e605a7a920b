package dev.vitrine.hlsl.check;

import static java.util.Objects.requireNonNull;

import dev.vitrine.hlsl.source.HlslException;
import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.syntax.QualifiedNames;
import dev.vitrine.hlsl.syntax.Unsupported;
import dev.vitrine.hlsl.tree.Direction;
import dev.vitrine.hlsl.tree.Expr;
import dev.vitrine.hlsl.tree.Intrinsic;
import dev.vitrine.hlsl.tree.Routine;
import dev.vitrine.hlsl.tree.Variable;
import dev.vitrine.hlsl.type.Slot;
import dev.vitrine.hlsl.type.StructType;
import dev.vitrine.hlsl.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions declared so far, and the choice among them and the intrinsics for a call. */
final class Overloads {
  private static final int MOST_OF_ONE_NAME = 256;

  private final Map<Name, List<Routine>> routines = new HashMap<>();
  private final Scopes scopes;
  private final CallGraph calls;
  private final HeldResources held;

  /** A method's name is within its struct, and any other function's is whole. */
  private record Name(@Nullable StructType owner, String text) {}

  Overloads(Scopes scopes, CallGraph calls, HeldResources held) {
    this.scopes = scopes;
    this.calls = calls;
    this.held = held;
  }

  /**
   * The routine of an earlier prototype, or else a new one. A method's first parameter is its
   * struct.
   */
  Routine declare(@Nullable StructType owner, Slot head, List<Variable> parameters) {
    Name key = new Name(owner, owner == null ? head.name() : QualifiedNames.lastPart(head.name()));
    List<Routine> overloads = routines.computeIfAbsent(key, name -> new ArrayList<>());
    for (Routine earlier : overloads) {
      if (signature(earlier.parameters()).equals(signature(parameters))) {
        if (!earlier.result().equals(head.type())) {
          throw head.position()
              .error("'" + head.name() + "' was declared to return " + earlier.result() + ".");
        }
        return earlier;
      }
    }
    if (overloads.size() == MOST_OF_ONE_NAME) {
      throw head.position()
          .error("A function may have at most " + MOST_OF_ONE_NAME + " overloads.");
    }
    Routine routine = new Routine(scopes.globalSymbol(head.name()), head.type(), parameters);
    overloads.add(routine);
    return routine;
  }

  private static List<Object> signature(List<Variable> parameters) {
    List<Object> signature = new ArrayList<>();
    for (Variable parameter : parameters) {
      signature.add(parameter.direction());
      signature.add(parameter.type());
    }
    return signature;
  }

  boolean hasMethod(StructType owner, String name) {
    return routines.containsKey(new Name(owner, name));
  }

  Expr callMethod(Expr receiver, String name, List<Expr> arguments, Position at) {
    StructType owner = (StructType) receiver.type();
    List<Routine> methods = routines.get(new Name(owner, name));
    if (methods == null) {
      String shared = owner + QualifiedNames.SEPARATOR + name;
      if (!routines.containsKey(new Name(null, shared))) {
        throw at.error(owner + " has no method '" + name + "'.");
      }
      return call(QualifiedNames.SEPARATOR + shared, arguments, at);
    }
    List<Expr> all = new ArrayList<>(arguments);
    all.add(0, receiver);
    Routine best = best(methods, all, Long.MAX_VALUE, at);
    if (best == null) {
      throw misfit(methods, all, at);
    }
    return call(best, all, !Selections.isWritable(receiver), at);
  }

  Expr call(String written, List<Expr> arguments, Position at) {
    List<Routine> overloads = List.of();
    String name = written;
    for (Iterator<String> meanings = scopes.meanings(written).iterator();
        overloads.isEmpty() && meanings.hasNext(); ) {
      name = meanings.next();
      overloads = routines.getOrDefault(new Name(null, name), List.of());
    }
    Intrinsic intrinsic = Intrinsic.named(name);
    boolean contested = intrinsic != null && intrinsic.arity() == arguments.size();
    Routine best = best(overloads, arguments, contested ? Conversions.SPLAT : Long.MAX_VALUE, at);
    if (best != null) {
      return call(best, arguments, false, at);
    }
    if (intrinsic != null) {
      return IntrinsicChecker.check(intrinsic, arguments, at);
    }
    if (!overloads.isEmpty()) {
      throw misfit(overloads, arguments, at);
    }
    Expr lookup = TextureChecker.function(name, arguments, at);
    if (lookup == null) {
      Unsupported.refuse(name, at);
      throw at.error("There is no function named '" + name + "' above this call.");
    }
    return lookup;
  }

  private static @Nullable Routine best(
      List<Routine> overloads, List<Expr> arguments, long below, Position at) {
    List<Routine> best = cheapest(overloads, arguments, below);
    if (best.size() > 1) {
      throw at.error(
          "This call fits "
              + describe(best.get(0))
              + " and "
              + describe(best.get(1))
              + " equally. Cast an argument.");
    }
    return best.isEmpty() ? null : best.get(0);
  }

  private static HlslException misfit(List<Routine> overloads, List<Expr> arguments, Position at) {
    List<String> given = new ArrayList<>();
    arguments.forEach(argument -> given.add(argument.type().toString()));
    String others = overloads.size() > 1 ? " or its overloads" : "";
    return at.error(
        listed(overloads.get(0), given)
            + " does not fit "
            + describe(overloads.get(0))
            + others
            + ".");
  }

  /** An intrinsic takes any shape, so it beats an overload that would change one. */
  private static List<Routine> cheapest(List<Routine> overloads, List<Expr> arguments, long below) {
    List<Routine> best = new ArrayList<>();
    long least = below - 1;
    for (Routine routine : overloads) {
      long cost = cost(routine.parameters(), arguments);
      if (cost != Conversions.IMPOSSIBLE && cost <= least) {
        if (cost < least) {
          best.clear();
        }
        least = cost;
        best.add(routine);
      }
    }
    return best;
  }

  private static long cost(List<Variable> parameters, List<Expr> arguments) {
    int given = arguments.size();
    if (given > parameters.size()
        || (given < parameters.size() && parameters.get(given).initializer() == null)) {
      return Conversions.IMPOSSIBLE;
    }
    long total = 0;
    for (int i = 0; i < given; i++) {
      Variable parameter = parameters.get(i);
      Type actual = arguments.get(i).type();
      long in =
          parameter.direction() == Direction.OUT ? 0 : Conversions.cost(actual, parameter.type());
      long out =
          parameter.direction() == Direction.IN ? 0 : Conversions.cost(parameter.type(), actual);
      if (in == Conversions.IMPOSSIBLE || out == Conversions.IMPOSSIBLE) {
        return Conversions.IMPOSSIBLE;
      }
      total += in + out;
    }
    return total;
  }

  private Expr call(Routine routine, List<Expr> arguments, boolean onCopy, Position at) {
    List<Expr> operands = new ArrayList<>();
    for (Variable parameter : routine.parameters()) {
      Expr argument =
          operands.size() < arguments.size()
              ? arguments.get(operands.size())
              : requireNonNull(parameter.initializer());
      operands.add(
          onCopy && operands.isEmpty()
              ? argument
              : pass(argument, parameter.direction(), parameter.type(), at));
    }
    calls.add(routine, at);
    return held.call(routine, operands, onCopy, at);
  }

  /** An in argument is converted. Any other must be a place that can take the parameter back. */
  static Expr pass(Expr argument, Direction direction, Type parameter, Position at) {
    if (direction == Direction.IN) {
      return Conversions.implicit(argument, parameter, at);
    }
    Conversions.require(parameter, argument.type(), at);
    return Selections.writable(argument, at);
  }

  private static String describe(Routine routine) {
    List<String> parameters = new ArrayList<>();
    for (Variable parameter : routine.parameters()) {
      Direction direction = parameter.direction();
      parameters.add(
          (direction == Direction.IN ? "" : direction.keyword() + " ") + parameter.type());
    }
    return routine.symbol().name() + listed(routine, parameters);
  }

  /** A method's struct is not written among its arguments. */
  private static String listed(Routine routine, List<String> types) {
    boolean method =
        !routine.parameters().isEmpty()
            && routine.parameters().get(0).slot().name().equals(ExpressionChecker.RECEIVER);
    return "("
        + String.join(", ", types.subList(method ? Math.min(1, types.size()) : 0, types.size()))
        + ")";
  }
}
