package dev.vitrine.hlsl.check;

import dev.vitrine.hlsl.source.Nesting;
import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.syntax.Declaration;
import dev.vitrine.hlsl.syntax.Expression;
import dev.vitrine.hlsl.token.Numeral;
import dev.vitrine.hlsl.tree.Expr;
import dev.vitrine.hlsl.tree.Expr.Update.Style;
import dev.vitrine.hlsl.tree.Variable;
import dev.vitrine.hlsl.type.Base;
import dev.vitrine.hlsl.type.Numeric;
import dev.vitrine.hlsl.type.StructType;
import dev.vitrine.hlsl.type.TextureType;
import dev.vitrine.hlsl.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Turns expressions as they are written into typed ones. */
final class ExpressionChecker {
  /** What a method calls its struct. */
  static final String RECEIVER = "this";

  private final Scopes scopes;
  private final HeldResources held;
  private final Folder folder;
  private final Overloads overloads;
  private final TypeResolver types;
  private final TextureChecker textures;

  /** The parser reads a chain such as a + b + c in a loop, but it is as deep as it is long. */
  private final Nesting nesting = new Nesting("Operators");

  ExpressionChecker(
      Scopes scopes,
      Folder folder,
      Overloads overloads,
      HeldResources held,
      BiConsumer<StructType, List<Declaration.Routine>> methods) {
    this.held = held;
    this.scopes = scopes;
    this.folder = folder;
    this.overloads = overloads;
    this.types = new TypeResolver(scopes, folder, this::check, methods);
    this.textures = new TextureChecker(folder);
  }

  TypeResolver types() {
    return types;
  }

  Expr check(Expression syntax) {
    nesting.enter(syntax.position());
    Expr checked = operator(syntax, syntax.position());
    nesting.leave();
    return checked;
  }

  /** The values of an initialiser list, whose inner braces mean nothing. */
  List<Expr> items(Expression syntax) {
    if (!(syntax instanceof Expression.Braces braces)) {
      return List.of(check(syntax));
    }
    List<Expr> items = new ArrayList<>();
    for (Expression item : braces.items()) {
      items.addAll(items(item));
    }
    return items;
  }

  private Expr operator(Expression syntax, Position at) {
    if (syntax instanceof Expression.Binary binary) {
      return Operations.binary(binary.operator(), check(binary.left()), check(binary.right()), at);
    }
    if (syntax instanceof Expression.Unary unary) {
      return isLeastInt(unary)
          ? Expr.Constant.of(Numeric.INT, Integer.MIN_VALUE)
          : foldLiterals(Operations.unary(unary.symbol(), check(unary.operand()), at), at);
    }
    if (syntax instanceof Expression.Assignment assignment) {
      return assignment.operator() == null
          ? assign(place(assignment.target()), check(assignment.value()), at)
          : Operations.update(
              check(assignment.target()),
              assignment.operator(),
              check(assignment.value()),
              Style.COMPOUND,
              at);
    }
    if (syntax instanceof Expression.Step step) {
      Style style = step.postfix() ? Style.POSTFIX : Style.PREFIX;
      return Operations.update(
          check(step.target()), step.operator(), Expr.Constant.of(Numeric.INT, 1), style, at);
    }
    if (syntax instanceof Expression.Conditional choice) {
      return Operations.select(
          check(choice.condition()), check(choice.whenTrue()), check(choice.whenFalse()), at);
    }
    if (syntax instanceof Expression.Comma comma) {
      return Operations.sequence(check(comma.first()), check(comma.second()), at);
    }
    if (syntax instanceof Expression.Cast cast) {
      Type type = types.withDimensions(types.resolve(cast.type()), cast.dimensions());
      return Conversions.cast(check(cast.operand()), type, at);
    }
    return operand(syntax, at);
  }

  private Expr assign(Expr target, Expr value, Position at) {
    Expr assignment = Operations.assign(target, value, at);
    held.assign(target, Conversions.implicit(value, target.type(), at), at);
    return target.type().isResource() ? value : assignment;
  }

