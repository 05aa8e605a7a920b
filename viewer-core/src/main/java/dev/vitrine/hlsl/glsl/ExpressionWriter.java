package dev.vitrine.hlsl.glsl;

import dev.vitrine.hlsl.output.TextureSupply;
import dev.vitrine.hlsl.token.Operator;
import dev.vitrine.hlsl.tree.Direction;
import dev.vitrine.hlsl.tree.Expr;
import dev.vitrine.hlsl.tree.Intrinsic;
import dev.vitrine.hlsl.tree.Variable;
import dev.vitrine.hlsl.type.ArrayType;
import dev.vitrine.hlsl.type.Numeric;
import dev.vitrine.hlsl.type.TextureType;
import dev.vitrine.hlsl.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes typed expressions as GLSL, and notes what they reach. */
final class ExpressionWriter {
  private final Progress progress;
  private final Reach reach;
  private final UniformSupplies uniforms;
  private final Function<Reach.Pair, TextureSupply> textureSupplies;
  private final GlslTypes types;
  private final Helpers helpers;
  private final Constructors constructors;
  private final Operators operators;
  private final Stores stores;
  private final IntrinsicWriter intrinsics;
  private final TextureWriter textures;

  /** The globals behind the texture and sampler parameters of the function being written. */
  private final Map<Variable, Variable> resources = new HashMap<>();

  ExpressionWriter(
      Progress progress,
      Reach reach,
      UniformSupplies uniforms,
      Function<Reach.Pair, TextureSupply> textureSupplies,
      GlslTypes types,
      Helpers helpers,
      Constructors constructors) {
    this.progress = progress;
    this.reach = reach;
    this.uniforms = uniforms;
    this.textureSupplies = textureSupplies;
    this.types = types;
    this.helpers = helpers;
    this.constructors = constructors;
    this.operators = new Operators(helpers);
    this.stores = new Stores(types, helpers, constructors, operators);
    this.intrinsics = new IntrinsicWriter(helpers, operators, new Products(helpers, constructors));
    this.textures = new TextureWriter(helpers);
  }

  void bind(Variable parameter, Variable global) {
    resources.put(parameter, global);
  }

  Code write(Expr expression) {
    return progress.count(operand(expression));
  }

  private Code operand(Expr expression) {
    Code uniform = uniform(expression);
    if (uniform != null) {
      return uniforms.read(uniform, types, constructors);
    }
    if (expression instanceof Expr.Reference reference) {
      return variable(reference.variable());
    }
    if (expression instanceof Expr.Constant constant) {
      return constructors.constant(constant);
    }
    if (expression instanceof Expr.Field field) {
      return write(field.base()).field(field.field());
    }
    if (expression instanceof Expr.Swizzle swizzle) {
      return swizzle(swizzle);
    }
    if (expression instanceof Expr.Index index) {
      return element(index);
    }
    if (expression instanceof Expr.Convert conversion) {
      return constructors.convert(write(conversion.base()), conversion.type());
    }
    if (expression instanceof Expr.Construct construct) {
      return constructors.assemble(construct.type(), writeAll(construct.operands()));
    }
    return operation(expression);
  }

  private Code operation(Expr expression) {
    if (expression instanceof Expr.Unary unary) {
      return operators.unary(unary.symbol(), write(unary.base()));
    }
    if (expression instanceof Expr.Binary binary) {
      boolean hasEffects =
          binary.operator().group() == Operator.Group.LOGIC && binary.right().hasEffects();
      return operators.binary(
          binary.operator(),
          binary.type(),
          write(binary.left()),
          write(binary.right()),
          hasEffects);
    }
    if (expression instanceof Expr.Select select) {
      boolean hasEffects = select.whenTrue().hasEffects() || select.whenFalse().hasEffects();
      return operators.select(
          write(select.condition()),
          write(select.whenTrue()),
          write(select.whenFalse()),
          hasEffects);
    }
    if (expression instanceof Expr.Sequence sequence) {
      return sequence(write(sequence.first()), write(sequence.second()));
    }
    if (expression instanceof Expr.Assign assign) {
      return stores.assign(place(assign.target()), write(assign.value()));
    }
    if (expression instanceof Expr.Update update) {
      return stores.update(
          place(update.target()), update.operator(), write(update.value()), update.style());
    }
    if (expression instanceof Expr.Call call) {
      return call(call);
    }
    if (expression instanceof Expr.BuiltIn call) {
      return builtIn(call);
    }
    return expression instanceof Expr.Lookup lookup
        ? lookup(lookup)
        : measure((Expr.Measure) expression);
  }

  private Code variable(Variable variable) {
    Variable.Storage storage = variable.storage();
    if (storage == Variable.Storage.STATIC || storage == Variable.Storage.UNIFORM) {
      reach.global(variable);
    }
    return new Code(variable.type(), Names.of(variable));
  }

  /** A uniform or a field of one, as a block would have it. Null for anything else. */
  private @Nullable Code uniform(Expr expression) {
    if (expression instanceof Expr.Field field) {
      Code struct = uniform(field.base());
      return struct == null ? null : struct.field(field.field());
    }
    return expression instanceof Expr.Reference reference
            && reference.variable().storage() == Variable.Storage.UNIFORM
        ? variable(reference.variable())
        : null;
  }

