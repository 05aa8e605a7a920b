package dev.vitrine.splat.paint;

import dev.vitrine.asset.Elements;
import dev.vitrine.bytes.ComponentType;
import dev.vitrine.part.Message;
import dev.vitrine.render.store.SplatStore;
import dev.vitrine.splat.data.Cloud;
import dev.vitrine.splat.data.Ellipsoid;
import dev.vitrine.splat.data.Layout;
import dev.vitrine.splat.data.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a ray is stopped. Splats have no surface, so that is where the ray has gathered half
 * of all the opacity that it will.
 */
final class Picking {
  /** A ray that gathers less passes through. */
  private static final double LEAST_COVERAGE = 0.25;

  private static final double DEVIATIONS = 3;

  /** As splats.effect blurs each splat, in pixels. */
  private static final double BLUR = Math.sqrt(0.3);

  private static final int SPLATS_AT_ONCE = 1 << 14;

  private final Instances instances;

  /** A centre and a radius for each splat of a cloud, from when a ray first needs them. */
  private final Map<Cloud, float[]> spheres = new HashMap<>();

  private @Nullable Projection projection;

  /** A ray's nearest approach to a splat. Point and normal are in the cloud's space. */
  private record Crossing(
      Instances.Instance instance, double depth, double alpha, Vector3dc point, Vector3dc normal) {}

  private record Ray(Vector3dc origin, Vector3dc direction, double near, double far) {}

  Picking(Instances instances) {
    this.instances = instances;
  }

  /** A ray is as wide as a pixel of the last picture, so that it meets what is seen there. */
  void setProjection(Projection last) {
    projection = last;
  }

  /** Answers {@link SplatStore#cast}. */
  double[] cast(Message request) {
    double[] reach = request.numbers("reach");
    List<Crossing> crossings = new ArrayList<>();
    for (Instances.Instance instance : instances.all()) {
      if (instance.shown) {
        Matrix4d inverse = instance.world.invertAffine(new Matrix4d());
        Vector3d origin = inverse.transformPosition(new Vector3d(request.numbers("origin")));
        Vector3d direction = inverse.transformDirection(new Vector3d(request.numbers("direction")));
        gather(instance, new Ray(origin, direction, reach[0], reach[1]), crossings);
      }
    }
    crossings.sort((a, b) -> Double.compare(a.depth, b.depth));
    return stop(crossings);
  }

  private static double[] stop(List<Crossing> crossings) {
    double clear = 1;
    Vector3d normal = new Vector3d();
    for (Crossing crossing : crossings) {
      Matrix4d forNormals = crossing.instance.world.invertAffine(new Matrix4d()).transpose();
      normal.fma(
          clear * crossing.alpha,
          forNormals.transformDirection(crossing.normal, new Vector3d()).normalize());
      clear *= 1 - crossing.alpha;
    }
    double coverage = 1 - clear;
    clear = 1;
    for (int i = 0; coverage >= LEAST_COVERAGE; i++) {
      Crossing crossing = crossings.get(i);
      clear *= 1 - crossing.alpha;
      if (1 - clear >= coverage / 2) {
        Instances.Instance instance = crossing.instance;
        Vector3dc point = crossing.point;
        normal.normalize();
        return new double[] {
          instance.node,
          instance.part,
          instance.index,
          point.x(),
          point.y(),
          point.z(),
          normal.x,
          normal.y,
          normal.z
        };
      }
    }
    return new double[0];
  }

