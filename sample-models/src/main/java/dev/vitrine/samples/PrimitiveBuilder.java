package dev.vitrine.samples;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One draw of a mesh. */
public final class PrimitiveBuilder extends Part<PrimitiveBuilder> {
  /** In the order of glTF's numbers. */
  public enum Mode {
    POINTS,
    LINES,
    LINE_LOOP,
    LINE_STRIP,
    TRIANGLES,
    TRIANGLE_STRIP,
    TRIANGLE_FAN
  }

  private final BinaryData data;

  PrimitiveBuilder(BinaryData data, ArrayNode primitives) {
    super(primitives);
    this.data = data;
  }

  @Override
  PrimitiveBuilder self() {
    return this;
  }

  public PrimitiveBuilder positions(double... values) {
    return attribute("POSITION", "VEC3", values);
  }

  public PrimitiveBuilder attribute(String name, String type, double... values) {
    return attribute(name, type, Component.FLOAT, values);
  }

  public PrimitiveBuilder attribute(
      String name, String type, Component component, double... values) {
    return attribute(name, data.vertices(type, component, values));
  }

  public PrimitiveBuilder attribute(String name, Entry accessor) {
    return set("attributes/" + name, accessor);
  }

  public PrimitiveBuilder without(String... attributes) {
    json().withObject("/attributes").remove(List.of(attributes));
    return this;
  }

  /** Indices of 16 bits, or of 32 where they must be. */
  public PrimitiveBuilder indices(int... indices) {
    boolean wide = Arrays.stream(indices).anyMatch(index -> index >= 0xFFFF);
    return indices(wide ? Component.UNSIGNED_INT : Component.UNSIGNED_SHORT, indices);
  }

  public PrimitiveBuilder indices(Component component, int... indices) {
    return set("indices", data.indices(component, indices));
  }

  public PrimitiveBuilder mode(Mode mode) {
    return set("mode", mode.ordinal());
  }

  public PrimitiveBuilder material(MaterialBuilder material) {
    return set("material", material);
  }

  /** One set of four joints and four weights for each vertex. */
  public PrimitiveBuilder influences(int set, double[] joints, double[] weights) {
    return attribute("JOINTS_" + set, "VEC4", Component.UNSIGNED_SHORT, joints)
        .attribute("WEIGHTS_" + set, "VEC4", weights);
  }

  /** Adds a morph target that displaces the positions. */
  public PrimitiveBuilder target(double... displacements) {
    return target(Map.of("POSITION", displacements));
  }

  /** Adds a morph target from attribute names to displacements. */
  public PrimitiveBuilder target(Map<String, double[]> displacements) {
    ObjectNode target = json().withArray("targets").addObject();
    new TreeMap<>(displacements)
        .forEach(
            (name, values) -> {
              String type = name.startsWith("TEXCOORD") ? "VEC2" : "VEC3";
              target.put(name, data.vertices(type, Component.FLOAT, values).index());
            });
    return this;
  }

  public PrimitiveBuilder variant(Entry variant, MaterialBuilder material) {
    ObjectNode mapping =
        json().withArray("/extensions/KHR_materials_variants/mappings").addObject();
    mapping.put("material", material.index()).putArray("variants").add(variant.index());
    return this;
  }
}
