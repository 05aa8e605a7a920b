package dev.vitrine.hlsl.glsl;

import dev.vitrine.hlsl.output.Sampler;
import dev.vitrine.hlsl.output.Texture;
import dev.vitrine.hlsl.output.TextureUse;
import dev.vitrine.hlsl.output.Uniform;
import dev.vitrine.hlsl.output.ValueType;
import dev.vitrine.hlsl.source.Budget;
import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.tree.Expr;
import dev.vitrine.hlsl.tree.Unit;
import dev.vitrine.hlsl.tree.Variable;
import dev.vitrine.hlsl.type.ArrayType;
import dev.vitrine.hlsl.type.Base;
import dev.vitrine.hlsl.type.Numeric;
import dev.vitrine.hlsl.type.Opaque;
import dev.vitrine.hlsl.type.Packing;
import dev.vitrine.hlsl.type.Slot;
import dev.vitrine.hlsl.type.StructType;
import dev.vitrine.hlsl.type.TextureType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Describes a program's uniforms, textures and samplers to the caller. */
public final class Reflection {
  private static final int MOST_NUMBERS = 65_536;

  private final Budget budget =
      new Budget(
          MOST_NUMBERS, "The uniforms up to here hold more than " + MOST_NUMBERS + " numbers.");
  private final Map<Variable, List<Uniform>> uniforms = new LinkedHashMap<>();
  private final Map<Variable, Texture> textures = new LinkedHashMap<>();
  private final Map<Variable, Sampler> samplers = new LinkedHashMap<>();

  public Reflection(Unit unit) {
    for (Unit.Member member : unit.uniforms()) {
      Variable variable = member.variable();
      Slot slot = variable.slot();
      budget.spend(slot.type().size(), slot.position());
      Leaves leaves = new Leaves(member);
      leaves.add(slot.name(), new Code(slot.type(), Names.of(variable)), slot, member.offset());
      uniforms.put(variable, leaves.found);
    }
    for (Unit.Resource resource : unit.resources()) {
      Slot slot = resource.variable().slot();
      if (slot.type() instanceof TextureType type) {
        textures.put(resource.variable(), texture(slot, type));
      }
      if (!(slot.type() instanceof TextureType) || !resource.state().isEmpty()) {
        boolean comparison = slot.type() == Opaque.COMPARISON_SAMPLER;
        samplers.put(
            resource.variable(),
            new Sampler(slot.name(), comparison, resource.state(), slot.position()));
      }
    }
  }

  public List<Uniform> uniforms() {
    List<Uniform> all = new ArrayList<>();
    uniforms.values().forEach(all::addAll);
    return all;
  }

  public List<Texture> textures() {
    return new ArrayList<>(textures.values());
  }

  public List<Sampler> samplers() {
    return new ArrayList<>(samplers.values());
  }

  Map<Variable, List<Uniform>> uniformsByVariable() {
    return uniforms;
  }

  TextureUse use(Reach.Pair pair) {
    return new TextureUse(
        Names.combined(pair.texture(), pair.sampler()),
        textures.getOrDefault(pair.texture(), texture(pair.texture().slot(), pair.kind())),
        samplers.get(pair.sampler() == null ? pair.texture() : pair.sampler()));
  }

  private static Texture texture(Slot slot, TextureType type) {
    return new Texture(
        slot.name(), type.shape(), type.texel().base().stored().toString(), slot.position());
  }

  static ValueType describe(Numeric type) {
    Base base = type.base().stored();
    return new ValueType(
        type.with(base).toString(),
        GlslTypes.numeric(type),
        base.toString(),
        type.rows(),
        type.columns());
  }

  /** Takes one variable apart into the numbers and arrays of numbers that WebGL knows. */
  private static final class Leaves {
    final List<Uniform> found = new ArrayList<>();
    private final Unit.Member member;
    private int component;

    Leaves(Unit.Member member) {
      this.member = member;
    }

    void add(String name, Code glsl, Slot slot, int offset) {
      if (glsl.type() instanceof StructType struct) {
        int free = offset;
        for (Slot field : struct.fields()) {
          int start = Packing.place(free, field.type(), field.isRowMajor());
          add(name + "." + field.name(), glsl.field(field), field, start);
          free = start + Packing.bytes(field.type(), field.isRowMajor());
        }
      } else if (!(glsl.type() instanceof ArrayType array)) {
        leaf(name, glsl, glsl.numeric(), 0, slot, offset);
      } else if (array.element() instanceof Numeric element && !GlslTypes.isArray(element)) {
        leaf(name, glsl, element, array.length(), slot, offset);
      } else {
        int stride = Packing.roundUp(Packing.bytes(array.element(), slot.isRowMajor()));
        for (int i = 0; i < array.length(); i++) {
          add(name + "[" + i + "]", glsl.element(Integer.toString(i)), slot, offset + i * stride);
        }
      }
    }

    private void leaf(String name, Code glsl, Numeric type, int length, Slot slot, int offset) {
      List<Double> initializer = new ArrayList<>();
      if (member.variable().initializer() instanceof Expr.Constant constant) {
        for (int i = 0; i < glsl.type().size(); i++) {
          initializer.add(constant.components()[component++]);
        }
      }
      Position position = member.variable().slot().position();
      found.add(
          new Uniform(
              name,
              glsl.text(),
              member.buffer(),
              describe(type),
              length,
              slot.isRowMajor(),
              offset,
              initializer,
              position,
              slot.position()));
    }
  }
}
