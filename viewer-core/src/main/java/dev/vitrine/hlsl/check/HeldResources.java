package dev.vitrine.hlsl.check;

import dev.vitrine.hlsl.source.Budget;
import dev.vitrine.hlsl.source.HlslException;
import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.tree.Direction;
import dev.vitrine.hlsl.tree.Expr;
import dev.vitrine.hlsl.tree.Routine;
import dev.vitrine.hlsl.tree.Variable;
import dev.vitrine.hlsl.tree.Variable.Storage;
import dev.vitrine.hlsl.type.Slot;
import dev.vitrine.hlsl.type.StructType;
import dev.vitrine.hlsl.type.Symbol;
import dev.vitrine.hlsl.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Follows the textures and samplers in structs. GLSL fixes each when it compiles, so a struct never
 * holds them while it runs: this knows what every member stands for at each point of the text, and
 * functions take them as further parameters.
 */
final class HeldResources {
  private final Budget budget =
      new Budget(1_000_000, "The structs up to here hold too many textures and samplers.");

  /** For each variable, what its resources stand for now, in the order of its members. */
  private final Map<Variable, List<Variable>> ofVariables = new HashMap<>();

  private final IdentityHashMap<Expr, List<Variable>> ofValues = new IdentityHashMap<>();
  private final Map<Routine, Summary> summaries = new HashMap<>();
  private final Set<Routine> calledBeforeDefined = new HashSet<>();
  private int branches;

  /** What the function being read returns; null before its first return. */
  private @Nullable List<Variable> returned;

  /**
   * What a function does with resources, in terms of globals and of those that it takes.
   *
   * @param left for each parameter, what it holds at the end
   */
  private record Summary(
      List<Variable> taken, List<Variable> returned, List<List<Variable>> left) {}

  /**
   * Gives each resource in a variable a variable of its own. One that is local stands for no
   * resource yet.
   */
  List<Variable> declare(Variable holder, Storage storage, Function<String, Symbol> symbols) {
    List<Variable> held = new ArrayList<>();
    if (holder.type() instanceof StructType && holder.type().resources() > 0) {
      for (Slot slot : slots(holder.slot().name(), holder.type(), holder.slot().position())) {
        held.add(new Variable(symbols.apply(slot.name()), slot, storage, null));
      }
      ofVariables.put(holder, new ArrayList<>(held));
    }
    return held;
  }

  void initialize(Variable holder, @Nullable Expr value) {
    Position at = holder.slot().position();
    if (holder.type().resources() > 0) {
      ofVariables.put(
          holder,
          new ArrayList<>(
              value == null ? unset(holder.slot().name(), holder.type(), at) : of(value, at)));
    }
  }

  /** Deals the resources of an initialiser list out to the struct that is made of it. */
  Expr construct(Type type, List<Expr> items, Position at) {
    List<Variable> given = new ArrayList<>();
    List<Expr> data = new ArrayList<>();
    for (Expr item : items) {
      given.addAll(of(item, at));
      if (!item.type().isResource()) {
        data.add(item);
      }
    }
    Expr value = Operations.construct(type, data, at);
    List<Slot> wanted = slots("", type, at);
    if (given.size() != wanted.size()) {
      throw at.error(
          type
              + " holds "
              + wanted.size()
              + " textures and samplers and is given "
              + given.size()
              + ".");
    }
    for (int i = 0; i < given.size(); i++) {
      Conversions.require(given.get(i).type(), wanted.get(i).type(), at);
    }
    ofValues.put(value, given);
    return value;
  }

  /** A member that is a texture or a sampler is the variable that it stands for. */
  Expr resolved(Expr member, Position at) {
    if (!member.type().isResource() || member instanceof Expr.Reference) {
      return member;
    }
    if (member.hasEffects()) {
      throw at.error("Store this struct in a variable before using its " + member.type() + ".");
    }
    return new Expr.Reference(of(member, at).get(0));
  }

  void assign(Expr target, Expr value, Position at) {
    store(target, of(value, at), at);
  }

  /** Reads code that may run any number of times, or not at all. */
  <T> T inBranch(Supplier<T> check) {
    branches++;
    T checked = check.get();
    branches--;
    return checked;
  }

  void noteReturn(@Nullable Expr value, Position at) {
    List<Variable> held = value == null ? List.of() : List.copyOf(of(value, at));
    if (returned != null && !returned.equals(held)) {
      throw undecided(at);
    }
    returned = held;
  }

