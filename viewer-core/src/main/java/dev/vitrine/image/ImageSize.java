package dev.vitrine.image;

import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;

/** In pixels. */
public record ImageSize(int width, int height) {
  private static final int LONGEST_SIDE = 65535;
  private static final int LARGEST_SQUARE = 16384;

  /** Refuses what a header asks for before any memory is taken for it. */
  public void requireWithinLimits(String name) {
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

  public int longestSide() {
    return Math.max(width, height);
  }

  /** As a mip level is. */
  public ImageSize halved(int times) {
    return new ImageSize(Math.max(width >> times, 1), Math.max(height >> times, 1));
  }

  /** How often it must be halved before no side is longer than this. */
  public int halvingsTo(int side) {
    int times = 0;
    while (longestSide() >> times > side) {
      times++;
    }
    return times;
  }

  /** With the same proportions, and no side longer than this. */
  public ImageSize within(int side) {
    double scale = (double) side / longestSide();
    return scale >= 1
        ? this
        : new ImageSize(
            (int) Math.max(Math.round(width * scale), 1),
            (int) Math.max(Math.round(height * scale), 1));
  }

  /** Each side shrinks on its own: texture coordinates do not care, and more detail is kept. */
  ImageSize clamped(int side) {
    return new ImageSize(Math.min(width, side), Math.min(height, side));
  }

  public String describe() {
    return width + " × " + height;
  }
}
