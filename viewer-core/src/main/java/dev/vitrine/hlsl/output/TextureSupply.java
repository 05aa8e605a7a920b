package dev.vitrine.hlsl.output;

/**
 * Where the GLSL gets a texture's colours from. The caller declares the functions above the chunk.
 */
public sealed interface TextureSupply {
  /** A sampler uniform. */
  record Sampled() implements TextureSupply {}

  /** A sampler uniform, whose colours pass through a {@code vec4 function(vec4)}. */
  record Converted(String function) implements TextureSupply {}

  /**
   * A {@code vec4 function(vec3 place, float level)}, with no uniform. A comparison gives its x,
   * and its size is one texel.
   */
  record Computed(String function) implements TextureSupply {}
}
