package dev.vitrine.samples;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;

/**
 * Writes splats of one degree in the formats that scanners save, with their numbers as they are.
 */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer is allocated whole, here.
public final class SplatFiles {
  private static final int CHUNK_SPLATS = 256;
  private static final List<String> CHUNK_RANGES =
      List.of("x", "y", "z", "scale_x", "scale_y", "scale_z", "r", "g", "b");

  private SplatFiles() {}

  /** The columns of 3D Gaussian Splatting's PLY, in its order. */
  public static List<String> plyColumns(int degree) {
    List<String> names = new ArrayList<>(List.of("x", "y", "z"));
    names.addAll(numbered("f_dc_", 3));
    names.addAll(numbered("f_rest_", 3 * further(degree)));
    names.add("opacity");
    names.addAll(numbered("scale_", 3));
    names.addAll(numbered("rot_", 4));
    return names;
  }

  public static double[] plyRow(Splat splat) {
    double[] rest = splat.furtherByChannel();
    double[] row = new double[14 + rest.length];
    System.arraycopy(splat.position, 0, row, 0, 3);
    System.arraycopy(splat.coefficient(0, 0), 0, row, 3, 3);
    System.arraycopy(rest, 0, row, 6, rest.length);
    int at = 6 + rest.length;
    row[at++] = Math.min(splat.logit(), 30);
    for (double deviation : splat.scale) {
      row[at++] = Math.log(deviation);
    }
    System.arraycopy(splat.rotationWithWFirst(), 0, row, at, 4);
    return row;
  }

  public static byte[] ply(List<Splat> splats) {
    List<String> columns = plyColumns(splats.get(0).degree);
    ByteBuffer file =
        plyWith(
            element("vertex", splats.size(), "float", columns), 4 * columns.size() * splats.size());
    for (Splat splat : splats) {
      for (double value : plyRow(splat)) {
        file.putFloat((float) value);
      }
    }
    return file.array();
  }

  /** PlayCanvas's compressed PLY. */
  public static byte[] packedPly(List<Splat> splats) {
    int count = splats.size();
    int chunks = (count + CHUNK_SPLATS - 1) / CHUNK_SPLATS;
    int rest = 3 * further(splats.get(0).degree);
    List<String> ends = new ArrayList<>();
    for (int first = 0; first < CHUNK_RANGES.size(); first += 3) {
      for (String end : List.of("min_", "max_")) {
        CHUNK_RANGES.subList(first, first + 3).forEach(name -> ends.add(end + name));
      }
    }
    List<String> packed =
        List.of("packed_position", "packed_rotation", "packed_scale", "packed_color");
    ByteBuffer file =
        plyWith(
            element("chunk", chunks, "float", ends)
                + element("vertex", count, "uint", packed)
                + (rest == 0 ? "" : element("sh", count, "uchar", numbered("f_rest_", rest))),
            4 * ends.size() * chunks + (16 + rest) * count);
    ByteBuffer vertices = buffer(16 * count);
    ByteBuffer harmonics = buffer(rest * count);
    for (int first = 0; first < count; first += CHUNK_SPLATS) {
      List<Splat> chunk = List.copyOf(splats.subList(first, Math.min(first + CHUNK_SPLATS, count)));
      Range[] ranges = new Range[CHUNK_RANGES.size()];
      for (int i = 0; i < ranges.length; i++) {
        int range = i;
        ranges[i] = Range.of(chunk, splat -> ranged(splat, range));
      }
      for (int i = 0; i < ends.size(); i++) {
        Range range = ranges[i / 6 * 3 + i % 3];
        file.putFloat((float) (i % 6 < 3 ? range.least() : range.most()));
      }
      for (Splat splat : chunk) {
        putPacked(splat, ranges, vertices);
        for (double coefficient : splat.furtherByChannel()) {
          harmonics.put(level(Math.floor((coefficient / 8 + 0.5) * 256)));
        }
      }
    }
    return file.put(vertices.array()).put(harmonics.array()).array();
  }

  /** A .splat file. */
  public static byte[] rows(List<Splat> splats) {
    return stream(
        splats,
        32,
        (splat, file) -> {
          IntStream.range(0, 3).forEach(i -> file.putFloat((float) splat.position[i]));
          IntStream.range(0, 3).forEach(i -> file.putFloat((float) splat.scale[i]));
          IntStream.range(0, 3).forEach(i -> file.put(level(255 * splat.level(i))));
          file.put(level(255 * splat.opacity));
          for (double component : splat.rotationWithWFirst()) {
            file.put(level(128 * component + 128));
          }
        });
  }

  /** From version 2 on, and without the gzip that {@link #gzip} adds to those before version 4. */
  public static byte[] spz(List<Splat> splats, int version, byte... extensions) {
    List<byte[]> streams = spzStreams(splats, version);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ByteBuffer header =
        buffer(version < 4 ? 16 : 32).put("NGSP".getBytes(StandardCharsets.US_ASCII));
    header.putInt(version).putInt(splats.size()).put((byte) splats.get(0).degree).put((byte) 12);
    header.put((byte) (extensions.length > 0 ? 2 : 0));
    if (version < 4) {
      file.writeBytes(header.array());
      streams.forEach(file::writeBytes);
      file.writeBytes(extensions);
      return file.toByteArray();
    }
    file.writeBytes(header.put((byte) streams.size()).putInt(32 + extensions.length).array());
    file.writeBytes(extensions);
    streams.forEach(
        stream ->
            file.writeBytes(
                buffer(16).putLong(zstd(stream).length).putLong(stream.length).array()));
    streams.forEach(stream -> file.writeBytes(zstd(stream)));
    return file.toByteArray();
  }

