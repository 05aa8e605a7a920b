package dev.vitrine.samples.demo;

import dev.vitrine.samples.Shape;
import dev.vitrine.samples.Vertex;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Finds how much sky each vertex sees, by drawing a depth map from many directions. */
final class Occlusion {
  private static final int DIRECTIONS = 160;
  private static final int SIZE = 256;

  /** In pixels: keeps a surface from shadowing itself. */
  private static final double LIFT = 1.5;

  private final float[] nearest = new float[SIZE * SIZE];

  private Occlusion() {}

  /** For each vertex, the cosine-weighted share of its hemisphere that is open. */
  static double[] openness(Shape scene) {
    List<Vertex> vertices = scene.vertices();
    Vector3d min = new Vector3d(Double.MAX_VALUE);
    Vector3d max = new Vector3d(-Double.MAX_VALUE);
    for (Vertex vertex : vertices) {
      min.min(vertex.position());
      max.max(vertex.position());
    }
    Vector3d centre = min.lerp(max, 0.5, new Vector3d());
    double radius =
        vertices.stream()
            .mapToDouble(vertex -> vertex.position().distance(centre))
            .max()
            .orElseThrow();
    double pixelsPerUnit = (SIZE / 2.0 - 2 * LIFT) / radius;

    Occlusion map = new Occlusion();
    Vector3d[] projected =
        Stream.generate(Vector3d::new).limit(vertices.size()).toArray(Vector3d[]::new);
    double[] open = new double[vertices.size()];
    double[] all = new double[vertices.size()];
    Vector3d lifted = new Vector3d();
    for (int d = 0; d < DIRECTIONS; d++) {
      Vector3d toSky = spiral(d);
      Matrix4d view =
          new Matrix4d()
              .translation(SIZE / 2.0, SIZE / 2.0, 0)
              .scale(pixelsPerUnit)
              .lookAt(centre, centre.sub(toSky, new Vector3d()), new Vector3d(0, 1, 0));
      for (int i = 0; i < projected.length; i++) {
        view.transformPosition(vertices.get(i).position(), projected[i]);
      }
      map.draw(projected, scene.indices());
      for (int i = 0; i < projected.length; i++) {
        double weight = Math.max(0, vertices.get(i).normal().dot(toSky));
        view.transformDirection(vertices.get(i).normal(), lifted)
            .mul(LIFT / pixelsPerUnit)
            .add(projected[i]);
        all[i] += weight;
        open[i] += map.sees(lifted) ? weight : 0;
      }
    }
    return IntStream.range(0, open.length).mapToDouble(i -> open[i] / all[i]).toArray();
  }

  /** Directions spread evenly over the sphere by the golden angle. */
  private static Vector3d spiral(int index) {
    double y = 1 - (2 * index + 1.0) / DIRECTIONS;
    return new Vector3d(Math.sqrt(1 - y * y), y, 0).rotateY(index * Math.PI * (3 - Math.sqrt(5)));
  }

  private boolean sees(Vector3d point) {
    return point.z >= nearest[((int) Math.round(point.y)) * SIZE + (int) Math.round(point.x)];
  }

  private void draw(Vector3d[] points, int[] indices) {
    Arrays.fill(nearest, -Float.MAX_VALUE);
    for (int i = 0; i < indices.length; i += 3) {
      draw(points[indices[i]], points[indices[i + 1]], points[indices[i + 2]]);
    }
  }

  private void draw(Vector3d a, Vector3d b, Vector3d c) {
    double area = cross(a, b, c.x, c.y);
    double right = Math.max(a.x, Math.max(b.x, c.x));
    double top = Math.max(a.y, Math.max(b.y, c.y));
    for (int y = (int) Math.ceil(Math.min(a.y, Math.min(b.y, c.y))); y <= top; y++) {
      for (int x = (int) Math.ceil(Math.min(a.x, Math.min(b.x, c.x))); x <= right; x++) {
        double shareA = cross(b, c, x, y) / area;
        double shareB = cross(c, a, x, y) / area;
        if (shareA >= 0 && shareB >= 0 && shareA + shareB <= 1) {
          float depth = (float) (c.z + shareA * (a.z - c.z) + shareB * (b.z - c.z));
          nearest[y * SIZE + x] = Math.max(nearest[y * SIZE + x], depth);
        }
      }
    }
  }

  private static double cross(Vector3d from, Vector3d to, double x, double y) {
    return (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
  }
}
