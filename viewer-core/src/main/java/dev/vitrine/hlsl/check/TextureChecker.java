package dev.vitrine.hlsl.check;

import static java.util.Objects.requireNonNull;

import dev.vitrine.hlsl.output.Texture.Shape;
import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.syntax.Unsupported;
import dev.vitrine.hlsl.tree.Access;
import dev.vitrine.hlsl.tree.Direction;
import dev.vitrine.hlsl.tree.Expr;
import dev.vitrine.hlsl.tree.Variable;
import dev.vitrine.hlsl.type.Base;
import dev.vitrine.hlsl.type.BuiltInTypes;
import dev.vitrine.hlsl.type.Numeric;
import dev.vitrine.hlsl.type.Opaque;
import dev.vitrine.hlsl.type.TextureType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the methods of textures, their subscripts, and old functions such as {@code tex2D}. */
final class TextureChecker {
  private static final int LEAST_OFFSET = -8;
  private static final int MOST_OFFSET = 7;

  private final Folder folder;

  TextureChecker(Folder folder) {
    this.folder = folder;
  }

  Expr method(Expr base, String name, List<Expr> arguments, Position at) {
    if (!(base.type() instanceof TextureType type) || type.combined()) {
      throw at.error(base.type() + " has no method '" + name + "'.");
    }
    if (name.equals("GetDimensions")) {
      return measure(variable(base), type, arguments, at);
    }
    Access access =
        switch (name) {
          case "Sample" -> Access.SAMPLE;
          case "SampleBias" -> Access.BIAS;
          case "SampleLevel" -> Access.LEVEL;
          case "SampleGrad" -> Access.GRADIENT;
          case "SampleCmp" -> Access.COMPARE;
          case "SampleCmpLevelZero" -> Access.COMPARE_LEVEL_ZERO;
          case "Load" -> Access.LOAD;
          default -> {
            Unsupported.refuse(name, at);
            throw at.error(type + " has no method '" + name + "'.");
          }
        };
    requirePossible(type, access, name, at);
    List<Numeric> parameters = parameters(type, access);
    int first = access == Access.LOAD ? 0 : 1;
    int count = first + parameters.size();
    IntrinsicChecker.requireCount(
        name, count, type.shape() == Shape.CUBE ? count : count + 1, arguments, at);
    return new Expr.Lookup(
        access.compares() ? Numeric.FLOAT : type.texel(),
        access,
        type,
        variable(base),
        first == 0 ? null : sampler(arguments.get(0), access, name, at),
        operands(type, access, arguments.subList(first, count), at),
        arguments.size() > count ? offset(arguments.get(count), type, at) : null,
        at);
  }

  Expr subscript(Expr base, TextureType type, Expr index, Position at) {
    int coordinates = type.coordinates() - type.missingAxes();
    Expr texel = Conversions.implicit(index, Numeric.of(Base.INT, coordinates), at);
    List<Expr> parts = List.of(texel, Expr.Constant.of(Numeric.INT, 0));
    Expr location = new Expr.Construct(Numeric.vector(Base.INT, coordinates + 1), parts);
    return method(base, "Load", List.of(location), at);
  }

  /** Null where the name is not that of an old texture function. */
  static @Nullable Expr function(String name, List<Expr> arguments, Position at) {
    for (String kind : List.of("1D", "2D", "3D", "CUBE")) {
      if (name.startsWith("tex" + kind)) {
        Access access =
            switch (name.substring("tex".length() + kind.length())) {
              case "" -> arguments.size() == 4 ? Access.GRADIENT : Access.SAMPLE;
              case "grad" -> Access.GRADIENT;
              case "bias" -> Access.PACKED_BIAS;
              case "lod" -> Access.PACKED_LEVEL;
              case "proj" -> Access.PROJECTED;
              default -> null;
            };
        return access == null ? null : oldLookup(name, "sampler" + kind, access, arguments, at);
      }
    }
    return null;
  }

