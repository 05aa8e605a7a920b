package dev.vitrine.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The primitives, centred on the origin, and the ways to make other shapes. */
public final class Shapes {
  private static final double STEP = 1e-4;

  /** A surface whose u runs to the right and v downwards as seen from outside, each from 0 to 1. */
  @FunctionalInterface
  public interface Patch {
    Vector3d at(double u, double v);
  }

  private Shapes() {}

  /**
   * Faces +Z. Its vertices are top left, top right, bottom left, bottom right; UV (0, 0) is the
   * first.
   */
  public static Shape plane(double width, double height) {
    List<Vertex> corners = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      int u = i % 2;
      int v = i / 2;
      corners.add(
          Vertex.of(
              new Vector3d((u - 0.5) * width, (0.5 - v) * height, 0),
              new Vector3d(0, 0, 1),
              new Vector3d(1, 0, 0),
              u,
              v));
    }
    return Shape.grid(2, corners);
  }

  public static Shape cube(double side) {
    Shape front = plane(side, side).moved(0, 0, side / 2);
    return Shape.merge(
        List.of(
            front,
            front.rotated(90, 0, 1, 0),
            front.rotated(180, 0, 1, 0),
            front.rotated(270, 0, 1, 0),
            front.rotated(90, 1, 0, 0),
            front.rotated(-90, 1, 0, 0)));
  }

  public static Shape sphere(double radius) {
    return sphere(radius, 48);
  }

  public static Shape sphere(double radius, int segments) {
    return lathe(Profile.arc(radius, 180, segments / 2), segments);
  }

  /** Closed, about the Y axis. */
  public static Shape cylinder(double radius, double height) {
    double top = height / 2;
    return lathe(Profile.sharp(0, top, radius, top, radius, -top, 0, -top), 48);
  }

  /** About the Y axis. */
  public static Shape torus(double radius, double tubeRadius) {
    return lathe(Profile.arc(tubeRadius, 360, 24).moved(radius, 0), 48);
  }

  /** Turns a profile about the Y axis, starting from +Z. The profile's x is the radius. */
  public static Shape lathe(Profile profile, int segments) {
    return alongFrames(profile, segments, u -> new Matrix4d().rotationY(2 * Math.PI * u));
  }

  /**
   * Carries a profile along a path from 0 to 1 without twisting it. The profile's y starts nearest
   * to {@code up}.
   */
  public static Shape sweep(
      Profile profile, int segments, Vector3dc up, DoubleFunction<Vector3d> path) {
    Vector3d carried = new Vector3d(up);
    return alongFrames(
        profile,
        segments,
        u -> {
          Vector3d forward = path.apply(u + STEP).sub(path.apply(u - STEP)).normalize();
          carried.fma(-carried.dot(forward), forward).normalize();
          Matrix3d axes = new Matrix3d(forward, carried, forward.cross(carried, new Vector3d()));
          return new Matrix4d(axes).setTranslation(path.apply(u));
        });
  }

  /** Samples a patch, with normals and tangents from its derivatives. */
  public static Shape surface(int columns, int rows, Patch patch) {
    List<Vertex> vertices = new ArrayList<>();
    for (int row = 0; row <= rows; row++) {
      for (int column = 0; column <= columns; column++) {
        double u = (double) column / columns;
        double v = (double) row / rows;
        // An edge may shrink to a pole, where one derivative vanishes: take them just inside.
        double innerU = Math.max(2 * STEP, Math.min(1 - 2 * STEP, u));
        double innerV = Math.max(2 * STEP, Math.min(1 - 2 * STEP, v));
        Vector3d right =
            patch.at(innerU + STEP, innerV).sub(patch.at(innerU - STEP, innerV)).normalize();
        Vector3d down =
            patch.at(innerU, innerV + STEP).sub(patch.at(innerU, innerV - STEP)).normalize();
        vertices.add(Vertex.of(patch.at(u, v), down.cross(right).normalize(), right, u, v));
      }
    }
    return Shape.grid(columns + 1, vertices);
  }

  /** A frame's X is the direction of travel; the profile lies in its Z and Y. */
  private static Shape alongFrames(
      Profile profile, int segments, DoubleFunction<Matrix4d> frameAt) {
    List<Matrix4d> frames = new ArrayList<>();
    for (int i = 0; i <= segments; i++) {
      frames.add(frameAt.apply((double) i / segments));
    }
    double[] progress = profile.progress();
    List<Vertex> vertices = new ArrayList<>();
    for (int row = 0; row < progress.length; row++) {
      Profile.Point point = profile.points().get(row);
      for (int i = 0; i <= segments; i++) {
        Matrix4d frame = frames.get(i);
        vertices.add(
            Vertex.of(
                frame.transformPosition(new Vector3d(0, point.y(), point.x())),
                frame.transformDirection(new Vector3d(0, point.normalY(), point.normalX())),
                frame.transformDirection(new Vector3d(1, 0, 0)),
                (double) i / segments,
                progress[row]));
      }
    }
    return Shape.grid(segments + 1, vertices);
  }
}
