package dev.vitrine.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/**
 * An outline to turn or sweep. It runs clockwise, so that its normals point to the left of its way.
 */
public record Profile(List<Point> points) {
  /** A crease is two points in one place. */
  public record Point(double x, double y, double normalX, double normalY) {
    static Point heading(double x, double y, double angle) {
      return new Point(x, y, -Math.sin(angle), Math.cos(angle));
    }
  }

  /** Straight lines through x, y pairs, with sharp corners. */
  public static Profile sharp(double... xy) {
    return rounded(0, 1, xy);
  }

  /** Straight lines whose corners are cut back by up to {@code bevel} and rounded in some steps. */
  public static Profile rounded(double bevel, int steps, double... xy) {
    List<Point> points = new ArrayList<>();
    int last = xy.length / 2 - 1;
    points.add(point(at(xy, 0), at(xy, 1).sub(at(xy, 0))));
    for (int i = 1; i < last; i++) {
      Vector2d in = at(xy, i).sub(at(xy, i - 1));
      Vector2d out = at(xy, i + 1).sub(at(xy, i));
      double cut = Math.min(bevel, 0.49 * Math.min(in.length(), out.length()));
      in.normalize();
      out.normalize();
      for (int step = 0; step <= steps; step++) {
        double t = (double) step / steps;
        points.add(
            point(
                at(xy, i).fma(-cut * (1 - t) * (1 - t), in).fma(cut * t * t, out),
                in.lerp(out, t, new Vector2d())));
      }
    }
    points.add(point(at(xy, last), at(xy, last).sub(at(xy, last - 1))));
    return new Profile(points);
  }

  /** A smooth curve that starts and ends at the outer pairs and is drawn towards the others. */
  public static Profile smooth(int steps, double... xy) {
    List<Point> points = new ArrayList<>();
    int last = xy.length / 2 - 1;
    for (int i = 1; i < last; i++) {
      Vector2d from = at(xy, i - 1).lerp(at(xy, i), i == 1 ? 0 : 0.5);
      Vector2d to = at(xy, i + 1).lerp(at(xy, i), i == last - 1 ? 0 : 0.5);
      for (int step = i == 1 ? 0 : 1; step <= steps; step++) {
        double t = (double) step / steps;
        Vector2d a = from.lerp(at(xy, i), t, new Vector2d());
        Vector2d b = at(xy, i).lerp(to, t);
        points.add(point(a.lerp(b, t, new Vector2d()), b.sub(a)));
      }
    }
    return new Profile(points);
  }

  /**
   * An arc about the origin that starts at the top: 180 degrees turn into a sphere, 360 sweep into
   * a tube.
   */
  public static Profile arc(double radius, double degrees, int steps) {
    return new Profile(
        IntStream.rangeClosed(0, steps)
            .mapToDouble(i -> Math.toRadians(degrees) * i / steps)
            .mapToObj(
                angle -> Point.heading(radius * Math.sin(angle), radius * Math.cos(angle), -angle))
            .toList());
  }

  public Profile moved(double x, double y) {
    return new Profile(
        points.stream().map(p -> new Point(p.x + x, p.y + y, p.normalX, p.normalY)).toList());
  }

  /** For each point, the share of the outline's length that lies before it. */
  double[] progress() {
    double[] lengths = new double[points.size()];
    for (int i = 1; i < lengths.length; i++) {
      lengths[i] =
          lengths[i - 1]
              + Math.hypot(
                  points.get(i).x - points.get(i - 1).x, points.get(i).y - points.get(i - 1).y);
    }
    return Arrays.stream(lengths).map(length -> length / lengths[lengths.length - 1]).toArray();
  }

  private static Vector2d at(double[] xy, int index) {
    return new Vector2d(xy[2 * index], xy[2 * index + 1]);
  }

  private static Point point(Vector2dc position, Vector2dc direction) {
    return Point.heading(position.x(), position.y(), Math.atan2(direction.y(), direction.x()));
  }
}
