package dev.vitrine.splat.work;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.part.Message;
import dev.vitrine.splat.data.Cloud;
import dev.vitrine.splat.data.Ellipsoid;
import dev.vitrine.splat.data.Layout;
import dev.vitrine.splat.data.Piece;
import dev.vitrine.splat.data.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Checks splats and packs them into whole rows of their {@link Layout}. It reuses its arrays. */
final class Packer {
  /** The colour of the constant harmonic is its coefficient times this, and a half. */
  private static final double CONSTANT_HARMONIC = 0.28209479177387814;

  /** Colours run from -32 to 32. */
  private static final double COLOR_STEPS = 1024;

  /** The harmonics' gain is two to the power of (code - 160) / 8. */
  private static final int GAIN_OF_ONE = 160;

  private static final double LOG_2_OF_E = 1.4426950408889634;

  /** About as many of a cloud's splats are looked at for its {@link Hull}. */
  private static final int SAMPLES = 8192;

  private final float[][] streams = new float[Cloud.COLOR + 16][0];
  private float[] gains = {};
  private float[] centers = {};
  private int[] splats = {};
  private int[] harmonics = {};
  private int harmonicWords;
  private int leftOut;
  private int mended;

  /**
   * Takes {@code pieces}, which follow one another, and the {@code degree} to pack. Beside the rows
   * it gives the {@code centers} to sort by, and {@code samples} of each piece.
   */
  Message pack(Message job) {
    List<Message> pieces = job.children("pieces");
    int count = 0;
    for (Message piece : pieces) {
      count += piece.number("count");
    }
    int padded = Layout.rowsFor(count) * Layout.ROW;
    begin(padded, job.number("degree"));
    List<Message> samples = new ArrayList<>();
    int first = 0;
    for (Message described : pieces) {
      Piece piece = new Piece(described);
      read(piece);
      packHarmonics(piece, first);
      packSplats(piece.count(), first);
      samples.add(new Message().with("ellipsoids", sample(piece, first)));
      first += piece.count();
    }
    return new Message()
        .with("splats", Words.toBytes(splats, padded * Layout.SPLAT_WORDS))
        .with("harmonics", Words.toBytes(harmonics, padded * harmonicWords))
        .with("centers", Words.toBytes(centers, count * 3))
        .with("samples", samples)
        .with("leftOut", leftOut)
        .with("mended", mended);
  }

  private void begin(int count, int degree) {
    harmonicWords = degree * Layout.WORDS_A_DEGREE;
    leftOut = 0;
    mended = 0;
    if (gains.length < count) {
      gains = new float[count];
      centers = new float[count * 3];
      splats = new int[count * Layout.SPLAT_WORDS];
    }
    harmonics = new int[count * harmonicWords];
  }

  private void read(Piece piece) {
    for (int index = 0; index <= Cloud.COLOR + piece.harmonics(); index++) {
      int length = piece.count() * (index == Cloud.ROTATION ? 4 : 3);
      if (streams[index].length < length) {
        streams[index] = new float[length];
      }
      piece.read(index, streams[index]);
    }
  }

  /**
   * Scales each splat's coefficients by a gain, so that a byte does for each. Leaves in {@link
   * #gains} each code, or NaN for a faulty splat.
   */
  private void packHarmonics(Piece piece, int first) {
    int count = piece.count();
    int groups = (piece.harmonics() + 3) / 4;
    if (groups == 0) {
      Arrays.fill(gains, 0, count, 0);
      return;
    }
    double[] powers = new double[count];
    for (int group = 0; group < groups; group++) {
      group(piece, group).addPowers(powers);
    }
    float[] factors = new float[count];
    for (int i = 0; i < count; i++) {
      // An octave of the eighth power is a step of the gain.
      double steps = Math.max(Math.ceil(Math.log(powers[i]) * LOG_2_OF_E), -GAIN_OF_ONE);
      factors[i] = (float) (127 * Math.exp(-steps / (8 * LOG_2_OF_E)));
      gains[i] =
          powers[i] <= Double.MAX_VALUE ? (float) Math.min(steps + GAIN_OF_ONE, 255) : Float.NaN;
    }
    for (int group = 0; group < groups; group++) {
      group(piece, group)
          .pack(factors, harmonics, first * harmonicWords + 3 * group, harmonicWords);
    }
  }

