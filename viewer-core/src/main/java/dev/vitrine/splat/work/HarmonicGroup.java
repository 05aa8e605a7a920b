package dev.vitrine.splat.work;

/** Four harmonic coefficients of some splats. They are packed as one word for each channel. */
final class HarmonicGroup {
  private final float[] first;
  private final float[] second;
  private final float[] third;
  private final float[] fourth;

  HarmonicGroup(float[] first, float[] second, float[] third, float[] fourth) {
    this.first = first;
    this.second = second;
    this.third = third;
    this.fourth = fourth;
  }

  /**
   * Adds to each splat's sum the eighth powers of its numbers here. The root of that is a little
   * above the largest magnitude, and is found without a branch.
   */
  void addPowers(double[] sums) {
    for (int i = 0, at = 0; i < sums.length; i++, at += 3) {
      sums[i] += powers(at) + powers(at + 1) + powers(at + 2);
    }
  }

  /** Writes three words for each splat, a step apart, of signed bytes. */
  void pack(float[] factors, int[] words, int firstWord, int step) {
    for (int i = 0, at = 0, word = firstWord; i < factors.length; i++, at += 3, word += step) {
      float factor = factors[i];
      words[word] = word(at, factor);
      words[word + 1] = word(at + 1, factor);
      words[word + 2] = word(at + 2, factor);
    }
  }

  private double powers(int at) {
    return power(first[at]) + power(second[at]) + power(third[at]) + power(fourth[at]);
  }

  private static double power(double number) {
    double square = number * number;
    return (square * square) * (square * square);
  }

  private int word(int at, float factor) {
    int biased =
        (int) (first[at] * factor + 128.5f)
            | (int) (second[at] * factor + 128.5f) << 8
            | (int) (third[at] * factor + 128.5f) << 16
            | (int) (fourth[at] * factor + 128.5f) << 24;
    return biased ^ 0x80808080;
  }
}
