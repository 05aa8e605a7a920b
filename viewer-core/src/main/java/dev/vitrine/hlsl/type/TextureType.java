package dev.vitrine.hlsl.type;

import dev.vitrine.hlsl.output.Texture.Shape;

/**
 * A texture.
 *
 * @param combined whether it is an old sampler such as {@code sampler2D}, which is both in one
 */
public record TextureType(Shape shape, Numeric texel, boolean combined) implements Type {
  /** How many numbers say where to sample. */
  public int coordinates() {
    return shape == Shape.FLAT ? 2 : 3;
  }

  /** How many of those are filtered: an array's layer is not. */
  public int axes() {
    return shape == Shape.FLAT || shape == Shape.ARRAY ? 2 : 3;
  }

  /** How many numbers say how large it is. */
  public int extents() {
    return shape == Shape.FLAT || shape == Shape.CUBE ? 2 : 3;
  }

  @Override
  public String toString() {
    String suffix =
        switch (shape) {
          case FLAT -> "2D";
          case CUBE -> combined ? "CUBE" : "Cube";
          case VOLUME -> "3D";
          case ARRAY -> "2DArray";
        };
    return combined ? "sampler" + suffix : "Texture" + suffix + "<" + texel + ">";
  }
}
