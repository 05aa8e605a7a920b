package dev.vitrine.convert.splat;

import static dev.vitrine.convert.codec.ArgbImage.channel;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.convert.codec.ArgbImage;
import dev.vitrine.convert.codec.LosslessWebp;
import dev.vitrine.convert.read.Faults;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.Warnings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the splats out of a SOG file's images. All but the palette have a pixel for each splat. */
final class SogImages {
  // Places in SogMeta.imageNames().
  private static final int LOW_BYTES = 0;
  private static final int HIGH_BYTES = 1;
  private static final int ROTATIONS = 2;
  private static final int SCALES = 3;
  private static final int COLORS = 4;
  private static final int PALETTE = 5;
  private static final int LABELS = 6;

  private static final int ALPHA = 3;
  private static final int ENTRIES_PER_ROW = 64;

  /** Room for the largest palette, and for an image that is padded to a power of two. */
  private static final int SPARE_PIXELS = 1 << 20;

  private final SogMeta meta;
  private final List<Bytes> files;
  private final Faults faults;

  SogImages(SogMeta meta, List<Bytes> files, Faults faults) {
    this.meta = meta;
    this.files = files;
    this.faults = faults;
  }

  Splats read(Warnings warnings) {
    int[] lowBytes = pixels(LOW_BYTES);
    ArgbImage palette = meta.hasHarmonics() ? decode(PALETTE) : null;
    Splats splats = new Splats(meta.count, degreeOf(palette), faults, warnings);
    int[] highBytes = pixels(HIGH_BYTES);
    int[] scales = pixels(SCALES);
    int[] colors = pixels(COLORS);
    for (int axis = 0; axis < 3; axis++) {
      readPositions(lowBytes, highBytes, axis, splats.positions);
      float[] logarithms = meta.table("scales", axis);
      lookUp(scales, axis, ByteTable.of(level -> Math.exp(logarithms[level])), splats.scales);
      lookUp(colors, axis, meta.table("sh0", axis), splats.harmonics[0]);
    }
    float[] opacities = opacityTable();
    for (int splat = 0; splat < splats.count; splat++) {
      splats.opacities[splat] = opacities[channel(colors[splat], ALPHA)];
    }
    readRotations(pixels(ROTATIONS), splats);
    if (palette != null) {
      readHarmonics(palette, pixels(LABELS), splats);
    }
    return splats;
  }

  /** Only the palette's width tells it in every version. */
  private int degreeOf(@Nullable ArgbImage palette) {
    if (palette == null) {
      return 0;
    }
    int degree = Splats.degreeOf(palette.width() / ENTRIES_PER_ROW + 1);
    if (palette.width() != ENTRIES_PER_ROW * (Splats.harmonicsUpTo(degree) - 1)) {
      throw damaged(
          PALETTE, "", "its width of " + palette.width() + " fits no degree of harmonics");
    }
    return degree;
  }

  /** Sixteen bits span the range of sign(x) ln(1 + |x|). */
  private void readPositions(int[] lowBytes, int[] highBytes, int axis, float[] positions) {
    double least = meta.number("means", "mins", axis);
    double step = (meta.number("means", "maxs", axis) - least) / 0xffff;
    for (int splat = 0; splat < meta.count; splat++) {
      int steps = channel(highBytes[splat], axis) << 8 | channel(lowBytes[splat], axis);
      double logarithm = least + step * steps;
      double size = Math.exp(Math.abs(logarithm)) - 1;
      positions[3 * splat + axis] = (float) (logarithm < 0 ? -size : size);
    }
  }

  private void lookUp(int[] pixels, int channel, float[] table, float[] column) {
    for (int splat = 0; splat < meta.count; splat++) {
      column[3 * splat + channel] = table[channel(pixels[splat], channel)];
    }
  }

  private float[] opacityTable() {
    if (meta.version > 1) {
      return ByteTable.of(level -> level / 255.0);
    }
    float[] logits = meta.table("sh0", ALPHA);
    return ByteTable.of(level -> Splats.opacityOf(logits[level]));
  }

  /** Alpha is 252 plus the place of the component that is left out. */
  private static void readRotations(int[] pixels, Splats splats) {
    float[] table = ByteTable.of(level -> (level / 255.0 - 0.5) * Math.sqrt(2));
    for (int splat = 0; splat < splats.count; splat++) {
      int pixel = pixels[splat];
      splats.setRotation(
          splat,
          channel(pixel, ALPHA) & 3,
          table[channel(pixel, 0)],
          table[channel(pixel, 1)],
          table[channel(pixel, 2)]);
    }
  }

  /** A splat's label picks an entry of the palette, which has a pixel for each harmonic. */
  private void readHarmonics(ArgbImage palette, int[] labels, Splats splats) {
    float[] table = meta.table("shN", 0);
    int[] entries = palette.pixels();
    int entryPixels = palette.width() / ENTRIES_PER_ROW;
    float[][] harmonics = splats.harmonics;
    for (int splat = 0; splat < splats.count; splat++) {
      int label = channel(labels[splat], 1) << 8 | channel(labels[splat], 0);
      int at = label * entryPixels;
      if (at >= entries.length) {
        throw damaged(LABELS, "pixel " + splat + " of ", "the palette has no entry " + label);
      }
      for (int harmonic = 1; harmonic < harmonics.length; harmonic++) {
        float[] column = harmonics[harmonic];
        int pixel = entries[at++];
        column[3 * splat] = table[channel(pixel, 0)];
        column[3 * splat + 1] = table[channel(pixel, 1)];
        column[3 * splat + 2] = table[channel(pixel, 2)];
      }
    }
  }

  private int[] pixels(int image) {
    int[] pixels = decode(image).pixels();
    if (pixels.length < meta.count) {
      throw damaged(image, "", "it has " + pixels.length + " pixels for " + meta.count + " splats");
    }
    return pixels;
  }

  private ArgbImage decode(int image) {
    return LosslessWebp.decode(
        files.get(image).toArray(),
        4 * meta.count + SPARE_PIXELS,
        (offset, what) -> damaged(image, "offset " + offset + " of ", what));
  }

  private Failure damaged(int image, String within, String what) {
    return faults.damaged(within + Faults.quoted(meta.imageNames().get(image)), what);
  }
}
