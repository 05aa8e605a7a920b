package dev.vitrine.convert.splat;

import dev.vitrine.asset.Basis;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.LittleEndian;
import dev.vitrine.convert.read.Faults;
import dev.vitrine.format.Converter;
import dev.vitrine.problem.Warnings;
import dev.vitrine.vfs.ModelFiles;
import java.util.List;

/** Niantic's SPZ, versions 1 to 4. */
public final class Spz implements Converter {
  /** Stands where the harmonic of degree 0 would, and so leaves room beyond black and white. */
  private static final double COLOR_SCALE = 0.15;

  @Override
  public Task<Result> toGlb(ModelFiles files, Warnings warnings) {
    Faults faults = new Faults(files.name());
    SpzFile file = new SpzFile(faults, files.content(), warnings);
    Splats splats = new Splats(file.count, file.degree, faults, warnings);
    List<byte[]> streams = file.streams;
    if (file.version == 1) {
      readHalves(streams.get(0), splats.positions);
    } else {
      readFixedPoint(streams.get(0), file.fractionBits, splats.positions);
    }
    lookUp(streams.get(1), ByteTable.of(level -> level / 255.0), splats.opacities);
    lookUp(
        streams.get(2),
        ByteTable.of(level -> (level / 255.0 - 0.5) / COLOR_SCALE),
        splats.harmonics[0]);
    lookUp(streams.get(3), ByteTable.of(level -> Math.exp(level / 16.0 - 10)), splats.scales);
    if (file.version < 3) {
      readFirstThree(streams.get(4), splats);
    } else {
      readSmallestThree(streams.get(4), splats);
    }
    if (file.degree > 0) {
      readHarmonics(streams.get(5), splats);
    }
    Axes axes = makeRightHanded(file.coordinateSystem, splats);
    return Task.of(SplatWriter.write("SPZ", splats, axes, faults, warnings));
  }

  private static void lookUp(byte[] stream, float[] table, float[] column) {
    for (int at = 0; at < column.length; at++) {
      column[at] = table[stream[at] & 0xff];
    }
  }

  private static void readHalves(byte[] stream, float[] column) {
    for (int at = 0; at < column.length; at++) {
      int half = LittleEndian.unsignedShort(stream, 2 * at);
      // Shifted into a float's place, it only has the wrong bias.
      float size = Float.intBitsToFloat((half & 0x7fff) << 13) * 0x1p112f;
      column[at] = (half & 0x7c00) == 0x7c00 ? Float.NaN : half > 0x7fff ? -size : size;
    }
  }

  private static void readFixedPoint(byte[] stream, int fractionBits, float[] column) {
    float step = 1f / (1 << fractionBits);
    for (int at = 0; at < column.length; at++) {
      column[at] = step * (stream[3 * at + 2] << 16 | LittleEndian.unsignedShort(stream, 3 * at));
    }
  }

  private static void readFirstThree(byte[] stream, Splats splats) {
    for (int splat = 0, at = 0; splat < splats.count; splat++, at += 3) {
      splats.setRotation(
          splat,
          0,
          (stream[at] & 0xff) / 127.5 - 1,
          (stream[at + 1] & 0xff) / 127.5 - 1,
          (stream[at + 2] & 0xff) / 127.5 - 1);
    }
  }

  /** Two bits name the largest of x, y, z and w. The others follow as a sign and nine bits each. */
  private static void readSmallestThree(byte[] stream, Splats splats) {
    for (int splat = 0; splat < splats.count; splat++) {
      int packed = LittleEndian.getInt(stream, 4 * splat);
      int largest = packed >>> 30;
      double first = component(packed >> 20);
      double second = component(packed >> 10);
      double third = component(packed);
      if (largest == 3) {
        splats.setRotation(splat, 0, first, second, third);
      } else {
        splats.setRotation(splat, largest + 1, third, first, second);
      }
    }
  }

  private static double component(int bits) {
    double size = (bits & 511) * (Math.sqrt(0.5) / 511);
    return (bits & 512) == 0 ? size : -size;
  }

  private static void readHarmonics(byte[] stream, Splats splats) {
    int stride = stream.length / splats.count;
    float[][] harmonics = splats.harmonics;
    for (int splat = 0; splat < splats.count; splat++) {
      for (int harmonic = 1, at = stride * splat; harmonic < harmonics.length; harmonic++) {
        float[] column = harmonics[harmonic];
        for (int to = 3 * splat; to < 3 * splat + 3; to++) {
          column[to] = (stream[at++] & 0xff) / 128f - 1;
        }
      }
    }
  }

  /**
   * A coordinate system's number less one has four bits, from the lowest: X points right, the
   * upright axis points up, the level axis is reversed, and the upright axis is Z.
   */
  private static Axes makeRightHanded(int system, Splats splats) {
    int bits = system - 1;
    boolean right = (bits & 1) != 0;
    boolean up = (bits & 2) != 0;
    boolean mirrored = Integer.bitCount(bits & 7) % 2 != 0;
    if (mirrored) {
      splats.mirrorX();
    }
    Basis.Up alongY = up ? Basis.Up.Y : Basis.Up.MINUS_Y;
    Basis.Up alongZ = up ? Basis.Up.Z : Basis.Up.MINUS_Z;
    return new Axes((bits & 8) == 0 ? alongY : alongZ, right != mirrored);
  }
}
