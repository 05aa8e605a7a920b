package dev.vitrine.samples.demo;

import static dev.vitrine.samples.demo.Noise.TURN;

import dev.vitrine.samples.Profile;
import dev.vitrine.samples.Shape;
import dev.vitrine.samples.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/**
 * Spur gears about the Y axis. All have teeth of one size, so any two mesh; one tooth points along
 * +X.
 */
final class Gear {
  /** Pitch diameter for each tooth. */
  static final double MODULE = 0.0036;

  static final double THICKNESS = 0.006;

  private static final double[] CORNER_ANGLES = {-0.3, -0.13, 0.13, 0.3};
  private static final double[] CORNER_HEIGHTS = {-1.1, 0.9, 0.9, -1.1};

  private Gear() {}

  static double pitchRadius(int teeth) {
    return MODULE * teeth / 2;
  }

  static Shape of(int teeth) {
    boolean spoked = teeth >= 20;
    double rim = spoked ? pitchRadius(teeth) - 2.8 * MODULE : 0.01;
    List<Shape> parts =
        new ArrayList<>(
            List.of(flanks(teeth), face(teeth, rim), face(teeth, rim).rotated(180, 1, 0, 0)));
    parts.add(Forms.puck(0.015, THICKNESS + 0.005, 0.001, 20).moved(0, -THICKNESS / 2 - 0.0025, 0));
    if (spoked) {
      parts.add(Shapes.lathe(Profile.sharp(rim, -THICKNESS / 2, rim, THICKNESS / 2), teeth * 2));
      Shape spoke =
          Shapes.sweep(
              Profile.arc(0.0026, 360, 6),
              7,
              Forms.UP,
              t -> new Vector3d(0.012 + (rim - 0.0105) * t, 0, 0).rotateY(0.6 * t * t));
      IntStream.range(0, 5).forEach(i -> parts.add(spoke.rotated(72.0 * i, 0, 1, 0)));
    }
    return Shape.merge(parts);
  }

  private static Vector3d corner(int teeth, int index) {
    int tooth = index / 4;
    return new Vector3d(pitchRadius(teeth) + MODULE * CORNER_HEIGHTS[index % 4], 0, 0)
        .rotateY(TURN * (tooth + CORNER_ANGLES[index % 4]) / teeth);
  }

  private static Shape flanks(int teeth) {
    return Shape.merge(
        IntStream.range(0, 4 * teeth)
            .mapToObj(
                i ->
                    Shapes.surface(
                        1,
                        1,
                        (u, v) ->
                            corner(teeth, i)
                                .lerp(corner(teeth, i + 1), u)
                                .add(0, THICKNESS * (0.5 - v), 0)))
            .toList());
  }

  private static Shape face(int teeth, double rim) {
    return Shapes.surface(
        4 * teeth,
        1,
        (u, v) -> {
          double along = 4 * teeth * u;
          Vector3d edge =
              corner(teeth, (int) along).lerp(corner(teeth, (int) along + 1), along % 1);
          return edge.normalize(rim, new Vector3d()).lerp(edge, v).add(0, THICKNESS / 2, 0);
        });
  }
}
