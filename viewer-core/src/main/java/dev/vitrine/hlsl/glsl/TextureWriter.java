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

  Code lookup(Expr.Lookup lookup, Code sampler, List<Code> operands) {
    Code texel =
        switch (lookup.access()) {
          case SAMPLE, BIAS, LEVEL, GRADIENT -> read(lookup, sampler, operands);
          case COMPARE, COMPARE_LEVEL_ZERO -> compare(lookup, sampler, operands);
          default ->
              helpers.once("read", operands, p -> read(lookup, sampler, unpack(lookup, p.get(0))));
        };
    return texel.first(lookup.type().size()).as(lookup.type());
  }

  /** Takes the level, bias or divisor out of the coordinates' last component. */
  private static List<Code> unpack(Expr.Lookup lookup, Code packed) {
    Code place = packed.first(((TextureType) lookup.texture().type()).coordinates());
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
    TextureType type = (TextureType) lookup.texture().type();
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
   * @param arguments the level, and then the places for the answers
   */
  Code measure(Code sampler, List<Code> arguments, List<Direction> directions) {
    TextureType type = (TextureType) sampler.type();
    Code size = new Code(Numeric.vector(Base.INT, type.extents()), "size");
    List<String> body = new ArrayList<>();
    body.add(
        GlslTypes.numeric(size.numeric()) + " size = textureSize(" + sampler.text() + ", p0);");
    for (int i = 0; i < type.extents(); i++) {
      body.add("p" + (i + 1) + " = " + size.component(i).text() + ";");
    }
    if (arguments.size() > type.extents() + 1) {
      String longest =
          type.shape() == Shape.VOLUME ? "max(max(size.x, size.y), size.z)" : "max(size.x, size.y)";
      body.add("size = textureSize(" + sampler.text() + ", 0);");
      body.add("p" + (type.extents() + 1) + " = int(log2(float(" + longest + ") + 0.5)) + 1;");
    }
    return helpers.call("dimensions", Opaque.VOID, arguments, directions, body);
  }
}
