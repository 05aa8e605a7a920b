package dev.vitrine.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ShapesTest {
  static Stream<Arguments> solids() {
    double torus = 2 * Math.PI * Math.PI * 2 * 0.25;
    Shape ring =
        Shapes.sweep(
            Profile.arc(0.5, 360, 32),
            64,
            new Vector3d(0, 0, 1),
            t -> new Vector3d(2, 0, 0).rotateZ(2 * Math.PI * t));
    Shape globe =
        Shapes.surface(
            48, 24, (u, v) -> new Vector3d(0, 1, 0).rotateX(Math.PI * v).rotateY(2 * Math.PI * u));
    return Stream.of(
        arguments("cube", Shapes.cube(2), 8.0),
        arguments("sphere", Shapes.sphere(2), 4 * Math.PI * 8 / 3),
        arguments("ellipsoid", Shapes.sphere(1).scaled(1, 2, 3).rotated(40, 1, 1, 0), 8 * Math.PI),
        arguments("cylinder", Shapes.cylinder(2, 3), 12 * Math.PI),
        arguments("torus", Shapes.torus(2, 0.5), torus),
        arguments("swept ring", ring, torus),
        arguments("patch", globe, 4 * Math.PI / 3));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("solids")
  void enclosesItsVolumeWithOutwardTriangles(String name, Shape shape, double volume) {
    double sum = 0;
    for (Vertex[] t : triangles(shape)) {
      sum += t[0].position().dot(t[1].position().cross(t[2].position(), new Vector3d())) / 6;
    }
    assertThat(sum).isCloseTo(volume, withinPercentage(2));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("solids")
  void normalsAndTangentsFollowTheSurfaceAndItsUvs(String name, Shape shape) {
    for (Vertex[] t : triangles(shape)) {
      Vector3d first = t[1].position().sub(t[0].position(), new Vector3d());
      Vector3d second = t[2].position().sub(t[0].position(), new Vector3d());
      // With v downwards, a front face is clockwise in UV space.
      Vector3d alongU =
          new Vector3d(second).mul(t[1].v() - t[0].v()).fma(t[0].v() - t[2].v(), first).normalize();
      Vector3d tangent = new Vector4d(t[0].tangent()).xyz(new Vector3d());
      assertThat(t[0].normal().dot(first.cross(second).normalize())).isGreaterThan(0.9);
      assertThat(tangent.dot(alongU)).isGreaterThan(0.9);
      assertThat(tangent.dot(t[0].normal())).isCloseTo(0, within(1e-6));
    }
  }

  @Test
  void aBevelStaysWithinItsCornerAndTurnsTheNormal() {
    List<Profile.Point> points = Profile.rounded(0.25, 2, 0, 1, 1, 1, 1, 0).points();
    assertThat(points).extracting(Profile.Point::x).containsExactly(0.0, 0.75, 0.9375, 1.0, 1.0);
    assertThat(points.get(2).normalX()).isCloseTo(Math.sqrt(0.5), within(1e-9));
    assertThat(points.get(2).normalY()).isCloseTo(Math.sqrt(0.5), within(1e-9));
  }

  private static List<Vertex[]> triangles(Shape shape) {
    return IntStream.range(0, shape.indices().length / 3)
        .mapToObj(
            i ->
                IntStream.range(3 * i, 3 * i + 3)
                    .mapToObj(k -> shape.vertices().get(shape.indices()[k]))
                    .toArray(Vertex[]::new))
        .toList();
  }
}