  /**
   * Ends a function's body. What it takes is its parameters, and then the resources within them.
   */
  void define(Routine routine, List<Variable> taken, Position at) {
    List<Variable> resources = new ArrayList<>(taken);
    resources.removeIf(parameter -> !parameter.type().isResource());
    List<List<Variable>> left = new ArrayList<>();
    int next = routine.parameters().size();
    for (Variable parameter : taken.subList(0, routine.parameters().size())) {
      List<Variable> held = ofVariables.getOrDefault(parameter, List.of());
      boolean changed =
          parameter.direction() != Direction.IN
              && !held.equals(taken.subList(next, next + held.size()));
      if (changed && calledBeforeDefined.contains(routine)) {
        throw at.error(
            "This function sets textures in a struct, so its body must stand above its calls.");
      }
      left.add(changed ? held : List.of());
      next += held.size();
    }
    summaries.put(routine, new Summary(resources, returned == null ? List.of() : returned, left));
    returned = null;
  }

  /** Adds the resources within the arguments to a call, and follows those that come back. */
  Expr call(Routine routine, List<Expr> arguments, boolean onCopy, Position at) {
    List<Expr> operands = new ArrayList<>(arguments);
    for (Expr argument : arguments) {
      if (argument.type() instanceof StructType) {
        of(argument, at).forEach(resource -> operands.add(new Expr.Reference(resource)));
      }
    }
    Expr call = new Expr.Call(routine.result(), routine, operands, onCopy);
    Summary summary = summaries.get(routine);
    if (summary == null) {
      calledBeforeDefined.add(routine);
      return call;
    }
    Map<Variable, Variable> given = new HashMap<>();
    for (Expr operand : operands) {
      if (operand.type().isResource()) {
        given.put(summary.taken().get(given.size()), ((Expr.Reference) operand).variable());
      }
    }
    ofValues.put(call, replaced(summary.returned(), given));
    for (int i = onCopy ? 1 : 0; i < arguments.size(); i++) {
      store(arguments.get(i), replaced(summary.left().get(i), given), at);
    }
    return call;
  }

  private static List<Variable> replaced(List<Variable> resources, Map<Variable, Variable> given) {
    List<Variable> replaced = new ArrayList<>();
    resources.forEach(resource -> replaced.add(given.getOrDefault(resource, resource)));
    return replaced;
  }

  private void store(Expr target, List<Variable> resources, Position at) {
    List<Variable> given = List.copyOf(resources);
    List<Variable> held = given.isEmpty() ? given : of(target, at);
    for (int i = 0; i < given.size(); i++) {
      if (!held.get(i).equals(given.get(i))) {
        boolean certain = branches == 0 && returned == null;
        if (Selections.root(target).storage() == Storage.STATIC
            || !(certain || held.get(i).storage() == Storage.LOCAL)) {
          throw undecided(at);
        }
        held.set(i, given.get(i));
      }
    }
  }

  /** For a variable or a member of one, the list can be written through. */
  private List<Variable> of(Expr value, Position at) {
    int count = value.type().resources();
    budget.spend(count, at);
    if (count == 0) {
      return List.of();
    }
    if (value instanceof Expr.Reference reference) {
      return ofVariables.getOrDefault(reference.variable(), List.of(reference.variable()));
    }
    if (value instanceof Expr.Field field) {
      int first = ((StructType) field.base().type()).firstResourceOf(field.field());
      return of(field.base(), at).subList(first, first + count);
    }
    if (value instanceof Expr.Assign assignment) {
      return of(assignment.target(), at);
    }
    if (value instanceof Expr.Convert) {
      return unset(value.type().toString(), value.type(), at);
    }
    List<Variable> known = ofValues.get(value);
    if (known == null) {
      throw undecided(at);
    }
    return known;
  }

  private List<Variable> unset(String name, Type type, Position at) {
    List<Variable> unset = new ArrayList<>();
    slots(name, type, at)
        .forEach(
            slot -> unset.add(new Variable(new Symbol(slot.name(), 0), slot, Storage.LOCAL, null)));
    return unset;
  }

  /** The resources in a type, under names such as {@code pair.image}. */
  private List<Slot> slots(String name, Type type, Position at) {
    budget.spend(type.resources(), at);
    List<Slot> slots = new ArrayList<>();
    if (type.isResource()) {
      slots.add(new Slot(name, type, Set.of(), "", at));
    } else if (type.resources() > 0) {
      ((StructType) type)
          .members()
          .forEach(member -> slots.addAll(slots(name + "." + member.name(), member.type(), at)));
    }
    return slots;
  }

  private static HlslException undecided(Position at) {
    return at.error(
        "Which texture or sampler this is would be known only while the shader runs, and WebGL 2 fixes them when it compiles."
            + " Choose between the colours that they give.");
  }
}
