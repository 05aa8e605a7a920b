package dev.vitrine.trace.still;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.image.raster.Png;
import java.util.ArrayList;
import java.util.List;

/** Turns one strip of tiles after another into the filtered rows of a PNG with alpha. */
final class Scanlines {
  /** Rows are given out some few milliseconds' work at a time. */
  private static final int BYTES_AT_ONCE = 1 << 19;

  private final int stride;
  private final List<Bytes> tiles = new ArrayList<>();

  /** The last row that was given out, and the next. */
  private final byte[] pair;

  private int height;
  private int rowsLeft;

  Scanlines(int width) {
    this.stride = 4 * width;
    this.pair = new byte[2 * stride];
  }

  /** Takes the next tile to the right, as the GPU gives it: premultiplied, and bottom row first. */
  void add(Bytes tile, int rows) {
    tiles.add(tile);
    if (tiles.stream().mapToInt(Bytes::length).sum() == stride * rows) {
      height = rows;
      rowsLeft = rows;
    }
  }

  /** Whether a strip is whole. No tile may be added until its rows have been taken. */
  boolean hasRows() {
    return rowsLeft > 0;
  }

  Bytes take() {
    int count = Math.min(BYTES_AT_ONCE / stride, rowsLeft);
    byte[] filtered = new byte[count * (1 + stride)];
    for (int i = 0; i < count; i++) {
      System.arraycopy(pair, stride, pair, 0, stride);
      gather(--rowsLeft);
      Png.filterRow(pair, stride, stride, 4, filtered, i * (1 + stride));
    }
    if (rowsLeft == 0) {
      tiles.clear();
    }
    return Bytes.of(filtered);
  }

  private void gather(int row) {
    int to = stride;
    for (Bytes tile : tiles) {
      int length = tile.length() / height;
      tile.copyTo(row * length, pair, to, length);
      to += length;
    }
    for (int pixel = stride; pixel < pair.length; pixel += 4) {
      int alpha = pair[pixel + 3] & 0xff;
      for (int at = pixel; at < pixel + 3 && alpha > 0 && alpha < 0xff; at++) {
        pair[at] = (byte) Math.min(((pair[at] & 0xff) * 0xff + alpha / 2) / alpha, 0xff);
      }
    }
  }
}
