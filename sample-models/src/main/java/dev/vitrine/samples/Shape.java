package dev.vitrine.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.joml.Vector4dc;

/** An immutable list of indexed triangles, counter-clockwise from outside. */
public record Shape(List<Vertex> vertices, int[] indices) {
  /** Joins rows of vertices that run left to right and top to bottom as seen from outside. */
  static Shape grid(int columns, List<Vertex> vertices) {
    IntStream.Builder indices = IntStream.builder();
    for (int a = 0; a + columns < vertices.size(); a++) {
      if (a % columns < columns - 1) {
        addTriangle(vertices, a, a + columns, a + 1, indices);
        addTriangle(vertices, a + 1, a + columns, a + columns + 1, indices);
      }
    }
    return new Shape(List.copyOf(vertices), indices.build().toArray());
  }

  /** Poles and creases give triangles with no area, which are left out. */
  private static void addTriangle(
      List<Vertex> vertices, int a, int b, int c, IntStream.Builder indices) {
    Vector3d first = new Vector3d(vertices.get(b).position()).sub(vertices.get(a).position());
    Vector3d second = new Vector3d(vertices.get(c).position()).sub(vertices.get(a).position());
    double size = first.lengthSquared() + second.lengthSquared();
    if (first.cross(second).length() > 1e-9 * size) {
      indices.add(a).add(b).add(c);
    }
  }

  public static Shape merge(List<Shape> shapes) {
    List<Vertex> vertices = new ArrayList<>();
    IntStream.Builder indices = IntStream.builder();
    for (Shape shape : shapes) {
      Arrays.stream(shape.indices).forEach(index -> indices.add(index + vertices.size()));
      vertices.addAll(shape.vertices);
    }
    return new Shape(List.copyOf(vertices), indices.build().toArray());
  }

  public Shape plus(Shape other) {
    return merge(List.of(this, other));
  }

  public Shape map(UnaryOperator<Vertex> change) {
    return new Shape(vertices.stream().map(change).toList(), indices);
  }

  public Shape moved(double x, double y, double z) {
    return transformed(new Matrix4d().translation(x, y, z));
  }

  public Shape rotated(double degrees, double x, double y, double z) {
    return transformed(
        new Matrix4d().rotation(Math.toRadians(degrees), new Vector3d(x, y, z).normalize()));
  }

  public Shape scaled(double x, double y, double z) {
    return transformed(new Matrix4d().scaling(x, y, z));
  }

  /** Mirror with a node's scale instead: this keeps the triangles' winding. */
  public Shape transformed(Matrix4dc matrix) {
    if (matrix.determinant3x3() <= 0) {
      throw new IllegalArgumentException("The transform mirrors or flattens the shape");
    }
    Matrix3d normalMatrix = matrix.normal(new Matrix3d());
    return map(
        vertex -> {
          Vector4dc tangent = vertex.tangent();
          return new Vertex(
              matrix.transformPosition(vertex.position(), new Vector3d()),
              normalMatrix.transform(vertex.normal(), new Vector3d()).normalize(),
              new Vector4d(
                  matrix
                      .transformDirection(new Vector3d(tangent.x(), tangent.y(), tangent.z()))
                      .normalize(),
                  tangent.w()),
              vertex.u(),
              vertex.v());
        });
  }

  /** An attribute computed from each vertex. */
  public double[] attribute(Function<Vertex, double[]> value) {
    return vertices.stream().map(value).flatMapToDouble(Arrays::stream).toArray();
  }

  public double[] positions() {
    return attribute(vertex -> components(vertex.position()));
  }

  public double[] normals() {
    return attribute(vertex -> components(vertex.normal()));
  }

  public double[] tangents() {
    return attribute(
        vertex ->
            new double[] {
              vertex.tangent().x(), vertex.tangent().y(), vertex.tangent().z(), vertex.tangent().w()
            });
  }

  public double[] uvs() {
    return attribute(vertex -> new double[] {vertex.u(), vertex.v()});
  }

  private static double[] components(Vector3dc vector) {
    return new double[] {vector.x(), vector.y(), vector.z()};
  }
}
