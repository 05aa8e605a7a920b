package dev.vitrine.hlsl.output;

import dev.vitrine.hlsl.source.Position;

/**
 * A declared texture. An old {@code sampler2D} and its like count as textures that need no sampler.
 *
 * @param component "float", "int" or "uint"
 */
public record Texture(String name, Shape shape, String component, Position position) {
  public enum Shape {
    FLAT,
    CUBE,
    VOLUME,
    ARRAY
  }
}
