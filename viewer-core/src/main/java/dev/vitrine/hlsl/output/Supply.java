package dev.vitrine.hlsl.output;

/**
 * Where the GLSL gets a uniform from. Each field of a struct is asked for, but the first decides
 * for an array of them.
 */
public sealed interface Supply {
  /**
   * A member of the std140 block of this name, which has no instance name. A stage that reads any
   * member declares them all, so the block is the same in both stages.
   */
  record Block(String name) implements Supply {}

  /**
   * GLSL of the uniform's type, without side effects, that is written wherever the uniform is read.
   * The caller declares what it names above the chunk. It cannot supply an array of structs.
   */
  record Expression(String glsl) implements Supply {}

  /** As an {@link Expression}, of the type of an array's elements, which all have that value. */
  record Each(String glsl) implements Supply {}

  /** Zero throughout, whatever the type. It takes no room in a block. */
  record Zero() implements Supply {}
}
