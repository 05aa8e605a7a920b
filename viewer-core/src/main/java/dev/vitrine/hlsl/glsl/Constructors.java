package dev.vitrine.hlsl.glsl;

import dev.vitrine.hlsl.tree.Expr;
import dev.vitrine.hlsl.type.ArrayType;
import dev.vitrine.hlsl.type.Base;
import dev.vitrine.hlsl.type.Numeric;
import dev.vitrine.hlsl.type.StructType;
import dev.vitrine.hlsl.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/** Builds values: from constants, from lists of parts, and from a value of another type. */
final class Constructors {
  private final GlslTypes types;
  private final Helpers helpers;

  Constructors(GlslTypes types, Helpers helpers) {
    this.types = types;
    this.helpers = helpers;
  }

  Code constant(Expr.Constant constant) {
    int[] next = {0};
    return build(
        constant.type(),
        leaf -> {
          next[0] += leaf.size();
          return Literals.numeric(leaf, constant.components(), next[0] - leaf.size());
        });
  }

  Code zero(Type type) {
    return build(type, leaf -> Literals.filled(leaf, 0));
  }

  Code convert(Code value, Type to) {
    Type from = value.type();
    if (GlslTypes.same(from, to)) {
      return value.as(to);
    }
    if (from instanceof Numeric source && to instanceof Numeric target) {
      return convertNumeric(value, source, target);
    }
    if (from instanceof Numeric && from.size() == 1) {
      List<Code> scalar = List.of(value);
      Code filled = build(to, leaf -> convert(Helpers.parameter(0, from), leaf));
      return helpers.call("fill", to, scalar, List.of("return " + filled.text() + ";"));
    }
    return assemble(to, List.of(value));
  }

  private Code convertNumeric(Code value, Numeric from, Numeric to) {
    if (from.isGrid() && to.isGrid() && from.base().isReal() && to.base().isReal()) {
      return Code.call(to, GlslTypes.numeric(to), value);
    }
    if (to.isGrid()) {
      return from.size() == 1 || from.isGrid()
          ? helpers.once("convert", List.of(value), p -> rows(p.get(0), to))
          : assemble(to, List.of(value));
    }
    if (!from.isGrid()) {
      return cast(from.size() > to.size() ? value.first(to.size()) : value, to);
    }
    if (!to.isMatrix() && to.size() > 1) {
      return assemble(to, List.of(value));
    }
    return to.rows() == 1
        ? convert(value.row(0), to.row()).as(to)
        : helpers.once("convert", List.of(value), p -> rows(p.get(0), to));
  }

  /** A matrix from one scalar, or from the top left of a larger matrix. */
  private Code rows(Code value, Numeric to) {
    List<Code> rows = new ArrayList<>();
    for (int i = 0; i < to.rows(); i++) {
      rows.add(convert(value.type().size() == 1 ? value : value.row(i), to.row()));
    }
    return Code.call(to, GlslTypes.numeric(to), rows);
  }

  /** Direct3D takes a negative float to the uint 0, where GLSL promises nothing. */
  private static Code cast(Code value, Numeric to) {
    if (GlslTypes.same(value.type(), to)) {
      return value.as(to);
    }
    boolean clamps = to.base() == Base.UINT && value.numeric().base().isReal();
    Code safe =
        clamps ? Code.call(value.type(), "max", value, Literals.filled(Numeric.FLOAT, 0)) : value;
    return Code.call(to, GlslTypes.numeric(to), safe);
  }

  /** Flattens the parts and deals them out. Components that are left over are dropped. */
  Code assemble(Type type, List<Code> parts) {
    Dealer inPlace = new Dealer(parts);
    Code result = inPlace.deal(type);
    if (!inPlace.repeatedSomething) {
      return result;
    }
    return helpers.once("construct", parts, repeatable -> new Dealer(repeatable).deal(type));
  }

  private Code build(Type type, Function<Numeric, Code> leaf) {
    return type instanceof Numeric numeric
        ? leaf.apply(numeric)
        : aggregate(type, member -> build(member, leaf));
  }

  private Code aggregate(Type type, Function<Type, Code> member) {
    List<Code> members = new ArrayList<>();
    if (type instanceof StructType struct) {
      struct.fields().forEach(field -> members.add(member.apply(field.type())));
      if (members.isEmpty()) {
        members.add(Literals.filled(Numeric.BOOL, 0));
      }
    } else {
      ArrayType array = (ArrayType) type;
      Type element = array.element();
      for (int i = 0; i < array.length(); i++) {
        Code item = member.apply(element);
        members.add(
            GlslTypes.isArray(element)
                ? Code.call(element, types.elementName(element), item)
                : item);
      }
    }
    return Code.call(type, types.name(type), members);
  }

  /** Hands out parts whole where they fit, and breaks them up where they do not. */
  private final class Dealer {
    private final Deque<Code> parts;
    boolean repeatedSomething;

    Dealer(List<Code> parts) {
      this.parts = new ArrayDeque<>(parts);
      this.parts.removeIf(part -> part.type().size() == 0);
    }

    Code deal(Type type) {
      if (type.size() == 0) {
        return zero(type);
      }
      while (parts.getFirst().type().size() > type.size()) {
        split();
      }
      if (GlslTypes.same(parts.getFirst().type(), type)) {
        return parts.removeFirst().as(type);
      }
      if (!(type instanceof Numeric numeric)) {
        return aggregate(type, this::deal);
      }
      List<Code> taken = new ArrayList<>();
      int missing = numeric.size();
      while (missing > 0) {
        Code part = GlslTypes.isArray(numeric) ? deal(numeric.row()) : vectorUpTo(missing);
        taken.add(convert(part, part.numeric().with(numeric.base())));
        missing -= part.type().size();
      }
      return taken.size() == 1 && !numeric.isGrid()
          ? taken.get(0).as(type)
          : Code.call(type, types.name(type), taken);
    }

    private Code vectorUpTo(int most) {
      while (!(parts.getFirst().type() instanceof Numeric next)
          || next.isGrid()
          || next.size() > most) {
        split();
      }
      return parts.removeFirst();
    }

    /** A part that may not be repeated spoils the result, so a short name takes its place. */
    private void split() {
      Code whole = parts.removeFirst();
      repeatedSomething |= !whole.isRepeatable();
      List<Code> members =
          (whole.isRepeatable() ? whole : Helpers.parameter(0, whole.type())).members();
      for (int i = members.size() - 1; i >= 0; i--) {
        if (members.get(i).type().size() > 0) {
          parts.addFirst(members.get(i));
        }
      }
    }
  }
}