  /** Of an odd degree, the last group has three coefficients. */
  private HarmonicGroup group(Piece piece, int group) {
    int at = Cloud.COLOR + 1 + 4 * group;
    float[] fourth =
        4 * group + 3 < piece.harmonics() ? streams[at + 3] : new float[3 * piece.count()];
    return new HarmonicGroup(streams[at], streams[at + 1], streams[at + 2], fourth);
  }

  /** A splat that is never to be drawn gets a centre that is no number. */
  private void packSplats(int count, int first) {
    float[] positions = streams[Cloud.POSITION];
    float[] rotations = streams[Cloud.ROTATION];
    float[] scales = streams[Cloud.SCALE];
    float[] opacities = streams[Cloud.OPACITY];
    float[] colors = streams[Cloud.COLOR];
    int[] words = splats;
    for (int i = 0; i < count; i++) {
      int at = 3 * i;
      float opacity = opacities[i];
      double x = rotations[4 * i];
      double y = rotations[4 * i + 1];
      double z = rotations[4 * i + 2];
      double w = rotations[4 * i + 3];
      double length = Math.sqrt(x * x + y * y + z * z + w * w);
      double all =
          length + opacity + gains[i] + sum(positions, at) + sum(scales, at) + sum(colors, at);
      boolean finite = Math.abs(all) <= Double.MAX_VALUE;
      if (!finite) {
        leftOut++;
      } else if (length == 0
          || opacity < 0
          || opacity > 1
          || scales[at] < 0
          || scales[at + 1] < 0
          || scales[at + 2] < 0) {
        mended++;
      }
      int center = 3 * (first + i);
      centers[center] = finite && opacity >= Layout.LEAST_ALPHA ? positions[at] : Float.NaN;
      centers[center + 1] = positions[at + 1];
      centers[center + 2] = positions[at + 2];
      // Projected from the opposite pole, the half of all quaternions with w >= 0 fills a unit
      // ball.
      double projection = length == 0 ? 0 : 32767 / (w < 0 ? w - length : w + length);
      int word = (first + i) * Layout.SPLAT_WORDS;
      words[word] = Float.floatToRawIntBits(positions[at]);
      words[word + 1] = Float.floatToRawIntBits(positions[at + 1]);
      words[word + 2] = Float.floatToRawIntBits(positions[at + 2]);
      words[word + 3] =
          (int) (clamp(opacity, 0, 1) * 255 + 0.5) | (int) gains[i] << 8 | color(colors[at]) << 16;
      words[word + 4] = scale(scales[at]) | biased(x * projection) << 16;
      words[word + 5] = scale(scales[at + 1]) | biased(y * projection) << 16;
      words[word + 6] = scale(scales[at + 2]) | biased(z * projection) << 16;
      words[word + 7] = color(colors[at + 1]) | color(colors[at + 2]) << 16;
    }
  }

  /** Scattered by a hash, since a file's order may have a period. */
  private Bytes sample(Piece piece, int first) {
    int count = piece.count();
    int from = piece.from();
    int every = piece.whole() / SAMPLES + 1;
    List<Ellipsoid> taken = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if ((((from + i) * 0x9e3779b1) >>> 8) % every == 0
          && !Float.isNaN(centers[3 * (first + i)])) {
        taken.add(
            Ellipsoid.of(
                streams[Cloud.POSITION],
                streams[Cloud.ROTATION],
                streams[Cloud.SCALE],
                streams[Cloud.OPACITY],
                i));
      }
    }
    return Ellipsoid.toBytes(taken);
  }

  private static double sum(float[] values, int at) {
    return (double) values[at] + values[at + 1] + values[at + 2];
  }

  private static int color(float coefficient) {
    return biased(clamp((coefficient * CONSTANT_HARMONIC + 0.5) * COLOR_STEPS, -32767, 32767));
  }

  /** A float's exponent and the first eight bits of its mantissa. */
  private static int scale(float value) {
    return Math.min(((Float.floatToRawIntBits(value) & Integer.MAX_VALUE) + 0x4000) >>> 15, 0xfeff);
  }

  private static int biased(double value) {
    return (int) (value + 32768.5) & 0xffff;
  }

  private static double clamp(double value, double least, double most) {
    return value < least ? least : value > most ? most : value;
  }
}