  public static byte[] gzip(byte[] content) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream packer = new GZIPOutputStream(file)) {
      packer.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  /** The least and the greatest of some numbers. */
  record Range(double least, double most) {
    static Range of(List<Splat> splats, ToDoubleFunction<Splat> value) {
      var all = splats.stream().mapToDouble(value).summaryStatistics();
      return new Range(all.getMin(), all.getMax());
    }

    int quantize(double value, int bits) {
      return (int) Math.round((value - least) / (most - least) * ((1 << bits) - 1));
    }
  }

  static int further(int degree) {
    return degree * (degree + 2);
  }

  static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The place of a quaternion's largest component, and then the others when that is positive. */
  static double[] smallestThree(double[] quaternion) {
    int largest = 0;
    for (int i = 1; i < 4; i++) {
      largest = Math.abs(quaternion[i]) > Math.abs(quaternion[largest]) ? i : largest;
    }
    double[] result = {largest, 0, 0, 0};
    for (int i = 0; i < 3; i++) {
      result[i + 1] = Math.signum(quaternion[largest]) * quaternion[i < largest ? i : i + 1];
    }
    return result;
  }

  private static double ranged(Splat splat, int range) {
    int axis = range % 3;
    return range < 3
        ? splat.position[axis]
        : range < 6 ? Math.log(splat.scale[axis]) : splat.level(axis);
  }

  private static void putPacked(Splat splat, Range[] ranges, ByteBuffer vertices) {
    int[] triples = new int[3];
    for (int i = 0; i < ranges.length; i++) {
      int bits = i >= 6 ? 8 : i % 3 == 1 ? 10 : 11;
      triples[i / 3] = triples[i / 3] << bits | ranges[i].quantize(ranged(splat, i), bits);
    }
    double[] three = smallestThree(splat.rotationWithWFirst());
    int rotation = (int) three[0];
    for (int i = 1; i < 4; i++) {
      rotation = rotation << 10 | new Range(-Math.sqrt(0.5), Math.sqrt(0.5)).quantize(three[i], 10);
    }
    vertices.putInt(triples[0]).putInt(rotation).putInt(triples[1]);
    vertices.putInt(triples[2] << 8 | (int) Math.round(255 * splat.opacity));
  }

  private static List<byte[]> spzStreams(List<Splat> splats, int version) {
    int rest = further(splats.get(0).degree);
    List<byte[]> streams = new ArrayList<>();
    streams.add(
        levels(
            splats,
            9,
            (splat, i) -> (Math.round(splat.position[i / 3] * 4096) >> (8 * (i % 3))) & 0xff));
    streams.add(levels(splats, 1, (splat, i) -> 255 * splat.opacity));
    streams.add(levels(splats, 3, (splat, i) -> 255 * (0.15 * splat.coefficient(0, 0)[i] + 0.5)));
    streams.add(levels(splats, 3, (splat, i) -> 16 * (Math.log(splat.scale[i]) + 10)));
    streams.add(
        version < 3
            ? levels(
                splats,
                3,
                (splat, i) -> 127.5 * (Math.copySign(1, splat.rotation[3]) * splat.rotation[i] + 1))
            : stream(splats, 4, (splat, stream) -> stream.putInt(spzRotation(splat))));
    if (rest > 0) {
      streams.add(
          levels(
              splats,
              3 * rest,
              (splat, i) -> 128 * splat.furtherByChannel()[i % 3 * rest + i / 3] + 128));
    }
    return streams;
  }

  private static int spzRotation(Splat splat) {
    double[] three = smallestThree(splat.rotation);
    int packed = (int) three[0];
    for (int i = 1; i < 4; i++) {
      packed =
          packed << 10
              | (three[i] < 0 ? 512 : 0)
              | (int) Math.round(Math.abs(three[i]) * Math.sqrt(2) * 511);
    }
    return packed;
  }

  /** A frame of one raw block, which holds up to 128 KB. */
  private static byte[] zstd(byte[] content) {
    ByteBuffer frame =
        buffer(12 + content.length).putInt(0xfd2fb528).put((byte) 0xa0).putInt(content.length);
    int block = content.length << 3 | 1;
    return frame.putShort((short) block).put((byte) (block >> 16)).put(content).array();
  }

  /** One of a splat's numbers. */
  @FunctionalInterface
  interface Field {
    double of(Splat splat, int index);
  }

  private static byte[] levels(List<Splat> splats, int width, Field field) {
    return stream(
        splats,
        width,
        (splat, stream) ->
            IntStream.range(0, width).forEach(i -> stream.put(level(field.of(splat, i)))));
  }

  private static byte[] stream(
      List<Splat> splats, int width, BiConsumer<Splat, ByteBuffer> writer) {
    ByteBuffer stream = buffer(width * splats.size());
    splats.forEach(splat -> writer.accept(splat, stream));
    return stream.array();
  }

  private static byte level(double value) {
    return (byte) Math.max(0, Math.min(Math.round(value), 255));
  }

  private static ByteBuffer plyWith(String elements, int dataBytes) {
    String header = "ply\nformat binary_little_endian 1.0\n" + elements + "end_header\n";
    return buffer(header.length() + dataBytes).put(header.getBytes(StandardCharsets.US_ASCII));
  }

  private static String element(String name, int count, String type, List<String> columns) {
    StringBuilder text = new StringBuilder("element " + name + " " + count + "\n");
    columns.forEach(column -> text.append("property " + type + " " + column + "\n"));
    return text.toString();
  }

  private static List<String> numbered(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
  }
}
