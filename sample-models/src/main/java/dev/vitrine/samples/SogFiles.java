package dev.vitrine.samples;

import dev.vitrine.samples.SplatFiles.Field;
import dev.vitrine.samples.SplatFiles.Range;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Writes splats as the files of a SOG folder. Each has an entry of its own in the palette. */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer is allocated whole, here.
public final class SogFiles {
  private static final Range LOG_POSITIONS = new Range(-3, 3);
  private static final Range LOG_SCALES = new Range(-5, 1);
  private static final Range COEFFICIENTS = new Range(-2, 2);
  private static final Range LOGITS = new Range(-6, 6);
  private static final Range COMPONENTS = new Range(-Math.sqrt(0.5), Math.sqrt(0.5));

  private final Map<String, byte[]> files = new TreeMap<>();
  private final List<Splat> splats;
  private final int version;

  private SogFiles(List<Splat> splats, int version) {
    this.splats = splats;
    this.version = version;
  }

  public static Map<String, byte[]> of(List<Splat> splats, int version) {
    return new SogFiles(splats, version).write();
  }

  private Map<String, byte[]> write() {
    image("means_l", 1, (splat, i) -> i == 3 ? 255 : position(splat, i) & 0xff);
    image("means_u", 1, (splat, i) -> i == 3 ? 255 : position(splat, i) >> 8);
    image(
        "scales", 1, (splat, i) -> i == 3 ? 255 : LOG_SCALES.quantize(Math.log(splat.scale[i]), 8));
    image(
        "sh0",
        1,
        (splat, i) ->
            i == 3 ? opacity(splat) : COEFFICIENTS.quantize(splat.coefficient(0, 0)[i], 8));
    image(
        "quats",
        1,
        (splat, i) -> {
          double[] three = SplatFiles.smallestThree(splat.rotationWithWFirst());
          return i == 3 ? 252 + three[0] : COMPONENTS.quantize(three[i + 1], 8);
        });
    String meta =
        (version == 1
                ? "{"
                : "{'version':" + version + ",'asset':{},'count':" + splats.size() + ",")
            + ("'means':{'shape':[" + splats.size() + ",3],")
            + "'mins':[-3,-3,-3],'maxs':[3,3,3],'files':['means_l.webp','means_u.webp']},"
            + ("'scales':{"
                + meaning("[-5,-5,-5]", "[1,1,1]", LOG_SCALES)
                + ",'files':['scales.webp']},")
            + ("'sh0':{"
                + meaning("[-2,-2,-2,-6]", "[2,2,2,6]", COEFFICIENTS)
                + ",'files':['sh0.webp']},")
            + (harmonics() + "'quats':{'files':['quats.webp']}}");
    files.put("meta.json", meta.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    return files;
  }

  private String harmonics() {
    int further = SplatFiles.further(splats.get(0).degree);
    if (further == 0) {
      return "";
    }
    image(
        "palette",
        further,
        (splat, i) ->
            i % 4 == 3
                ? 255
                : COEFFICIENTS.quantize(splat.furtherByChannel()[i % 4 * further + i / 4], 8));
    image("labels", 1, (splat, i) -> i == 3 ? 255 : (splats.indexOf(splat) >> (8 * i)) & 0xff);
    return "'shN':{"
        + meaning("-2", "2", COEFFICIENTS)
        + ",'files':['palette.webp','labels.webp']},";
  }

  private String meaning(String mins, String maxs, Range range) {
    double step = (range.most() - range.least()) / 255;
    return version == 1
        ? "'mins':" + mins + ",'maxs':" + maxs
        : "'codebook':"
            + Arrays.toString(
                IntStream.range(0, 256).mapToDouble(i -> range.least() + step * i).toArray());
  }

  private static int position(Splat splat, int axis) {
    double value = splat.position[axis];
    return LOG_POSITIONS.quantize(Math.copySign(Math.log1p(Math.abs(value)), value), 16);
  }

  private int opacity(Splat splat) {
    return version == 1
        ? Math.min(LOGITS.quantize(Math.min(splat.logit(), 6), 8), 255)
        : (int) Math.round(255 * splat.opacity);
  }

  /** A lossless WebP of 64 splats a row, in which every byte is its own code. */
  private void image(String name, int pixelsEach, Field rgba) {
    int rows = (splats.size() + 63) / 64;
    Bits bits = new Bits().put(0x2f, 8).put(64 * pixelsEach - 1, 14).put(rows - 1, 14).put(1, 7);
    for (int code = 0; code < 4; code++) {
      // Of twelve lengths in the code of lengths only the last, 8, is used, for 256 symbols.
      bits.put(0, 1).put(12 - 4, 4).put(0, 33).put(1, 3).put(1, 1).put(3, 3).put(256 - 2, 8);
    }
    bits.put(1, 4);
    for (int pixel = 0; pixel < 64 * rows * pixelsEach; pixel++) {
      Splat splat = splats.get(Math.min(pixel / pixelsEach, splats.size() - 1));
      for (int channel : new int[] {1, 0, 2, 3}) {
        bits.put(Integer.reverse((int) rgba.of(splat, pixel % pixelsEach * 4 + channel)) >>> 24, 8);
      }
    }
    byte[] data = Arrays.copyOf(bits.set.toByteArray(), (bits.size + 15) / 16 * 2);
    ByteBuffer file =
        SplatFiles.buffer(20 + data.length).put("RIFF".getBytes(StandardCharsets.US_ASCII));
    file.putInt(12 + data.length).put("WEBPVP8L".getBytes(StandardCharsets.US_ASCII));
    files.put(name + ".webp", file.putInt(data.length).put(data).array());
  }

  private static final class Bits {
    private final BitSet set = new BitSet();
    private int size;

    Bits put(long value, int count) {
      for (int bit = 0; bit < count; bit++) {
        set.set(size++, ((value >> bit) & 1) != 0);
      }
      return this;
    }
  }
}