  private static Expr oldLookup(
      String name, String samplerType, Access access, List<Expr> arguments, Position at) {
    TextureType type = (TextureType) requireNonNull(BuiltInTypes.named(samplerType));
    List<Numeric> parameters = parameters(type, access);
    IntrinsicChecker.requireCount(
        name, parameters.size() + 1, parameters.size() + 1, arguments, at);
    Expr texture = arguments.get(0);
    if (Conversions.cost(texture.type(), type) == Conversions.IMPOSSIBLE) {
      throw at.error(name + " takes a " + type + ", not " + texture.type() + ".");
    }
    List<Expr> operands = operands(type, access, arguments.subList(1, arguments.size()), at);
    return new Expr.Lookup(type.texel(), access, type, variable(texture), null, operands, null, at);
  }

  private static void requirePossible(TextureType type, Access access, String name, Position at) {
    boolean possible =
        access == Access.LOAD
            ? type.shape() != Shape.CUBE
            : type.texel().base().isReal() && !(access.compares() && type.shape() == Shape.VOLUME);
    if (!possible) {
      throw at.error(type + " cannot be read with " + name + ".");
    }
  }

  private static List<Numeric> parameters(TextureType type, Access access) {
    int coordinates = type.coordinates() - type.missingAxes();
    Numeric place = Numeric.of(Base.FLOAT, coordinates);
    Numeric gradient = Numeric.of(Base.FLOAT, type.axes() - type.missingAxes());
    return switch (access) {
      case SAMPLE -> List.of(place);
      case BIAS, LEVEL, COMPARE, COMPARE_LEVEL_ZERO -> List.of(place, Numeric.FLOAT);
      case GRADIENT -> List.of(place, gradient, gradient);
      case LOAD -> List.of(Numeric.vector(Base.INT, coordinates + 1));
      case PACKED_BIAS, PACKED_LEVEL, PROJECTED -> List.of(Numeric.vector(Base.FLOAT, 4));
    };
  }

  private static List<Expr> operands(
      TextureType type, Access access, List<Expr> arguments, Position at) {
    List<Expr> operands = new ArrayList<>();
    for (Numeric parameter : parameters(type, access)) {
      operands.add(Conversions.implicit(arguments.get(operands.size()), parameter, at));
    }
    return type.oneRow() ? RowCoordinates.of(access, operands, at) : operands;
  }

  private static Variable sampler(Expr argument, Access access, String name, Position at) {
    Opaque wanted = access.compares() ? Opaque.COMPARISON_SAMPLER : Opaque.SAMPLER;
    if (Conversions.cost(argument.type(), wanted) == Conversions.IMPOSSIBLE) {
      throw at.error(name + " takes a " + wanted + " first, not " + argument.type() + ".");
    }
    return variable(argument);
  }

  private Expr.Constant offset(Expr argument, TextureType type, Position at) {
    Expr converted =
        Conversions.implicit(argument, Numeric.of(Base.INT, type.axes() - type.missingAxes()), at);
    Expr.Constant offset =
        folder.require(
            type.oneRow() ? RowCoordinates.withY(converted, 0, at) : converted,
            "A texel offset",
            at);
    for (double component : offset.components()) {
      if (component < LEAST_OFFSET || component > MOST_OFFSET) {
        throw at.error("A texel offset runs from " + LEAST_OFFSET + " to " + MOST_OFFSET + ".");
      }
    }
    return offset;
  }

  private static Expr measure(
      Variable texture, TextureType type, List<Expr> arguments, Position at) {
    int extents = type.extents() - type.missingAxes();
    boolean atLevel = arguments.size() == extents + 2;
    if (!atLevel && arguments.size() != extents) {
      throw at.error(
          "GetDimensions of "
              + type
              + " takes "
              + extents
              + " or "
              + (extents + 2)
              + " arguments.");
    }
    List<Expr> targets = new ArrayList<>();
    for (int i = atLevel ? 1 : 0; i < arguments.size(); i++) {
      targets.add(Overloads.pass(arguments.get(i), Direction.OUT, Numeric.INT, at));
    }
    Expr level = atLevel ? arguments.get(0) : Expr.Constant.of(Numeric.INT, 0);
    return new Expr.Measure(texture, Conversions.single(level, Numeric.INT, at), targets);
  }

  /** No operator or function yields a texture or a sampler, so it is always a variable. */
  private static Variable variable(Expr resource) {
    return ((Expr.Reference) resource).variable();
  }
}
