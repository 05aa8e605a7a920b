package dev.vitrine.convert.ply;

import dev.vitrine.convert.mesh.Colors;
import dev.vitrine.convert.mesh.VertexColors;

/** The columns in which an element has its colour. */
final class PlyColor {
  private final PlyElement element;
  private final int red;
  private final int green;
  private final int blue;
  private final int alpha;

  PlyColor(PlyElement element) {
    this.element = element;
    red = element.number("red", "diffuse_red", "r");
    green = element.number("green", "diffuse_green", "g");
    blue = element.number("blue", "diffuse_blue", "b");
    alpha = element.number("alpha", "diffuse_alpha", "a");
  }

  boolean exists() {
    return red != PlyElement.ABSENT && green != PlyElement.ABSENT && blue != PlyElement.ABSENT;
  }

  boolean isInteger() {
    return exists() && !typeOf(red).isFloat();
  }

  void copyTo(VertexColors colors, int position, PlyRows row) {
    double opacity =
        alpha == PlyElement.ABSENT ? 1 : level(row, alpha) / rangeOf(alpha, level(row, alpha));
    colors.set(position, level(row, red), level(row, green), level(row, blue), opacity);
  }

  /** The opaque colour of a face or an edge, or {@link Colors#NONE}. */
  int of(PlyRows row) {
    if (!exists()) {
      return Colors.NONE;
    }
    double range =
        rangeOf(red, Math.max(level(row, red), Math.max(level(row, green), level(row, blue))));
    return Colors.of(
        level(row, red) / range, level(row, green) / range, level(row, blue) / range, 1);
  }

  /** A colour in signed bytes was meant as unsigned. */
  private double level(PlyRows row, int column) {
    double value = row.number(column);
    return value < 0 && typeOf(column) == PlyType.INT8 ? value + 256 : value;
  }

  private double rangeOf(int column, double largest) {
    return typeOf(column).isFloat() && largest <= 1 ? 1 : largest <= 255 ? 255 : 65535;
  }

  private PlyType typeOf(int column) {
    return element.properties().get(column).type();
  }
}
