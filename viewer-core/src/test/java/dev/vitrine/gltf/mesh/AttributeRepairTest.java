package dev.vitrine.gltf.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import dev.vitrine.bytes.ComponentType;
import dev.vitrine.gltf.ImportTest;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.samples.Component;
import dev.vitrine.samples.Entry;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AttributeRepairTest extends ImportTest {
  private static double[] times(int count, double... element) {
    return IntStream.range(0, count * element.length)
        .mapToDouble(i -> element[i % element.length])
        .toArray();
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  private static void assertVertex(Elements stream, int vertex, double... expected) {
    float[] values = stream.range(vertex, 1).toFloats();
    assertThat(IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray())
        .containsExactly(expected, within(1e-3));
  }

  private Geometry withEach(String attribute, Component component, double... element) {
    primitive.attribute(
        attribute, gltf.data().accessor("VEC" + element.length, component, times(3, element)));
    return geometry();
  }

  @ParameterizedTest
  @CsvSource({
    "UNSIGNED_BYTE,  255 51 0 255,        1 .2 0 1,  not marked as normalized",
    "UNSIGNED_BYTE,  255 51 0 1,          1 .2 0 1,  from 0 to 255",
    "UNSIGNED_SHORT, 65535 13107 0,       1 .2 0,    not marked as normalized",
    "UNSIGNED_SHORT, 255 51 0 255,        1 .2 0 1,  from 0 to 255",
    "FLOAT,          255 51 0 .5,         1 .2 0 .5, from 0 to 255",
    "FLOAT,          0 0 0 255,           0 0 0 1,   from 0 to 255",
    "FLOAT,          65535 13107 0 65535, 1 .2 0 1,  from 0 to 65535",
    "FLOAT,          3 2 -1,              1 1 0,     clamped",
    "FLOAT,          200 .2 .4,           1 .2 .4,   clamped",
    "FLOAT,          NaN .2 Infinity,     1 .2 1,    clamped"
  })
  void coloursRunFromZeroToOne(Component component, String given, String meant, String warning) {
    assertVertex(withEach("COLOR_0", component, numbers(given)).colors(), 2, numbers(meant));
    assertWarned(ProblemCode.MODEL_REPAIRED, "attributes.COLOR_0", warning);
  }

  @Test
  void unmarkedByteColoursStayBytes() {
    assertThat(withEach("COLOR_0", Component.UNSIGNED_BYTE, 9, 9, 9, 255).colors().type())
        .isEqualTo(ComponentType.UNSIGNED_BYTE);
  }

  @Test
  void aColourTargetFollowsTheScaleOfItsColours() {
    primitive.target(Map.of("COLOR_0", times(3, -51, 0, 102)));
    assertVertex(
        withEach("COLOR_0", Component.FLOAT, 255, 0, 0).morphTargets().get(0).colors(),
        0,
        -0.2,
        0,
        0.4);
  }

  @Test
  void soundAttributesAreNeitherCopiedNorWarnedOf() {
    withEach("COLOR_0", Component.FLOAT, 0, 0.5, 1.0001);
    withEach("NORMAL", Component.NORMALIZED_BYTE, 0.6, 0, 0.8);
    Geometry geometry = withEach("TANGENT", Component.NORMALIZED_BYTE, 0, 1, 0, -1);
    assertThat(geometry.normals().type()).isEqualTo(ComponentType.BYTE);
    assertThat(geometry.tangents().type()).isEqualTo(ComponentType.BYTE);
    assertThat(importer.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "NORMAL,  FLOAT, 0 30 40,      0 .6 .8,    unit length",
    "NORMAL,  BYTE,  0 -75 100,    0 -.6 .8,   unit length",
    "TANGENT, BYTE,  127 0 0 -127, 1 0 0 -1,   unit length",
    "TANGENT, FLOAT, 1 0 0 0,      1 0 0 1,    whose w",
    "TANGENT, FLOAT, 1 0 0 NaN,    1 0 0 1,    whose w",
    "TANGENT, FLOAT, 0 1 0 -.3,    0 1 0 -1,   whose w"
  })
  void directionsAreOfUnitLength(
      String attribute, Component component, String given, String meant, String warning) {
    primitive.attribute("NORMAL", "VEC3", UP);
    Geometry geometry = withEach(attribute, component, numbers(given));
    assertVertex(
        attribute.equals("NORMAL") ? geometry.normals() : geometry.tangents(), 1, numbers(meant));
    assertWarned(ProblemCode.MODEL_REPAIRED, attribute, warning);
  }

  @Test
  void aLostNormalComesFromTheTrianglesOfEveryPrimitiveThatSharesIt() {
    Entry corner =
        gltf.data().accessor("VEC3", Component.FLOAT, 0, 0, 0, 3, 0, 0, 0, 1, 0, 0, 0, 4);
    Entry normals =
        gltf.data().accessor("VEC3", Component.FLOAT, Double.NaN, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0);
    primitive.attribute("POSITION", corner).attribute("NORMAL", normals).indices(0, 1, 2);
    mesh.primitive().attribute("POSITION", corner).attribute("NORMAL", normals).indices(0, 2, 3);
    Elements mended = geometry().normals();
    assertVertex(mended, 0, 0.8, 0, 0.6);
    assertVertex(mended, 1, 0, 0, 1);
    assertVertex(mended, 2, 0, 1, 0);
    assertThat(importer.warnings).hasSize(1);
    assertWarned(ProblemCode.MODEL_REPAIRED, "NORMAL", "2 of 4");
  }

  @Test
  void normalsThatAreAllZeroAreNoNormals() {
    primitive
        .attribute("TANGENT", "VEC4", times(3, 1, 0, 0, 1))
        .target(Map.of("NORMAL", UP, "TANGENT", UP));
    Geometry geometry = withEach("NORMAL", Component.FLOAT, 0, 0, 0);
    assertThat(geometry.normals()).isNull();
    assertThat(geometry.tangents()).isNull();
    assertThat(geometry.morphTargets())
        .containsExactly(new Geometry.MorphTarget(null, null, null, null, Map.of()));
    assertWarned(ProblemCode.MODEL_REPAIRED, "NORMAL", "as if it had none");
  }

  @Test
  void aRareLostTangentFollowsItsNeighbours() {
    double[] tangents = times(120, 0, 1, 0, -1);
    tangents[1] = 0;
    primitive
        .positions(times(40, TRIANGLE))
        .attribute("NORMAL", "VEC3", times(40, UP))
        .attribute("TANGENT", "VEC4", tangents);
    assertVertex(geometry().tangents(), 0, 0, 1, 0, -1);
    assertWarned(ProblemCode.MODEL_REPAIRED, "TANGENT", "1 of 120");
  }

  @Test
  void textureCoordinatesAndDisplacementsAreFinite() {
    primitive.attribute("NORMAL", "VEC3", UP).target(Map.of("NORMAL", times(3, 1, Double.NaN, 0)));
    Geometry geometry = withEach("TEXCOORD_0", Component.FLOAT, Double.NEGATIVE_INFINITY, 7);
    assertVertex(geometry.texCoords().get(0), 0, 0, 7);
    assertVertex(geometry.morphTargets().get(0).normals(), 0, 1, 0, 0);
    assertWarned(ProblemCode.MODEL_REPAIRED, "TEXCOORD_0", "not finite");
  }

  @ParameterizedTest
  @CsvSource({
    "1 -.5 0 0, negative",
    "255 0 0 0, do not add up",
    ".5 .3 0 0, do not add up",
    "0 0 0 0, no joint weight",
    "1 NaN 0 0, not finite"
  })
  void faultyWeightsAreWarnedOfOnce(String weights, String warning) {
    Entry skin = gltf.skin(gltf.node("Bone"));
    node.skin(skin);
    gltf.node("Twin").mesh(mesh).skin(skin);
    primitive.influences(0, new double[12], times(3, numbers(weights)));
    load();
    assertThat(importer.warnings).hasSize(1);
    assertWarned(ProblemCode.MODEL_REPAIRED, warning);
  }

  @Test
  void weightsAddUpOverAllTheirSets() {
    node.skin(gltf.skin(gltf.node("Bone")));
    primitive
        .influences(0, new double[12], times(12, 0.2))
        .influences(1, new double[12], times(12, 0.05));
    load();
    assertThat(importer.warnings).isEmpty();
  }

  @Test
  void jointsWithoutWeightsAreLeftOut() {
    assertThat(withEach("JOINTS_0", Component.UNSIGNED_BYTE, 0, 0, 0, 0).influences()).isEmpty();
    assertWarned(ProblemCode.MODEL_REPAIRED, "only one of JOINTS_0 and WEIGHTS_0");
  }
}
