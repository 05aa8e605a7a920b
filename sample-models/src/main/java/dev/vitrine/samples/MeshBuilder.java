package dev.vitrine.samples;

import com.fasterxml.jackson.databind.node.ArrayNode;

/** A mesh: a list of primitives. */
public final class MeshBuilder extends Part<MeshBuilder> {
  private final BinaryData data;

  MeshBuilder(BinaryData data, ArrayNode meshes) {
    super(meshes);
    this.data = data;
  }

  @Override
  MeshBuilder self() {
    return this;
  }

  /** Adds a primitive that has no attribute yet. */
  public PrimitiveBuilder primitive() {
    return new PrimitiveBuilder(data, json().withArray("primitives"));
  }

  /** Adds a primitive with the shape's positions, normals, tangents, UVs and indices. */
  public PrimitiveBuilder primitive(Shape shape) {
    return primitive()
        .positions(shape.positions())
        .attribute("NORMAL", "VEC3", shape.normals())
        .attribute("TANGENT", "VEC4", shape.tangents())
        .attribute("TEXCOORD_0", "VEC2", shape.uvs())
        .indices(shape.indices());
  }

  /** The morph targets' weights at rest. */
  public MeshBuilder weights(double... weights) {
    return set("weights", weights);
  }
}
