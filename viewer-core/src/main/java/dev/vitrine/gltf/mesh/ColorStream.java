package dev.vitrine.gltf.mesh;

import dev.vitrine.asset.Elements;
import dev.vitrine.bytes.ComponentType;
import dev.vitrine.gltf.accessor.AccessorFormat;

/**
 * Vertex colours, which must run from 0 to 1. Exporters also write 0 to 255 or to 65,535, and not
 * always alpha on the scale of the rest.
 */
final class ColorStream extends VertexStream {
  /** What rounding may add to a sound value. */
  private static final float SLACK = 0.002f;

  /**
   * Floats that stay below this are taken for over-bright colours, and not for nearly black bytes.
   */
  private static final float BRIGHTEST_FLOAT = 16;

  private final Range color = new Range();
  private final Range alpha = new Range();

  /** How the values of some channels are spread. */
  private final class Range {
    float largest;
    int fractions;
    int aboveOne;
    boolean stray;

    void add(float value) {
      if (!Float.isFinite(value) || value < -SLACK) {
        stray = true;
      } else if (value > 1 + SLACK) {
        aboveOne++;
        largest = Math.max(largest, value);
      } else if (value > 0 && value < 1) {
        fractions++;
      }
    }

    boolean isSound() {
      return !stray && aboveOne == 0;
    }

    /**
     * The value that stands for full strength. A few wild values among fractions do not set the
     * scale.
     */
    float unit() {
      ComponentType type = stored().type();
      if (aboveOne <= fractions || (type == ComponentType.FLOAT && largest < BRIGHTEST_FLOAT)) {
        return 1;
      }
      if (type == ComponentType.BYTE || (type == ComponentType.SHORT && largest > 256)) {
        return type.unit();
      }
      return largest <= 256 ? 255 : 65535;
    }
  }

  ColorStream(Source source) {
    super(source);
  }

  @Override
  boolean mayBeFaulty() {
    return !stored().normalized() || !AccessorFormat.isUnsigned(stored().type());
  }

  @Override
  void inspect(float[] values) {
    int width = stored().components();
    for (int at = 0; at < values.length; at += width) {
      for (int channel = 0; channel < width; channel++) {
        rangeOf(channel).add(values[at + channel]);
      }
    }
  }

  @Override
  Elements mend() {
    if (color.isSound() && alpha.isSound()) {
      return stored();
    }
    int width = stored().components();
    float unit = Math.max(color.unit(), alpha.unit());
    if (holdsPlainIntegers() && fillsItsType(color) && (width == 3 || fillsItsType(alpha))) {
      return markedNormalized();
    }
    if (unit > 1) {
      json()
          .repaired("holds colours from 0 to " + (int) unit, "They are scaled to run from 0 to 1");
    } else {
      json()
          .repaired(
              "holds colours that are not from 0 to 1",
              "They are clamped, and what is not a number is read as 1");
    }
    float[] values = scaled(copy(), width);
    for (int i = 0; i < values.length; i++) {
      values[i] = Float.isNaN(values[i]) ? 1 : Math.max(0, Math.min(values[i], 1));
    }
    return Elements.ofFloats(values, width);
  }

  @Override
  Elements displacements(VertexStream target) {
    Elements given = target.mended();
    if (given.normalized() || (color.unit() == 1 && alpha.unit() == 1)) {
      return target.holdsPlainIntegers() ? target.markedNormalized() : given;
    }
    return Elements.ofFloats(scaled(given.toFloats(), given.components()), given.components());
  }

  private boolean fillsItsType(Range range) {
    return !range.stray && range.unit() == stored().type().unit();
  }

  private float[] scaled(float[] values, int width) {
    for (int channel = 0; channel < width; channel++) {
      float unit = rangeOf(channel).unit();
      for (int at = channel; at < values.length; at += width) {
        values[at] /= unit;
      }
    }
    return values;
  }

  private Range rangeOf(int channel) {
    return channel < 3 ? color : alpha;
  }
}
