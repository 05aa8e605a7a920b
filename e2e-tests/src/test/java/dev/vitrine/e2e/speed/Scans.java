package dev.vitrine.e2e.speed;

import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Splat;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.List;
import java.util.SplittableRandom;
import org.joml.Vector3d;

/** A dented ring, some three units across, as a scanner would save it in each format. */
final class Scans {
  private static final int[][] TRIANGLES_OF_A_CELL = {{0, 0, 0, 1, 1, 1}, {0, 0, 1, 1, 1, 0}};

  /** The surface is a grid of so many cells each way. */
  private final int side;

  private Scans(double cells) {
    side = (int) Math.round(Math.sqrt(cells));
  }

  static byte[] stl(double triangles) {
    return new Scans(triangles / 2).stl();
  }

  /** With normals and texture coordinates. */
  static byte[] obj(double triangles) {
    return new Scans(triangles / 2).obj();
  }

  /** Of degree 3, and about a pixel wide in the benchmark. Each is made when it is asked for. */
  static List<Splat> splats(double count) {
    Scans grid = new Scans(count);
    return new AbstractList<>() {
      @Override
      public Splat get(int index) {
        return grid.splat(index);
      }

      @Override
      public int size() {
        return grid.side * grid.side;
      }
    };
  }

  private Vector3d point(int row, int column) {
    double u = 2 * Math.PI * (row % side) / side;
    double v = 2 * Math.PI * (column % side) / side;
    double tube = 0.35 + 0.03 * Math.sin(9 * u) * Math.sin(5 * v);
    double ring = 1 + tube * Math.cos(v);
    return new Vector3d(ring * Math.cos(u), tube * Math.sin(v), ring * Math.sin(u));
  }

  private Vector3d normal(int row, int column) {
    Vector3d here = point(row, column);
    return point(row, column + 1).sub(here).cross(point(row + 1, column).sub(here)).normalize();
  }

  private byte[] stl() {
    byte[] file = new byte[84 + 100 * side * side];
    ByteBuffer out = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    out.position(80).putInt(2 * side * side);
    for (int cell = 0; cell < side * side; cell++) {
      Vector3d normal = normal(cell / side, cell % side);
      for (int[] steps : TRIANGLES_OF_A_CELL) {
        put(normal, out);
        for (int i = 0; i < steps.length; i += 2) {
          put(point(cell / side + steps[i], cell % side + steps[i + 1]), out);
        }
        out.putShort((short) 0);
      }
    }
    return file;
  }

  private static void put(Vector3d vector, ByteBuffer out) {
    out.putFloat((float) vector.x).putFloat((float) vector.y).putFloat((float) vector.z);
  }

  private byte[] obj() {
    ByteArrayOutputStream file = new ByteArrayOutputStream(230 * side * side);
    for (int vertex = 0; vertex < side * side; vertex++) {
      Vector3d point = point(vertex / side, vertex % side);
      Vector3d normal = normal(vertex / side, vertex % side);
      String lines =
          line("v", point.x, point.y, point.z)
              + line("vt", (double) vertex / side / side, (double) (vertex % side) / side)
              + line("vn", normal.x, normal.y, normal.z);
      file.writeBytes(lines.getBytes(StandardCharsets.US_ASCII));
    }
    for (int cell = 0; cell < side * side; cell++) {
      for (int[] steps : TRIANGLES_OF_A_CELL) {
        StringBuilder face = new StringBuilder("f");
        for (int i = 0; i < steps.length; i += 2) {
          int index = 1 + (cell / side + steps[i]) % side * side + (cell + steps[i + 1]) % side;
          face.append(" " + index + "/" + index + "/" + index);
        }
        file.writeBytes((face + "\n").getBytes(StandardCharsets.US_ASCII));
      }
    }
    return file.toByteArray();
  }

  private static String line(String keyword, double... numbers) {
    StringBuilder line = new StringBuilder(keyword);
    for (double number : numbers) {
      line.append(' ').append(Math.round(number * 1e6) / 1e6);
    }
    return line + "\n";
  }

  private Splat splat(int index) {
    SplittableRandom random = new SplittableRandom(index);
    Vector3d point = point(index / side, index % side);
    double size = random.nextDouble(4, 10) / side;
    Splat splat =
        Splat.at(point.x, point.y, point.z)
            .size(size, size * random.nextDouble(0.3, 1), size / 5)
            .rotate(random.nextDouble(360), random.nextDouble(-1, 1), random.nextDouble(-1, 1), 1)
            .color(
                new Rgba(
                    0.5 + point.x / 3,
                    0.5 + point.y,
                    0.5 + point.z / 3,
                    random.nextDouble(0.2, 1)));
    for (int l = 1; l <= 3; l++) {
      for (int n = 0; n <= 2 * l; n++) {
        splat.harmonic(
            l,
            n,
            random.nextDouble(-0.1, 0.1),
            random.nextDouble(-0.1, 0.1),
            random.nextDouble(-0.1, 0.1));
      }
    }
    return splat;
  }
}
