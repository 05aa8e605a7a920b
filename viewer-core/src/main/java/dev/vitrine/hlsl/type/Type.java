package dev.vitrine.hlsl.type;

/** An HLSL type. Its {@code toString} is how HLSL spells it. */
public sealed interface Type permits Numeric, ArrayType, StructType, TextureType, Opaque {
  /** How many scalars it flattens to. Only textures, samplers and void have none. */
  default int size() {
    return 0;
  }

  /** How many arrays and structs lie within each other in it. */
  default int depth() {
    return 0;
  }

  /** A texture or a sampler. */
  default boolean isResource() {
    return size() == 0 && this != Opaque.VOID;
  }

  /** The scalar type of one of its flattened components. */
  default Base baseAt(int component) {
    throw new IllegalStateException(this + " has no components");
  }
}