  private Code element(Expr.Index index) {
    Code uniform = index.index().hasEffects() ? null : uniform(index.base());
    Code any = uniform == null ? null : uniforms.anyElement(uniform, constructors);
    if (any != null) {
      return any;
    }
    Code base = write(index.base());
    String subscript = write(index.index()).bare();
    return base.type() instanceof ArrayType
        ? base.element(subscript)
        : new Code(index.type(), base.text() + "[" + subscript + "]");
  }

  private Code swizzle(Expr.Swizzle swizzle) {
    Code base = write(swizzle.base());
    Numeric whole = base.numeric();
    int[] components = swizzle.components().clone();
    if (whole.size() == 1) {
      return constructors.convert(base, swizzle.type());
    }
    if (swizzle.spansRows()) {
      return helpers.once(
          "swizzle", List.of(base), p -> new Place(swizzle.type(), p.get(0), components).read());
    }
    if (whole.isGrid()) {
      base = base.row(components[0] / whole.columns());
      for (int i = 0; i < components.length; i++) {
        components[i] %= whole.columns();
      }
    }
    return base.swizzle(swizzle.type(), components);
  }

  /** The second pair of parentheses stays where an argument or subscript sheds the first. */
  private Code sequence(Code first, Code second) {
    if (GlslTypes.isArray(first.type()) || GlslTypes.isArray(second.type())) {
      return helpers.call("second", second.type(), List.of(first, second), List.of("return p1;"));
    }
    return new Code(second.type(), "((" + first.bare() + ", " + second.bare() + "))");
  }

  private Place place(Expr target) {
    if (target instanceof Expr.Swizzle swizzle && swizzle.spansRows()) {
      return new Place(swizzle.type(), write(swizzle.base()), swizzle.components());
    }
    return Place.of(write(target));
  }

  private Stores.Argument argument(Direction direction, Type parameter, Expr operand) {
    return new Stores.Argument(
        direction,
        parameter,
        direction == Direction.IN ? Place.of(write(operand)) : place(operand));
  }

  private Code call(Expr.Call call) {
    List<Variable> given = new ArrayList<>();
    List<Stores.Argument> arguments = new ArrayList<>();
    for (int i = 0; i < call.operands().size(); i++) {
      Expr operand = call.operands().get(i);
      if (operand.type().isResource()) {
        given.add(resource(((Expr.Reference) operand).variable()));
      } else {
        Variable parameter = call.routine().parameters().get(i);
        arguments.add(
            argument(
                call.onCopy() && i == 0 ? Direction.IN : parameter.direction(),
                parameter.type(),
                operand));
      }
    }
    return stores.call(
        call.type(), reach.function(call.routine(), given, call.onCopy()), arguments);
  }

  private Code builtIn(Expr.BuiltIn call) {
    Intrinsic intrinsic = call.intrinsic();
    if (intrinsic == Intrinsic.CLIP) {
      reach.discard("clip", call.position());
    } else if (intrinsic.isDerivative()) {
      reach.requirePixelStage(intrinsic.spelling(), "", call.position());
    }
    List<Stores.Argument> arguments = new ArrayList<>();
    for (Direction direction : IntrinsicWriter.directions(intrinsic)) {
      Expr operand = call.operands().get(arguments.size());
      Type parameter = (direction == Direction.IN ? operand : call.operands().get(0)).type();
      arguments.add(argument(direction, parameter, operand));
    }
    return stores.call(arguments, passed -> intrinsics.write(call, passed));
  }

  private Code lookup(Expr.Lookup lookup) {
    if (lookup.access().needsDerivatives()) {
      reach.requirePixelStage(
          "This way of sampling", " Give the level, as SampleLevel does.", lookup.position());
    }
    Reach.Pair pair =
        new Reach.Pair(
            lookup.kind(),
            global(lookup.texture()),
            lookup.sampler() == null ? null : global(lookup.sampler()));
    TextureSupply supply = textureSupplies.apply(pair);
    List<Code> operands = writeAll(lookup.operands());
    if (supply instanceof TextureSupply.Computed computed) {
      return textures.compute(lookup, computed.function(), operands);
    }
    return textures.lookup(
        lookup,
        reach.sampler(pair),
        operands,
        supply instanceof TextureSupply.Converted converted ? converted.function() : null);
  }

  private Code measure(Expr.Measure measure) {
    List<Stores.Argument> arguments = new ArrayList<>();
    List<Direction> directions = new ArrayList<>(List.of(Direction.IN));
    arguments.add(argument(Direction.IN, Numeric.INT, measure.level()));
    for (Expr target : measure.targets()) {
      arguments.add(argument(Direction.OUT, Numeric.INT, target));
      directions.add(Direction.OUT);
    }
    Reach.Pair pair =
        new Reach.Pair((TextureType) measure.texture().type(), global(measure.texture()), null);
    Code sampler =
        textureSupplies.apply(pair) instanceof TextureSupply.Computed ? null : reach.sampler(pair);
    return stores.call(
        arguments, passed -> textures.measure(pair.kind(), sampler, passed, directions));
  }

  private Variable global(Variable variable) {
    Variable resource = resource(variable);
    if (resource.storage() != Variable.Storage.RESOURCE) {
      throw progress
          .position()
          .error(
              "'"
                  + resource.slot().name()
                  + "' is used here, but has not been given a "
                  + resource.type()
                  + ".");
    }
    return resource;
  }

  private Variable resource(Variable variable) {
    return resources.getOrDefault(variable, variable);
  }

  private List<Code> writeAll(List<Expr> expressions) {
    List<Code> written = new ArrayList<>();
    for (Expr expression : expressions) {
      written.add(write(expression));
    }
    return written;
  }
}