  /** As {@link #check}, but a texture or a sampler in a struct stays that member. */
  private Expr place(Expression syntax) {
    Position at = syntax.position();
    if (syntax instanceof Expression.Member member) {
      return Selections.member(check(member.base()), member.name(), at);
    }
    if (!(syntax instanceof Expression.Name name)) {
      return check(syntax);
    }
    Expr receiver = receiver();
    if (receiver != null
        && scopes.local(name.name()) == null
        && ((StructType) receiver.type()).member(name.name()) != null) {
      return Selections.member(receiver, name.name(), at);
    }
    return new Expr.Reference(scopes.variable(name.name(), at));
  }

  /** Null outside a method. */
  private @Nullable Expr receiver() {
    Variable receiver = scopes.local(RECEIVER);
    return receiver != null && receiver.type() instanceof StructType
        ? new Expr.Reference(receiver)
        : null;
  }

  private Expr operand(Expression syntax, Position at) {
    if (syntax instanceof Expression.Name || syntax instanceof Expression.Member) {
      return held.resolved(place(syntax), at);
    }
    if (syntax instanceof Expression.Literal literal) {
      return Expr.Constant.of(Numeric.scalar(baseOf(literal.numeral())), literal.numeral().value());
    }
    if (syntax instanceof Expression.Truth truth) {
      return Expr.Constant.of(Numeric.BOOL, truth.value() ? 1 : 0);
    }
    if (syntax instanceof Expression.Subscript subscript) {
      return subscript(check(subscript.base()), check(subscript.index()), at);
    }
    if (syntax instanceof Expression.Call call) {
      Expr receiver = receiver();
      return receiver != null && overloads.hasMethod((StructType) receiver.type(), call.name())
          ? overloads.callMethod(receiver, call.name(), checkAll(call.arguments()), at)
          : overloads.call(call.name(), checkAll(call.arguments()), at);
    }
    if (syntax instanceof Expression.MethodCall call) {
      Expr base = check(call.base());
      return base.type() instanceof StructType
          ? overloads.callMethod(base, call.name(), checkAll(call.arguments()), at)
          : textures.method(base, call.name(), checkAll(call.arguments()), at);
    }
    if (syntax instanceof Expression.Constructor constructor) {
      return construct(types.resolve(constructor.type()), checkAll(constructor.arguments()), at);
    }
    throw at.error("This array needs a length. Only an initialiser list can supply the first one.");
  }

  /** Its digits alone would be a uint. */
  private static boolean isLeastInt(Expression.Unary unary) {
    return unary.symbol() == '-'
        && unary.operand() instanceof Expression.Literal literal
        && literal.numeral().equals(new Numeral(-(double) Integer.MIN_VALUE, true, ""));
  }

  private static Base baseOf(Numeral numeral) {
    if (numeral.integer()) {
      return numeral.suffix().contains("u") || numeral.value() > Integer.MAX_VALUE
          ? Base.UINT
          : Base.INT;
    }
    return switch (numeral.suffix()) {
      case "h" -> Base.HALF;
      case "l", "lf" -> Base.DOUBLE;
      default -> Base.FLOAT;
    };
  }

  private Expr subscript(Expr base, Expr index, Position at) {
    if (base.type() instanceof TextureType texture) {
      return textures.subscript(base, texture, index, at);
    }
    return Selections.subscript(
        base, folder.fold(Conversions.single(index, Numeric.INT, at), at), at);
  }

  private Expr construct(Type type, List<Expr> parts, Position at) {
    if (!(type instanceof Numeric)) {
      throw at.error(type + " has no constructor. Declare a variable with a list in braces.");
    }
    if (parts.size() == 1 && parts.get(0).type().size() == 1 && type.size() > 1) {
      throw at.error(
          type + " needs " + type.size() + " numbers. To repeat one, write (" + type + ")x.");
    }
    return foldLiterals(Operations.construct(type, parts, at), at);
  }

  /** Keeps {@code float2(-1, 0)} as short in GLSL as it is here. */
  private Expr foldLiterals(Expr expression, Position at) {
    for (Expr operand : expression.operands()) {
      if (!(operand instanceof Expr.Constant)) {
        return expression;
      }
    }
    return folder.fold(expression, at);
  }

  private List<Expr> checkAll(List<Expression> arguments) {
    List<Expr> checked = new ArrayList<>();
    for (Expression argument : arguments) {
      checked.add(check(argument));
    }
    return checked;
  }
}