  private void gather(Instances.Instance instance, Ray ray, List<Crossing> crossings) {
    float[] all = spheres.computeIfAbsent(instance.cloud, Picking::spheresOf);
    double length = ray.direction.length();
    Vector3d along = ray.direction.div(length, new Vector3d());
    double blurAtEye = projection == null ? 0 : BLUR * projection.pixelSize(0) * length;
    double blurGrowth =
        projection == null ? 0 : BLUR * projection.pixelSize(1) - blurAtEye / length;
    double fromX = ray.origin.x();
    double fromY = ray.origin.y();
    double fromZ = ray.origin.z();
    for (int at = 0; at < all.length; at += 4) {
      double x = all[at] - fromX;
      double y = all[at + 1] - fromY;
      double z = all[at + 2] - fromZ;
      double ahead = x * along.x + y * along.y + z * along.z;
      double blur = blurAtEye + blurGrowth * Math.abs(ahead);
      double radius = all[at + 3] + DEVIATIONS * blur;
      if (x * x + y * y + z * z - ahead * ahead <= radius * radius) {
        Crossing crossing = cross(instance, splat(instance.cloud, at / 4), ray, blur);
        if (crossing != null) {
          crossings.add(crossing);
        }
      }
    }
  }

  /** In the space where the splat is a unit Gaussian, the ray is densest where it is nearest. */
  private static @Nullable Crossing cross(
      Instances.Instance instance, Ellipsoid splat, Ray ray, double blur) {
    double least = Math.max(blur, splat.longestDeviation() * 1e-4);
    Vector3d deviations = new Vector3d();
    for (int axis = 0; axis < 3; axis++) {
      double own = splat.deviations().get(axis);
      deviations.setComponent(axis, Math.sqrt(own * own + least * least));
    }
    Vector3d origin =
        splat
            .rotation()
            .transformInverse(ray.origin.sub(splat.center(), new Vector3d()))
            .div(deviations);
    Vector3d direction =
        splat.rotation().transformInverse(new Vector3d(ray.direction)).div(deviations);
    double depth = -origin.dot(direction) / direction.lengthSquared();
    double squared = origin.fma(depth, direction).lengthSquared();
    double alpha = splat.opacity() * Math.exp(-squared / 2);
    if (!(squared <= DEVIATIONS * DEVIATIONS
        && alpha >= Layout.LEAST_ALPHA
        && depth >= ray.near
        && depth <= ray.far)) {
      return null;
    }
    // Parallel rays are densest on one plane: a flat splat's own, and for a round one facing them.
    Vector3d normal = splat.rotation().transform(direction.div(deviations)).negate();
    return new Crossing(
        instance, depth, alpha, new Vector3d(ray.origin).fma(depth, ray.direction), normal);
  }

  private static Ellipsoid splat(Cloud cloud, int index) {
    return Ellipsoid.of(
        read(cloud, Cloud.POSITION, index, 1),
        read(cloud, Cloud.ROTATION, index, 1),
        read(cloud, Cloud.SCALE, index, 1),
        read(cloud, Cloud.OPACITY, index, 1),
        0);
  }

  private static float[] spheresOf(Cloud cloud) {
    float[] all = new float[4 * cloud.count()];
    for (int first = 0; first < cloud.count(); first += SPLATS_AT_ONCE) {
      int count = Math.min(SPLATS_AT_ONCE, cloud.count() - first);
      float[] positions = read(cloud, Cloud.POSITION, first, count);
      float[] scales = read(cloud, Cloud.SCALE, first, count);
      for (int at = 0, to = 4 * first; at < positions.length; at += 3, to += 4) {
        float longest =
            Math.max(
                Math.abs(scales[at]), Math.max(Math.abs(scales[at + 1]), Math.abs(scales[at + 2])));
        all[to] = positions[at];
        all[to + 1] = positions[at + 1];
        all[to + 2] = positions[at + 2];
        all[to + 3] = (float) DEVIATIONS * longest;
      }
    }
    return all;
  }

  private static float[] read(Cloud cloud, int stream, int first, int count) {
    Elements range = cloud.stream(stream).range(first, count);
    boolean packed =
        range.type() == ComponentType.FLOAT && range.stride() == range.components() * Float.BYTES;
    return packed
        ? Words.toFloats(range.bytes().slice(range.offset(), count * range.stride()))
        : range.toFloats();
  }
}
