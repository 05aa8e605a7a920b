package dev.vitrine.hlsl.type;

import dev.vitrine.hlsl.output.Texture.Shape;

/**
 * A texture.
 *
 * @param combined whether it is an old sampler such as {@code sampler2D}, which is both in one
 * @param oneRow whether it is one-dimensional, which WebGL lacks: it is read along the middle of an
 *     image
 */
public record TextureType(Shape shape, Numeric texel, boolean combined, boolean oneRow)
    implements Type {
  public TextureType(Shape shape, Numeric texel, boolean combined) {
    this(shape, texel, combined, false);
  }

  /** How many numbers fewer HLSL gives than the counts below, which are GLSL's. */
  public int missingAxes() {
    return oneRow ? 1 : 0;
  }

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
          case FLAT -> oneRow ? "1D" : "2D";
          case CUBE -> combined ? "CUBE" : "Cube";
          case VOLUME -> "3D";
          case ARRAY -> oneRow ? "1DArray" : "2DArray";
        };
    return combined ? "sampler" + suffix : "Texture" + suffix + "<" + texel + ">";
  }
}
