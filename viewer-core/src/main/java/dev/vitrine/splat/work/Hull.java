package dev.vitrine.splat.work;

import dev.vitrine.part.Message;
import dev.vitrine.splat.data.Ellipsoid;
import dev.vitrine.splat.data.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Finds a few points round a cloud, to frame and bound it by. A capture has strays, which are
 * floaters and scraps of sky far beyond its subject, and those are left outside.
 */
final class Hull {
  /** A stray reaches over three times as far from the middle as four splats in five do. */
  private static final double BULK = 0.8;

  private static final double STRAY = 3;

  /** Of the rest, the last hundredth may add a quarter to the radius. */
  private static final double NEARLY_ALL = 0.99;

  private static final double FRINGE = 1.25;

  /** An opaque splat is taken to end this many deviations out, and a faint one sooner. */
  private static final double DEVIATIONS = 2;

  private static final int DIRECTIONS = 96;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private Hull() {}

  /**
   * From the {@code samples} of each of some {@code clouds} to its {@code points} and {@code box}.
   */
  static Message measure(Message job) {
    List<Message> hulls = new ArrayList<>();
    for (Message cloud : job.children("clouds")) {
      List<Ellipsoid> samples = new ArrayList<>();
      cloud
          .children("samples")
          .forEach(piece -> samples.addAll(Ellipsoid.in(piece.bytes("ellipsoids"))));
      hulls.add(
          describe(
              samples.isEmpty() ? List.of(new Vector3d()) : outermost(withoutStrays(samples))));
    }
    return new Message().with("hulls", hulls);
  }

  private static List<Ellipsoid> withoutStrays(List<Ellipsoid> all) {
    Vector3d middle = new Vector3d(median(all, 0), median(all, 1), median(all, 2));
    ToDoubleFunction<Ellipsoid> reach =
        each -> each.center().distance(middle) + extent(each) * each.longestDeviation();
    List<Ellipsoid> kept = new ArrayList<>(all);
    double fence = STRAY * quantile(kept, reach, BULK);
    kept.removeIf(each -> reach.applyAsDouble(each) > fence);
    double rim = FRINGE * quantile(kept, reach, NEARLY_ALL);
    kept.removeIf(each -> reach.applyAsDouble(each) > rim);
    return kept;
  }

  private static double median(List<Ellipsoid> all, int axis) {
    return quantile(all, each -> each.center().get(axis), 0.5);
  }

  private static double quantile(
      List<Ellipsoid> all, ToDoubleFunction<Ellipsoid> measure, double share) {
    double[] values = new double[all.size()];
    Arrays.setAll(values, i -> measure.applyAsDouble(all.get(i)));
    Arrays.sort(values);
    return values[(int) Math.ceil(share * (values.length - 1))];
  }

  /** The farthest point along each axis, and in directions spread evenly over the sphere. */
  private static List<Vector3d> outermost(List<Ellipsoid> kept) {
    double[] spheres = spheresOf(kept);
    List<Vector3d> points = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      points.add(farthest(kept, spheres, new Vector3d().setComponent(i / 2, i % 2 * 2 - 1)));
    }
    for (int i = 0; i < DIRECTIONS; i++) {
      double y = 1 - (2 * i + 1.0) / DIRECTIONS;
      double ring = Math.sqrt(1 - y * y);
      points.add(
          farthest(
              kept,
              spheres,
              new Vector3d(
                  ring * Math.cos(i * GOLDEN_ANGLE), y, ring * Math.sin(i * GOLDEN_ANGLE))));
    }
    return points;
  }

  private static Vector3d farthest(List<Ellipsoid> kept, double[] spheres, Vector3d direction) {
    Vector3d best = new Vector3d();
    Vector3d point = new Vector3d();
    double reached = Double.NEGATIVE_INFINITY;
    for (int at = 0; at < spheres.length; at += 4) {
      double along =
          spheres[at] * direction.x + spheres[at + 1] * direction.y + spheres[at + 2] * direction.z;
      if (along + spheres[at + 3] > reached
          && outermostOf(kept.get(at / 4), direction, point).dot(direction) > reached) {
        reached = point.dot(direction);
        best.set(point);
      }
    }
    return best;
  }

  private static Vector3d outermostOf(Ellipsoid splat, Vector3dc direction, Vector3d dest) {
    double length =
        splat.rotation().transformInverse(direction, dest).mul(splat.deviations()).length();
    dest.mul(splat.deviations()).mul(length > 0 ? extent(splat) / length : 0);
    return splat.rotation().transform(dest).add(splat.center());
  }

  /** A centre and a radius for each, by which most are passed over. */
  private static double[] spheresOf(List<Ellipsoid> kept) {
    double[] spheres = new double[4 * kept.size()];
    for (int i = 0; i < kept.size(); i++) {
      Ellipsoid each = kept.get(i);
      spheres[4 * i] = each.center().x();
      spheres[4 * i + 1] = each.center().y();
      spheres[4 * i + 2] = each.center().z();
      spheres[4 * i + 3] = extent(each) * each.longestDeviation();
    }
    return spheres;
  }

  private static double extent(Ellipsoid splat) {
    return DEVIATIONS * Math.sqrt(splat.opacity());
  }

  private static Message describe(List<Vector3d> points) {
    float[] floats = new float[3 * points.size()];
    Vector3d min = new Vector3d(points.get(0));
    Vector3d max = new Vector3d(min);
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) points.get(i / 3).get(i % 3);
    }
    for (Vector3d point : points) {
      min.min(point);
      max.max(point);
    }
    return new Message()
        .with("points", Words.toBytes(floats, floats.length))
        .with("box", min.x, min.y, min.z, max.x, max.y, max.z);
  }
}
