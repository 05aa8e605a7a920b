package dev.vitrine.convert.splat;

import dev.vitrine.convert.read.Faults;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;
import java.util.ArrayList;
import java.util.List;

/**
 * Gaussian splats in the file's own coordinates, with an array for each attribute of
 * KHR_gaussian_splatting. A reader fills them in, and {@link SplatWriter} mends and writes them.
 */
public final class Splats {
  public static final int MAX_COUNT = 16_000_000;
  public static final int MAX_DEGREE = 3;

  /** The harmonic of degree 0. A colour is a half, plus this times its coefficient. */
  static final double BASE_HARMONIC = 0.28209479177387814;

  private static final double MAX_BYTES = 1e9;
  private static final int BYTES_BESIDE_HARMONICS = 40;

  /** The harmonics that are odd in x. */
  private static final int[] ODD_IN_X = {3, 4, 7, 10, 13, 15};

  public final int count;
  public final float[] positions;

  /** Quaternions of any length, as x, y, z and w. */
  public final float[] rotations;

  /** Standard deviations, and not their logarithms. */
  public final float[] scales;

  /** From 0 to 1. */
  public final float[] opacities;

  /** For each harmonic from degree 0 on, every splat's red, green and blue coefficient. */
  public final float[][] harmonics;

  /**
   * Takes a count that the file is known to hold. It may keep fewer harmonics than the file has.
   */
  public Splats(int count, int degree, Faults faults, Warnings warnings) {
    this.count = checkedCount(count, faults);
    int kept = Math.min(degree, MAX_DEGREE);
    while ((double) count * (BYTES_BESIDE_HARMONICS + 12 * harmonicsUpTo(kept)) > MAX_BYTES) {
      kept--;
    }
    if (kept < degree) {
      warnings.warn(
          ProblemCode.MODEL_REPAIRED,
          faults.file()
              + " has harmonics up to degree "
              + degree
              + ". Those above degree "
              + kept
              + " are left out, since "
              + (kept == MAX_DEGREE ? "glTF has none." : "its splats would take over 1 GB."));
    }
    positions = new float[3 * count];
    rotations = new float[4 * count];
    scales = new float[3 * count];
    opacities = new float[count];
    harmonics = new float[harmonicsUpTo(kept)][];
    for (int harmonic = 0; harmonic < harmonics.length; harmonic++) {
      harmonics[harmonic] = new float[3 * count];
    }
  }

  /** Takes an unsigned count, as a header may claim it. */
  static int checkedCount(int count, Faults faults) {
    if (count < 0 || count > MAX_COUNT) {
      throw faults.tooMany(MAX_COUNT, "splats");
    } else if (count == 0) {
      throw faults.empty("it holds no splats");
    }
    return count;
  }

  public static int harmonicsUpTo(int degree) {
    return (degree + 1) * (degree + 1);
  }

  /** The highest degree that so many harmonics complete, that of degree 0 among them. */
  public static int degreeOf(int harmonics) {
    return (int) Math.sqrt(harmonics) - 1;
  }

  /** The coefficient of degree 0 that gives a channel this level, where white is 1. */
  public static float coefficientOf(double level) {
    return (float) ((level - 0.5) / BASE_HARMONIC);
  }

  /** From the logit in which training keeps it. */
  public static float opacityOf(double logit) {
    return (float) (1 / (1 + Math.exp(-logit)));
  }

  /**
   * Sets a unit quaternion from its three smallest components. They are in the order w, x, y, z, in
   * which {@code largest} is the place of the one that is left out.
   */
  public void setRotation(int splat, int largest, double a, double b, double c) {
    double rest = Math.sqrt(Math.max(0, 1 - a * a - b * b - c * c));
    int at = 4 * splat;
    rotations[at + 3] = (float) (largest == 0 ? rest : a);
    rotations[at] = (float) (largest == 0 ? a : largest == 1 ? rest : b);
    rotations[at + 1] = (float) (largest < 2 ? b : largest == 2 ? rest : c);
    rotations[at + 2] = (float) (largest == 3 ? rest : c);
  }

  /** Many tools save three degrees, however few they trained. */
  int degreeInUse() {
    for (int harmonic = harmonics.length - 1; harmonic > 0; harmonic--) {
      for (float coefficient : harmonics[harmonic]) {
        if (coefficient != 0) {
          return (int) Math.sqrt(harmonic);
        }
      }
    }
    return 0;
  }

  /** For a left-handed file: glTF does not say how splats are drawn under a mirroring node. */
  void mirrorX() {
    negate(positions, 0, 3);
    negate(rotations, 1, 4);
    negate(rotations, 2, 4);
    for (int harmonic : ODD_IN_X) {
      if (harmonic < harmonics.length) {
        negate(harmonics[harmonic], 0, 1);
      }
    }
  }

  /** Moves the splats whose numbers are all finite to the front, and gives their count. */
  int keepFinite() {
    List<float[]> columns = new ArrayList<>(List.of(positions, rotations, scales, opacities));
    columns.addAll(List.of(harmonics));
    boolean[] spoilt = new boolean[count];
    columns.forEach(column -> markSpoilt(column, spoilt));
    int kept = 0;
    for (boolean isSpoilt : spoilt) {
      kept += isSpoilt ? 0 : 1;
    }
    if (kept < count) {
      columns.forEach(column -> closeGaps(column, spoilt));
    }
    return kept;
  }

  private static void markSpoilt(float[] column, boolean[] spoilt) {
    int width = column.length / spoilt.length;
    for (int at = 0; at < column.length; at++) {
      float value = column[at];
      if (!(value >= -Float.MAX_VALUE && value <= Float.MAX_VALUE)) {
        spoilt[at / width] = true;
      }
    }
  }

  private static void closeGaps(float[] column, boolean[] spoilt) {
    int width = column.length / spoilt.length;
    for (int splat = 0, to = 0; splat < spoilt.length; splat++) {
      for (int i = 0; i < width && !spoilt[splat]; i++) {
        column[to++] = column[width * splat + i];
      }
    }
  }

  private static void negate(float[] column, int first, int step) {
    for (int at = first; at < column.length; at += step) {
      column[at] = -column[at];
    }
  }
}
