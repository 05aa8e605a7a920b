package dev.vitrine.hlsl.output;

/** Where the GLSL gets a uniform from. The first field of a struct decides for all of it. */
public sealed interface Supply {
  /**
   * A member of the std140 block of this name, which has no instance name. A stage that reads any
   * member declares them all, so the block is the same in both stages.
   */
  record Block(String name) implements Supply {}

  /**
   * GLSL of the uniform's type, without side effects, that is written wherever the uniform is read.
   * The caller declares what it names above the chunk. It cannot supply a struct.
   */
  record Expression(String glsl) implements Supply {}
}
