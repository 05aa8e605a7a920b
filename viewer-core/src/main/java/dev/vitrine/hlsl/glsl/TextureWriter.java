package dev.vitrine.hlsl.glsl;

import dev.vitrine.hlsl.output.Texture.Shape;
import dev.vitrine.hlsl.tree.Access;
import dev.vitrine.hlsl.tree.Direction;
import dev.vitrine.hlsl.tree.Expr;
import dev.vitrine.hlsl.type.Base;
import dev.vitrine.hlsl.type.Numeric;
import dev.vitrine.hlsl.type.Opaque;
import dev.vitrine.hlsl.type.TextureType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes reads of textures, given the GLSL sampler that stands for a texture and its sampler. */
final class TextureWriter {
  private static final Numeric FLOAT4 = Numeric.vector(Base.FLOAT, 4);

  private final Helpers helpers;

  TextureWriter(Helpers helpers) {
    this.helpers = helpers;
  }

  static String samplerType(TextureType type, boolean comparison) {
    String shape =
        switch (type.shape()) {
          case FLAT -> "2D";
          case CUBE -> "Cube";
          case VOLUME -> "3D";
          case ARRAY -> "2DArray";
        };
    Base base = type.texel().base();
    String prefix = base.isReal() ? "" : base.toString().substring(0, 1);
    return prefix + "sampler" + shape + (comparison ? "Shadow" : "");
  }

  /** A comparison gives no colour, so it does not pass through the conversion. */
  Code lookup(Expr.Lookup lookup, Code sampler, List<Code> operands, @Nullable String conversion) {
    Code texel =
        switch (lookup.access()) {
          case SAMPLE, BIAS, LEVEL, GRADIENT -> read(lookup, sampler, operands);
          case COMPARE, COMPARE_LEVEL_ZERO -> compare(lookup, sampler, operands);
          default ->
              helpers.once("read", operands, p -> read(lookup, sampler, unpack(lookup, p.get(0))));
        };
    Code color =
        conversion == null || !texel.type().equals(FLOAT4)
            ? texel
            : Code.call(FLOAT4, conversion, texel);
    return color.first(lookup.type().size()).as(lookup.type());
  }

  /** Calls the function that stands for a texture, with the place and the level if one is given. */
  Code compute(Expr.Lookup lookup, String function, List<Code> operands) {
    Code texel =
        helpers.once(
            "compute",
            operands,
            p -> {
              boolean packed = lookup.access().compareTo(Access.LOAD) >= 0;
              List<Code> parts = packed ? unpack(lookup, p.get(0)) : p;
              boolean levelled =
                  List.of(Access.LEVEL, Access.PACKED_LEVEL, Access.LOAD).contains(lookup.access());
              String place =
                  "vec3("
                      + parts.get(0).text()
                      + (lookup.kind().coordinates() == 2 ? ", 0.0)" : ")");
              return new Code(
                  FLOAT4,
                  function
                      + "("
                      + place
                      + ", "
                      + (levelled ? "float(" + parts.get(1).bare() + ")" : "0.0")
                      + ")");
            });
    Code part = texel.first(lookup.type().size());
    return lookup.type().base().isReal()
        ? part.as(lookup.type())
        : Code.call(lookup.type(), GlslTypes.numeric(lookup.type()), part);
  }

  /** Takes the level, bias or divisor out of the coordinates' last component. */
  private static List<Code> unpack(Expr.Lookup lookup, Code packed) {
    Code place = packed.first(lookup.kind().coordinates());
    Code last = packed.component(packed.type().size() - 1);
    return lookup.access() == Access.PROJECTED
        ? List.of(Code.infix(place.type(), place, "/", last))
        : List.of(place, last);
  }

  private static Code read(Expr.Lookup lookup, Code sampler, List<Code> operands) {
    String function =
        switch (lookup.access()) {
          case LEVEL, PACKED_LEVEL -> "textureLod";
          case GRADIENT -> "textureGrad";
          case LOAD -> "texelFetch";
          default -> "texture";
        };
    return call(FLOAT4.with(lookup.type().base()), function, lookup, sampler, operands);
  }

  /** For cubes and arrays, GLSL ES has an explicit level or an offset only by way of gradients. */
  private Code compare(Expr.Lookup lookup, Code sampler, List<Code> operands) {
    TextureType type = lookup.kind();
    Numeric packed = Numeric.vector(Base.FLOAT, type.coordinates() + 1);
    Code place = Code.call(packed, GlslTypes.numeric(packed), operands);
    Numeric gradient = Numeric.vector(Base.FLOAT, type.axes());
    if (lookup.access() == Access.COMPARE_LEVEL_ZERO) {
      Code zero = Literals.filled(gradient, 0);
      return type.shape() == Shape.FLAT
          ? call(
              Numeric.FLOAT,
              "textureLod",
              lookup,
              sampler,
              List.of(place, Literals.filled(Numeric.FLOAT, 0)))
          : call(Numeric.FLOAT, "textureGrad", lookup, sampler, List.of(place, zero, zero));
    }
    if (type.shape() != Shape.ARRAY || lookup.offset() == null) {
      return call(Numeric.FLOAT, "texture", lookup, sampler, List.of(place));
    }
    return helpers.once(
        "compare",
        List.of(place),
        p -> {
          Code across = Code.call(gradient, "dFdx", p.get(0).first(2));
          Code down = Code.call(gradient, "dFdy", p.get(0).first(2));
          return call(
              Numeric.FLOAT, "textureGrad", lookup, sampler, List.of(p.get(0), across, down));
        });
  }

  private static Code call(
      Numeric type, String function, Expr.Lookup lookup, Code sampler, List<Code> operands) {
    List<Code> arguments = new ArrayList<>(operands);
    arguments.add(0, sampler);
    Expr.Constant offset = lookup.offset();
    if (offset == null) {
      return Code.call(type, function, arguments);
    }
    int beforeBias = arguments.size() - (lookup.access() == Access.BIAS ? 1 : 0);
    arguments.add(beforeBias, Literals.numeric((Numeric) offset.type(), offset.components(), 0));
    return Code.call(type, function + "Offset", arguments);
  }

  /**
   * WebGL cannot count a texture's levels, so that answer is the length of a whole chain.
   *
   * @param sampler null for a texture that is computed, and so has one texel
   * @param arguments the level, and then the places for the answers
   */
  Code measure(
      TextureType type, @Nullable Code sampler, List<Code> arguments, List<Direction> directions) {
    Code size = new Code(Numeric.vector(Base.INT, type.extents()), "size");
    UnaryOperator<String> sizeAt =
        level ->
            sampler == null
                ? Literals.filled(size.numeric(), 1).text()
                : "textureSize(" + sampler.text() + ", " + level + ")";
    int extents = type.extents() - type.missingAxes();
    List<String> body = new ArrayList<>();
    body.add(GlslTypes.numeric(size.numeric()) + " size = " + sizeAt.apply("p0") + ";");
    for (int i = 0; i < extents; i++) {
      body.add(
          "p" + (i + 1) + " = " + size.component(i == 0 ? 0 : i + type.missingAxes()).text() + ";");
    }
    if (arguments.size() > extents + 1) {
      String longest =
          type.shape() == Shape.VOLUME ? "max(max(size.x, size.y), size.z)" : "max(size.x, size.y)";
      body.add("size = " + sizeAt.apply("0") + ";");
      body.add("p" + (extents + 1) + " = int(log2(float(" + longest + ") + 0.5)) + 1;");
    }
    return helpers.call("dimensions", Opaque.VOID, arguments, directions, body);
  }
}
