package dev.vitrine.convert.ply;

import static dev.vitrine.convert.ply.PlyElement.ABSENT;

import dev.vitrine.convert.mesh.FloatList;
import dev.vitrine.convert.read.Faults;
import dev.vitrine.convert.splat.Splats;
import dev.vitrine.problem.Warnings;
import java.util.List;

/**
 * PlayCanvas's compressed PLY. A splat is four packed ints, whose fields span the ranges of its
 * chunk of 256 splats. The further harmonics are bytes, in an element of their own.
 */
final class PackedSplatPly {
  private static final int CHUNK_SPLATS = 256;

  /** What a chunk has a "min_" and a "max_" of. Older files have none for the colour. */
  private static final List<String> RANGES =
      List.of("x", "y", "z", "scale_x", "scale_y", "scale_z", "r", "g", "b");

  private static final int SCALE_RANGES = 3;
  private static final int COLOR_RANGES = 6;

  /** The bytes of the harmonics cut the range from -4 to 4 into equal steps. */
  private static final float HARMONIC_STEP = 8f / 256;

  private static final float LEAST_HARMONIC = -4 + HARMONIC_STEP / 2;

  private final PlyRows rows;
  private final PlyElement vertices;
  private final Faults faults;

  /** For each chunk, the least value and the span of each range. */
  private final FloatList chunks = new FloatList();

  PackedSplatPly(PlyRows rows, PlyElement vertices, Faults faults) {
    this.rows = rows;
    this.vertices = vertices;
    this.faults = faults;
  }

  static boolean fits(PlyElement vertices) {
    return vertices.number("packed_position") != ABSENT;
  }

  Splats read(List<PlyElement> elements, Warnings warnings) {
    PlyElement further = new PlyElement("sh", vertices.count(), List.of());
    for (PlyElement element : elements) {
      further = element.name().equals("sh") ? element : further;
    }
    if (further.count() != vertices.count()) {
      throw rows.headerDamaged("the header gives the splats and their harmonics different counts");
    }
    PlyHarmonics harmonics = new PlyHarmonics(further);
    Splats splats = new Splats(vertices.count(), harmonics.degree(), faults, warnings);
    for (PlyElement element : elements) {
      if (element.name().equals("chunk")) {
        readChunks(element);
      } else if (element.equals(vertices)) {
        readVertices(splats);
      } else if (element.equals(further)) {
        rows.forEachAsFloats(
            element,
            (splat, values, start) ->
                harmonics.copy(values, start, HARMONIC_STEP, LEAST_HARMONIC, splats, splat));
      } else {
        rows.forEach(element, () -> {});
      }
    }
    return splats;
  }

  private void readChunks(PlyElement element) {
    int given = element.number("min_r") == ABSENT ? COLOR_RANGES : RANGES.size();
    int[][] ends = new int[given][];
    for (int range = 0; range < given; range++) {
      ends[range] = rows.columns(element, "min_" + RANGES.get(range), "max_" + RANGES.get(range));
    }
    rows.forEach(
        element,
        () -> {
          for (int range = 0; range < RANGES.size(); range++) {
            double least = range < given ? rows.number(ends[range][0]) : 0;
            chunks.add(least);
            chunks.add(range < given ? rows.number(ends[range][1]) - least : 1);
          }
        });
  }

  private void readVertices(Splats splats) {
    int[] columns =
        rows.columns(
            vertices, "packed_position", "packed_scale", "packed_color", "packed_rotation");
    if (firstRangeOf(splats.count - 1) >= chunks.size() / 2) {
      throw rows.headerDamaged("too few chunks come before its " + splats.count + " splats");
    }
    rows.forEach(
        vertices,
        () -> {
          int splat = rows.row();
          int ranges = firstRangeOf(splat);
          int position = rows.bits(columns[0]);
          int scale = rows.bits(columns[1]);
          int color = rows.bits(columns[2]);
          for (int i = 0; i < 3; i++) {
            int at = 3 * splat + i;
            double level = within(ranges + COLOR_RANGES + i, field(color, 24 - 8 * i, 8));
            splats.positions[at] = (float) within(ranges + i, axis(position, i));
            splats.scales[at] = (float) Math.exp(within(ranges + SCALE_RANGES + i, axis(scale, i)));
            splats.harmonics[0][at] = Splats.coefficientOf(level);
          }
          splats.opacities[splat] = (float) field(color, 0, 8);
          int turn = rows.bits(columns[3]);
          splats.setRotation(
              splat, turn >>> 30, component(turn, 20), component(turn, 10), component(turn, 0));
        });
  }

  private static int firstRangeOf(int splat) {
    return splat / CHUNK_SPLATS * RANGES.size();
  }

  private double within(int range, double fraction) {
    return chunks.get(2 * range) + fraction * chunks.get(2 * range + 1);
  }

  /** X, Y and Z have 11, 10 and 11 bits. */
  private static double axis(int packed, int axis) {
    return axis == 1 ? field(packed, 11, 10) : field(packed, axis == 0 ? 21 : 0, 11);
  }

  private static double component(int packed, int shift) {
    return (field(packed, shift, 10) - 0.5) * Math.sqrt(2);
  }

  /** From 0 to 1. */
  private static double field(int packed, int shift, int bits) {
    int most = (1 << bits) - 1;
    return (double) ((packed >>> shift) & most) / most;
  }
}
