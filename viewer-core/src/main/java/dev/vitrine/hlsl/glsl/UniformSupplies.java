package dev.vitrine.hlsl.glsl;

import dev.vitrine.hlsl.output.Supply;
import dev.vitrine.hlsl.output.Uniform;
import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.tree.Variable;
import dev.vitrine.hlsl.type.ArrayType;
import dev.vitrine.hlsl.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where each uniform comes from, as the caller has chosen. */
final class UniformSupplies {
  private final Map<Variable, List<Uniform>> uniforms;

  /** What no block supplies, by the GLSL that would name the variable or the field. */
  private final Map<String, Supply> computed = new HashMap<>();

  /** The structs in which some field is so. */
  private final Set<String> mixed = new HashSet<>();

  private final Map<String, List<Variable>> blocks = new LinkedHashMap<>();

  UniformSupplies(Reflection reflection, Function<Uniform, Supply> supplies) {
    this.uniforms = reflection.uniformsByVariable();
    uniforms.forEach((variable, leaves) -> add(variable, leaves, supplies));
  }

  private void add(Variable variable, List<Uniform> leaves, Function<Uniform, Supply> supplies) {
    String block = null;
    String array = null;
    for (Uniform leaf : leaves) {
      int bracket = leaf.glslName().indexOf('[');
      String name = bracket < 0 ? leaf.glslName() : leaf.glslName().substring(0, bracket);
      if (name.equals(array)) {
        continue;
      }
      array = name;
      Supply supply = supplies.apply(leaf);
      if (supply instanceof Supply.Block member) {
        block = block == null ? member.name() : block;
      } else if (bracket < 0 || supply instanceof Supply.Zero) {
        computed.put(name, supply);
        for (int dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
          mixed.add(name.substring(0, dot));
        }
      } else {
        throw leaf.position()
            .error(
                "'"
                    + variable.slot().name()
                    + "' is a "
                    + variable.type()
                    + ", which only a constant buffer can supply.");
      }
    }
    if (block != null) {
      blocks.computeIfAbsent(block, name -> new ArrayList<>()).add(variable);
    }
  }

  /** The value of a uniform or of a field of one, which is given as if it were in a block. */
  Code read(Code uniform, GlslTypes types, Constructors constructors) {
    Type type = uniform.type();
    Supply supply = computed.get(uniform.text());
    if (supply instanceof Supply.Zero || type.size() == 0) {
      return constructors.zero(type);
    }
    if (supply instanceof Supply.Expression expression) {
      return enclosed(type, expression.glsl());
    }
    Code element = anyElement(uniform, constructors);
    if (element != null) {
      return Code.call(
          type, types.name(type), Collections.nCopies(((ArrayType) type).length(), element));
    }
    if (!mixed.contains(uniform.text())) {
      return uniform;
    }
    List<Code> fields = new ArrayList<>();
    uniform.members().forEach(field -> fields.add(read(field, types, constructors)));
    return Code.call(type, types.name(type), fields);
  }

  /** Null unless it is an array whose elements are all alike. */
  @Nullable Code anyElement(Code uniform, Constructors constructors) {
    Supply supply = computed.get(uniform.text());
    if (!(uniform.type() instanceof ArrayType array)) {
      return null;
    }
    if (supply instanceof Supply.Each each) {
      return enclosed(array.element(), each.glsl());
    }
    return supply instanceof Supply.Zero ? constructors.zero(array.element()) : null;
  }

  private static Code enclosed(Type type, String glsl) {
    return new Code(type, "(" + glsl.replace('\n', ' ') + ")");
  }

  List<Uniform> readBy(Reach reach) {
    List<Uniform> read = new ArrayList<>();
    uniforms.forEach((variable, leaves) -> read.addAll(reach.reads(variable) ? leaves : List.of()));
    return read;
  }

  /** The blocks of which the stage reads a member. */
  Lines declarations(Reach reach, GlslTypes types) {
    Lines lines = new Lines();
    for (Map.Entry<String, List<Variable>> block : blocks.entrySet()) {
      List<Variable> members = block.getValue();
      boolean read = false;
      for (Variable member : members) {
        read |= reach.reads(member);
      }
      if (read) {
        Position start = members.get(0).slot().position();
        lines.add("layout(std140) uniform " + block.getKey() + " {", start);
        for (Variable member : members) {
          lines.add(
              types.name(member.type()) + " " + Names.of(member) + ";", member.slot().position());
        }
        lines.add("};", start);
      }
    }
    return lines;
  }
}
