package dev.vitrine.hlsl.type;

/** An HLSL type. Its {@code toString} is how HLSL spells it. */
public sealed interface Type permits Numeric, ArrayType, StructType, TextureType, Opaque {
  /** How many scalars it flattens to. Textures, samplers, void and empty structs have none. */
  default int size() {
    return 0;
  }

  /** How many arrays and structs lie within each other in it. */
  default int depth() {
    return 0;
  }

  /** A texture or a sampler. */
  default boolean isResource() {
    return !isData() && this != Opaque.VOID;
  }

  /** Whether a GLSL variable can hold it. */
  default boolean isData() {
    return !(this instanceof TextureType || this instanceof Opaque);
  }

  /** How many textures and samplers it is or holds. */
  default int resources() {
    return isResource() ? 1 : 0;
  }

  /** How many scalars, resources and empty structs it is made of. */
  default int leaves() {
    return Math.max(size(), 1);
  }

  /** The scalar type of one of its flattened components. */
  default Base baseAt(int component) {
    throw new IllegalStateException(this + " has no components");
  }
}
