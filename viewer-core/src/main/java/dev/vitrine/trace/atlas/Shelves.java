package dev.vitrine.trace.atlas;

import dev.vitrine.gpu.Rect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Lays rectangles out in rows, the tallest first, on as few pages of one size as hold them. */
final class Shelves {
  private final Spot[] spots;
  private int width = 1;
  private int height = 1;
  private int pages = 1;

  record Spot(int page, Rect area) {}

  /** No rectangle, and no page, is longer than {@code longest} on a side. */
  Shelves(List<Rect> sizes, int longest) {
    this.spots = new Spot[sizes.size()];
    Integer[] order = new Integer[sizes.size()];
    Arrays.setAll(order, index -> index);
    Arrays.sort(order, Comparator.comparingInt(index -> -sizes.get(index).height()));
    double area = 0;
    int widest = 1;
    for (Rect size : sizes) {
      area += (double) size.width() * size.height();
      widest = Math.max(widest, size.width());
    }
    // A little over a whole number of the widest, so that their halves and quarters fit as well.
    double across = Math.max(Math.floor(Math.sqrt(area) / widest + 0.5), 1);
    int rowLength = (int) Math.min(across * widest * 1.01, longest);
    fill(sizes, order, rowLength, longest);
    if (pages > 1) {
      evenOut(sizes, order, rowLength, longest);
    }
  }

  Spot spot(int index) {
    return spots[index];
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  int pages() {
    return pages;
  }

  /**
   * A last page that is nearly empty takes as much memory as a full one, so lower ones are tried.
   */
  private void evenOut(List<Rect> sizes, Integer[] order, int rowLength, int longest) {
    List<Integer> heights = new ArrayList<>();
    for (int tried = sizes.get(order[0]).height(); tried < longest; tried += longest / 16) {
      heights.add(tried);
    }
    int best = longest;
    int leastRows = pages * height;
    for (int tried : heights) {
      fill(sizes, order, rowLength, tried);
      if (pages * height < leastRows) {
        leastRows = pages * height;
        best = tried;
      }
    }
    fill(sizes, order, rowLength, best);
  }

  private void fill(List<Rect> sizes, Integer[] order, int rowLength, int pageHeight) {
    width = 1;
    height = 1;
    pages = 1;
    int x = 0;
    int y = 0;
    int top = 0;
    for (int index : order) {
      Rect size = sizes.get(index);
      if (x + size.width() > rowLength) {
        x = 0;
        y = top;
      }
      if (y + size.height() > pageHeight) {
        pages++;
        y = 0;
        top = 0;
      }
      spots[index] = new Spot(pages - 1, new Rect(x, y, size.width(), size.height()));
      x += size.width();
      top = Math.max(top, y + size.height());
      width = Math.max(width, x);
      height = Math.max(height, top);
    }
  }
}
