package dev.vitrine.samples.demo;

import dev.vitrine.samples.Profile;
import dev.vitrine.samples.Shape;
import dev.vitrine.samples.Shapes;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Shapes that several demo models have in common. */
final class Forms {
  static final Vector3dc UP = new Vector3d(0, 1, 0);

  private Forms() {}

  /** A cylinder with bevelled edges that stands on y = 0. */
  static Shape puck(double radius, double height, double bevel, int segments) {
    return Shapes.lathe(
        Profile.rounded(bevel, 2, 0, height, radius, height, radius, 0, 0, 0), segments);
  }

  /** A bevelled slab on y = 0 whose top has the rings of vertices that baked shadows need. */
  static Shape slab(double radius, double height, int rings, int segments) {
    double flat = radius - height / 2;
    Shape top =
        Shapes.surface(
            segments, rings, (u, v) -> new Vector3d(0, height, flat * v).rotateY(Noise.TURN * u));
    Shape edge =
        Shapes.lathe(
            Profile.rounded(height / 4, 3, flat, height, radius, height, radius, 0, flat, 0, 0, 0),
            segments);
    return mappedFromAbove(top.plus(edge), radius + height);
  }

  /** UVs for a texture that lies over the square of this half-width and drapes down the sides. */
  static Shape mappedFromAbove(Shape shape, double reach) {
    double top =
        shape.vertices().stream().mapToDouble(vertex -> vertex.position().y()).max().orElseThrow();
    return shape.map(
        vertex -> {
          Vector3dc p = vertex.position();
          double spread = (1 + (top - p.y()) / reach) / (2 * reach);
          return vertex.withUv(0.5 + p.x() * spread, 0.5 + p.z() * spread);
        });
  }

  /** A round wire along a path that does not start towards Z. */
  static Shape wire(double radius, int steps, DoubleFunction<Vector3d> path) {
    return Shapes.sweep(Profile.arc(radius, 360, 8), steps, new Vector3d(0.1, 0.2, 1), path);
  }

  /** The point at t of a Bézier curve. */
  static Vector3d bezier(double t, Vector3dc... controls) {
    Vector3d[] points = Arrays.stream(controls).map(Vector3d::new).toArray(Vector3d[]::new);
    for (int count = points.length - 1; count > 0; count--) {
      for (int i = 0; i < count; i++) {
        points[i].lerp(points[i + 1], t);
      }
    }
    return points[0];
  }
}
