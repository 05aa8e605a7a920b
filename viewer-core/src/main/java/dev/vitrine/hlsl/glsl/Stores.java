package dev.vitrine.hlsl.glsl;

import dev.vitrine.hlsl.token.Operator;
import dev.vitrine.hlsl.tree.Direction;
import dev.vitrine.hlsl.tree.Expr.Update.Style;
import dev.vitrine.hlsl.type.Opaque;
import dev.vitrine.hlsl.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Writes assignments and calls with out parameters. Where GLSL cannot do one directly, a helper
 * takes the place as an inout parameter, so that its subscripts are still evaluated once.
 */
final class Stores {
  private static final List<Direction> PLACE_AND_VALUE = List.of(Direction.INOUT, Direction.IN);

  private final GlslTypes types;
  private final Helpers helpers;
  private final Constructors constructors;
  private final Operators operators;

  Stores(GlslTypes types, Helpers helpers, Constructors constructors, Operators operators) {
    this.types = types;
    this.helpers = helpers;
    this.constructors = constructors;
    this.operators = operators;
  }

  Code assign(Place place, Code value) {
    if (place.isWhole()) {
      return Code.assignment(place.root(), "=", value);
    }
    List<Code> arguments = List.of(place.root(), value);
    List<Code> p = Helpers.parameters(arguments);
    List<String> body = new ArrayList<>(place.within(p.get(0)).write(p.get(1)));
    body.add("return p1;");
    return helpers.call("assign", place.type(), arguments, PLACE_AND_VALUE, body);
  }

  Code update(Place place, Operator operator, Code value, Style style) {
    Code root = place.root();
    if (place.isWhole()
        && GlslTypes.same(place.type(), value.type())
        && Operators.isNative(operator, value.numeric())) {
      String step = operator.symbol().repeat(2);
      return switch (style) {
        case COMPOUND -> Code.assignment(root, operator.symbol() + "=", value);
        case PREFIX -> new Code(place.type(), "(" + step + root.text() + ")");
        case POSTFIX -> new Code(place.type(), "(" + root.text() + step + ")");
      };
    }
    List<Code> arguments = List.of(root, value);
    List<Code> p = Helpers.parameters(arguments);
    Place inner = place.within(p.get(0));
    Code before = new Code(place.type(), "before");
    Code after = new Code(place.type(), "after");
    Code result =
        operators.binary(
            operator, value.numeric(), constructors.convert(before, value.type()), p.get(1), false);
    List<String> body = new ArrayList<>();
    body.add(declare(before, inner.read()));
    body.add(declare(after, constructors.convert(result, place.type())));
    body.addAll(inner.write(after));
    body.add("return " + (style == Style.POSTFIX ? before : after).text() + ";");
    return helpers.call("update", place.type(), arguments, PLACE_AND_VALUE, body);
  }

  Code call(Type result, String function, List<Argument> arguments) {
    List<String> parameters = new ArrayList<>();
    boolean direct = true;
    for (Argument argument : arguments) {
      parameters.add(
          types.parameter(
              argument.direction(), Helpers.parameter(parameters.size(), argument.parameter())));
      direct &= argument.isDirect();
    }
    if (!direct) {
      helpers.declareAhead(
          types.name(result) + " " + function + "(" + String.join(", ", parameters) + ");");
    }
    return call(arguments, passed -> Code.call(result, function, passed));
  }

  /**
   * Calls something, copying through temporaries where an out argument is not of its parameter's
   * type or is no lvalue to GLSL.
   */
  Code call(List<Argument> arguments, Function<List<Code>, Code> callee) {
    List<Code> roots = new ArrayList<>();
    boolean direct = true;
    for (Argument argument : arguments) {
      roots.add(argument.place().root());
      direct &= argument.isDirect();
    }
    return direct ? callee.apply(roots) : adapt(arguments, roots, callee);
  }

  private Code adapt(
      List<Argument> arguments, List<Code> roots, Function<List<Code>, Code> callee) {
    List<Code> passed = Helpers.parameters(roots);
    List<Direction> directions = new ArrayList<>();
    List<String> body = new ArrayList<>();
    List<String> copyBack = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Argument argument = arguments.get(i);
      Place place = argument.place().within(passed.get(i));
      directions.add(place.isWhole() ? argument.direction() : Direction.INOUT);
      if (!argument.isDirect()) {
        Code temporary = new Code(argument.parameter(), "passed" + i);
        Code returned = new Code(place.type(), "returned" + i);
        boolean copiesIn = argument.direction() == Direction.INOUT;
        body.add(
            declare(
                temporary,
                copiesIn
                    ? constructors.convert(place.read(), temporary.type())
                    : constructors.zero(temporary.type())));
        copyBack.add(declare(returned, constructors.convert(temporary, place.type())));
        copyBack.addAll(place.write(returned));
        passed.set(i, temporary);
      }
    }
    Code call = callee.apply(passed);
    boolean returns = call.type() != Opaque.VOID;
    body.add(returns ? declare(new Code(call.type(), "result"), call) : call.bare() + ";");
    body.addAll(copyBack);
    if (returns) {
      body.add("return result;");
    }
    return helpers.call("call", call.type(), roots, directions, body);
  }

  private String declare(Code variable, Code value) {
    return types.name(variable.type()) + " " + variable.text() + " = " + value.bare() + ";";
  }

  /** For an in parameter, the place is just the converted value. */
  record Argument(Direction direction, Type parameter, Place place) {
    boolean isDirect() {
      return place.isWhole() && GlslTypes.same(parameter, place.type());
    }
  }
}
