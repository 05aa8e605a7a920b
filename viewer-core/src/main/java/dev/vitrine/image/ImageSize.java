package dev.vitrine.image;

import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;

/** In pixels. */
public record ImageSize(int width, int height) {
  private static final int LONGEST_SIDE = 65535;
  private static final int LARGEST_SQUARE = 16384;

  /** Refuses what a header asks for before any memory is taken for it. */
  void requireWithinLimits(String name) {
    if (width > LONGEST_SIDE
        || height > LONGEST_SIDE
        || (long) width * height > (long) LARGEST_SQUARE * LARGEST_SQUARE) {
      throw new Failure(
          ProblemCode.IMAGE_TOO_LARGE,
          "The image "
              + name
              + " is too large: "
              + describe()
              + " pixels, and the limit is as many as in "
              + new ImageSize(LARGEST_SQUARE, LARGEST_SQUARE).describe()
              + ", with no side above "
              + LONGEST_SIDE
              + ". Save it at a smaller size.");
    }
  }

  /** Each side shrinks on its own: texture coordinates do not care, and more detail is kept. */
  ImageSize clamped(int side) {
    return new ImageSize(Math.min(width, side), Math.min(height, side));
  }

  String describe() {
    return width + " × " + height;
  }
}
