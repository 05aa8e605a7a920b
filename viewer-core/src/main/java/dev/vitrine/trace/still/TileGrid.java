package dev.vitrine.trace.still;

import dev.vitrine.gpu.Rect;

/**
 * Cuts a picture into tiles of nearly one size, numbered as a PNG is written: from left to right,
 * and from the top down.
 *
 * @param apron how far beyond a tile is traced, for the denoiser to see what its neighbours hold
 */
record TileGrid(int width, int height, int apron) {
  /** With its apron. A film and the denoiser's images for such a tile fit any phone. */
  static final int LONGEST_SIDE = 512;

  int columns() {
    return piecesOf(width);
  }

  int count() {
    return columns() * piecesOf(height);
  }

  /** The pixels that a tile gives to the picture. */
  Rect kept(int tile) {
    int rows = piecesOf(height);
    int column = tile % columns();
    int row = rows - 1 - tile / columns();
    return between(
        width * column / columns(),
        height * row / rows,
        width * (column + 1) / columns(),
        height * (row + 1) / rows);
  }

  Rect traced(int tile) {
    Rect kept = kept(tile);
    return between(
        Math.max(kept.x() - apron, 0),
        Math.max(kept.y() - apron, 0),
        Math.min(kept.x() + kept.width() + apron, width),
        Math.min(kept.y() + kept.height() + apron, height));
  }

  private int piecesOf(int length) {
    return length <= LONGEST_SIDE ? 1 : (length - 1) / (LONGEST_SIDE - 2 * apron) + 1;
  }

  private static Rect between(int left, int bottom, int right, int top) {
    return new Rect(left, bottom, right - left, top - bottom);
  }
}
