package dev.vitrine.hlsl.glsl;

import dev.vitrine.hlsl.output.Supply;
import dev.vitrine.hlsl.output.Uniform;
import dev.vitrine.hlsl.source.Position;
import dev.vitrine.hlsl.tree.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Where each uniform comes from, as the caller has chosen. */
final class UniformSupplies {
  private final Map<Variable, List<Uniform>> uniforms;
  private final Map<Variable, String> expressions = new HashMap<>();
  private final Map<String, List<Variable>> blocks = new LinkedHashMap<>();

  UniformSupplies(Reflection reflection, Function<Uniform, Supply> supplies) {
    this.uniforms = reflection.uniformsByVariable();
    uniforms.forEach(
        (variable, leaves) -> add(variable, leaves.get(0), supplies.apply(leaves.get(0))));
  }

  private void add(Variable variable, Uniform first, Supply supply) {
    if (supply instanceof Supply.Block block) {
      blocks.computeIfAbsent(block.name(), name -> new ArrayList<>()).add(variable);
    } else if (first.name().equals(variable.slot().name())) {
      expressions.put(variable, "(" + ((Supply.Expression) supply).glsl().replace('\n', ' ') + ")");
    } else {
      throw first
          .position()
          .error(
              "'"
                  + variable.slot().name()
                  + "' is a "
                  + variable.type()
                  + ", which only a constant buffer can supply.");
    }
  }

  String read(Variable uniform) {
    return expressions.getOrDefault(uniform, Names.of(uniform));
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
