package dev.vitrine.convert.write;

import dev.vitrine.convert.mesh.Primitive;
import java.util.LinkedHashMap;
import java.util.Map;

/** What one node draws of a mesh: a primitive for each material and kind. */
public final class Shape {
  private final String name;
  final Map<Key, Primitive> primitives = new LinkedHashMap<>();

  record Key(Material material, Primitive.Kind kind) {}

  public Shape(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  public Primitive primitive(Material material, Primitive.Kind kind) {
    return primitives.computeIfAbsent(new Key(material, kind), key -> new Primitive(kind));
  }
}
