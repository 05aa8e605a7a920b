package dev.vitrine.gltf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Bounds;
import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import dev.vitrine.asset.Primitive;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.ComponentType;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.samples.Component;
import dev.vitrine.samples.Entry;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.PrimitiveBuilder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GeometryTest extends ImportTest {
  private Entry accessor(String type, Component component, int count, Entry view) {
    return gltf.data().emptyAccessor(type, component, count).set("bufferView", view);
  }

  private static byte[] floats(float... values) {
    return Bytes.ofFloats(values).toArray();
  }

  @ParameterizedTest
  @EnumSource
  void readsEachMode(PrimitiveBuilder.Mode mode) {
    primitive.mode(mode);
    assertThat(geometry().topology().name()).isEqualTo(mode.name());
  }

  @Test
  void interleavedStreamsShareTheirBytesAndIndicesDoNot() {
    Entry view =
        gltf.data()
            .view(floats(1, 2, 3, 10, 11, 4, 5, 6, 12, 13, 7, 8, 9, 14, 15))
            .set("byteStride", 20);
    primitive.attribute("POSITION", accessor("VEC3", Component.FLOAT, 3, view));
    primitive.attribute(
        "TEXCOORD_0", accessor("VEC2", Component.FLOAT, 3, view).set("byteOffset", 12));
    Entry both = gltf.data().view(new byte[] {0, 1, 2, 0, 9, 9, 9, 9, 9, 9, 9, 9});
    primitive.attribute("COLOR_0", accessor("VEC4", Component.NORMALIZED_UNSIGNED_BYTE, 3, both));
    primitive.set("indices", accessor("SCALAR", Component.UNSIGNED_BYTE, 3, both));
    Geometry geometry = geometry();
    assertThat(geometry.texCoords().get(0).toFloats()).containsExactly(10, 11, 12, 13, 14, 15);
    assertThat(geometry.texCoords().get(0).bytes()).isSameAs(geometry.positions().bytes());
    assertThat(geometry.indices().bytes()).isNotSameAs(geometry.colors().bytes());
  }

  @Test
  void repacksWhatWebGlCannotTake() {
    byte[] odd = new byte[1 + 2 * 300 + 12];
    System.arraycopy(floats(5), 0, odd, 601, 4);
    primitive.attribute(
        "POSITION",
        accessor("VEC3", Component.FLOAT, 3, gltf.data().view(odd).set("byteStride", 300))
            .set("byteOffset", 1));
    Elements positions = geometry().positions();
    assertThat(List.of(positions.offset(), positions.stride())).containsExactly(0, 12);
    assertThat(positions.toFloats()).containsExactly(0, 0, 0, 0, 0, 0, 5, 0, 0);
  }

  @Test
  void leavesOutThePaddingOfMatrixColumns() {
    Entry view = gltf.data().view(new byte[] {1, 2, 99, 99, 3, 4, 99, 99});
    gltf.clip("Fade")
        .pointer(
            "/materials/0/pbrMetallicRoughness/baseColorFactor",
            new double[] {0},
            accessor("MAT2", Component.UNSIGNED_BYTE, 1, view));
    assertThat(load().clips().get(0).channels().get(0).values()).containsExactly(1, 2, 3, 4);
  }

  @Test
  void measuresQuantizedBoundsWhateverTheFileClaims() {
    gltf.require("KHR_mesh_quantization");
    Entry view =
        gltf.data()
            .view(new byte[] {-128, 0, 0, 0, 127, 0, 0, 0, 0, 127, 0, 0})
            .set("byteStride", 4);
    primitive.attribute(
        "POSITION",
        accessor("VEC3", Component.NORMALIZED_BYTE, 3, view)
            .set("min", 5, 5, 5)
            .set("max", 6, 6, 6));
    assertThat(geometry().bounds())
        .isEqualTo(new Bounds(new Vector3d(-1, 0, 0), new Vector3d(1, 1, 0)));
  }

  @Test
  void appliesSparseValuesOverDataOrZeros() {
    primitive.attribute(
        "POSITION",
        gltf.data()
            .sparse(
                gltf.data().accessor("VEC3", Component.FLOAT, TRIANGLE), new int[] {1}, 7, 8, 9));
    primitive.attribute(
        "COLOR_0",
        gltf.data()
            .sparse(gltf.data().emptyAccessor("VEC3", Component.FLOAT, 3), new int[] {2}, 0, 1, 0));
    assertThat(geometry().positions().toFloats()).containsExactly(0, 0, 0, 7, 8, 9, 0, 2, 0);
    assertThat(geometry().colors().toFloats()).containsExactly(0, 0, 0, 0, 0, 0, 0, 1, 0);
    primitive.attribute(
        "COLOR_0",
        gltf.data()
            .sparse(gltf.data().emptyAccessor("VEC3", Component.FLOAT, 3), new int[] {3}, 0, 1, 0));
    assertRefused(ProblemCode.INVALID_MODEL, "sparse.indices", "element 3");
  }

  @Test
  void theSameAccessorsAreTheSameGeometry() {
    MeshBuilder other = gltf.mesh();
    other.primitive().set("attributes/POSITION", 0);
    other.primitive().set("attributes/POSITION", 0).mode(PrimitiveBuilder.Mode.POINTS);
    gltf.node("Other").mesh(other);
    Asset asset = load();
    List<Primitive> primitives = asset.meshes().get(1).primitives();
    assertThat(primitives.get(0).geometry())
        .isSameAs(asset.meshes().get(0).primitives().get(0).geometry())
        .isNotSameAs(primitives.get(1).geometry());
    assertThat(primitives.get(0).material()).isEqualTo(1);
    assertThat(asset.materials()).hasSize(2);
  }

  @Test
  void widensIndicesThatWouldRestartThePrimitive() {
    primitive.positions(new double[256 * 3]).indices(Component.UNSIGNED_BYTE, 0, 1, 255);
    assertThat(geometry().indices().type()).isEqualTo(ComponentType.UNSIGNED_INT);
    assertThat(geometry().indices().toInts()).containsExactly(0, 1, 255);
  }

  @Test
  void refusesAnIndexOutOfRange() {
    primitive.indices(0, 1, 3);
    assertRefused(ProblemCode.INVALID_MODEL, "meshes[0].primitives[0].indices refers to vertex 3");
    primitive.set(
        "indices",
        accessor(
            "SCALAR",
            Component.UNSIGNED_INT,
            3,
            gltf.data().view(Bytes.ofInts(new int[] {0, -2, 1}).toArray())));
    assertRefused(ProblemCode.INVALID_MODEL, "vertex 4294967294");
  }

  @Test
  void refusesAccessorsThatDoNotFit() {
    primitive.attribute("NORMAL", "VEC3", 0, 0, 1);
    assertRefused(ProblemCode.INVALID_MODEL, "attributes.NORMAL", "3 vertices");
    primitive.attribute("NORMAL", "VEC2", 0, 0);
    assertRefused(ProblemCode.INVALID_MODEL, "attributes.NORMAL", "needs 3");
    gltf.edit(root -> root.withObject("/accessors/0").put("count", 2_000_000_000));
    assertRefused(ProblemCode.INVALID_MODEL, "accessors[0] ends at byte 24000000000");
    gltf.edit(root -> root.withObject("/accessors/0").remove("bufferView"));
    assertRefused(ProblemCode.MODEL_TOO_LARGE, "accessors[0]", "limit");
  }

  @Test
  void leavesOutTrianglesWithAVertexThatIsNowhere() {
    primitive.positions(0, 0, 0, 1, 0, 0, 0, 2, 0, Double.NaN, 50, 0).indices(1, 2, 3, 0, 1, 2);
    Geometry geometry = geometry();
    assertThat(geometry.indices().toInts()).containsExactly(0, 1, 2);
    assertThat(geometry.drawn().select(geometry.positions()).toFloats())
        .containsExactly(0, 0, 0, 1, 0, 0, 0, 2, 0);
    assertThat(geometry.bounds().max()).isEqualTo(new Vector3d(1, 2, 0));
    assertWarned(ProblemCode.MODEL_REPAIRED, "POSITION", "not finite");
  }

  @ParameterizedTest
  @CsvSource({
    "POINTS, 0 1 2 4",
    "LINE_STRIP, 0 1 1 2",
    "LINE_LOOP, 0 1 1 2 4 0",
    "TRIANGLE_STRIP, 0 1 2",
    "TRIANGLE_FAN, 0 1 2"
  })
  void noModeJoinsUpAcrossAVertexThatIsNowhere(PrimitiveBuilder.Mode mode, String kept) {
    primitive
        .mode(mode)
        .positions(0, 0, 0, 1, 0, 0, 0, 2, 0, Double.POSITIVE_INFINITY, 0, 0, 0, 0, 9);
    Geometry geometry = geometry();
    assertThat(geometry.indices().toInts())
        .isEqualTo(Arrays.stream(kept.split(" ")).mapToInt(Integer::parseInt).toArray());
    assertThat(geometry.bounds().max().z()).isEqualTo(kept.contains("4") ? 9 : 0);
  }

  @Test
  void primitivesThatShareVerticesAreEachMeasuredByTheirOwn() {
    Entry shared =
        gltf.data()
            .accessor(
                "VEC3",
                Component.FLOAT,
                0,
                0,
                1,
                0,
                0,
                -5,
                1,
                0,
                1,
                2,
                0,
                -5,
                0,
                1,
                1,
                0,
                2,
                -5,
                Double.NaN,
                99,
                99);
    primitive.attribute("POSITION", shared).indices(4, 0, 2);
    mesh.primitive().attribute("POSITION", shared).indices(1, 3, 5);
    assertThat(load().meshes().get(0).primitives())
        .extracting(part -> part.geometry().bounds())
        .containsExactly(
            new Bounds(new Vector3d(0, 0, 1), new Vector3d(1, 1, 1)),
            new Bounds(new Vector3d(0, 0, -5), new Vector3d(2, 2, -5)));
    assertThat(importer.warnings).isEmpty();
  }

  @Test
  void theVerticesOfALongListOfIndicesAreFoundInPieces() {
    double[] line = new double[3 * 70_000];
    Arrays.setAll(line, i -> i % 3 == 0 ? i : 0);
    primitive
        .positions(line)
        .mode(PrimitiveBuilder.Mode.POINTS)
        .indices(Component.UNSIGNED_INT, IntStream.range(0, 60_000).map(i -> 65_000 - i).toArray());
    assertThat(geometry().bounds())
        .isEqualTo(new Bounds(new Vector3d(3 * 5001, 0, 0), new Vector3d(3 * 65_000, 0, 0)));
  }

  @Test
  void anUnfinishedTriangleIsNotMeasured() {
    primitive.positions(0, 0, 0, 1, 0, 0, 0, 2, 0, 9, 9, 9);
    assertThat(geometry().bounds().max()).isEqualTo(new Vector3d(1, 2, 0));
    primitive.indices(0, 1, 2, 3);
    assertThat(geometry().bounds().max()).isEqualTo(new Vector3d(1, 2, 0));
    assertWarned(ProblemCode.MODEL_REPAIRED, "indices ends part of the way through a triangle");
  }

  @Test
  void aTargetDisplacesEachOfTheEightSetsOfCoordinates() {
    Map<String, double[]> target = new HashMap<>();
    for (int set = 0; set < 8; set++) {
      primitive.attribute("TEXCOORD_" + set, "VEC2", new double[6]);
      target.put("TEXCOORD_" + set, new double[] {set, 0, 0, 0, 0, 0});
    }
    primitive.target(target);
    assertThat(geometry().morphTargets().get(0).texCoords())
        .hasSize(8)
        .allSatisfy((set, moves) -> assertThat(moves.toFloats()[0]).isEqualTo(set.floatValue()));
  }

  @Test
  void dropsTangentsWithoutNormalsAndKeepsTheNumbersOfUvSets() {
    primitive
        .attribute("TANGENT", "VEC4", new double[12])
        .attribute("TEXCOORD_1", "VEC2", 1, 2, 3, 4, 5, 6);
    assertThat(geometry().tangents()).isNull();
    assertThat(geometry().texCoords().get(1).toFloats()).containsExactly(1, 2, 3, 4, 5, 6);
  }

  @Test
  void everyPrimitiveOfAMeshHasAllItsMorphTargets() {
    primitive.target(UP).target(TRIANGLE);
    mesh.weights(0.25, 0.5)
        .set("extras/targetNames", List.of("Smile"))
        .primitive()
        .positions(TRIANGLE);
    gltf.node("Own weights").mesh(mesh).set("weights", 1, 0);
    Asset asset = load();
    assertThat(asset.meshes().get(0).primitives())
        .allSatisfy(part -> assertThat(part.geometry().morphTargets()).hasSize(2));
    assertThat(asset.meshes().get(0).morphTargetNames()).containsExactly("Smile", "");
    assertThat(asset.nodes().get(0).morphWeights()).containsExactly(0.25f, 0.5f);
    assertThat(asset.nodes().get(1).morphWeights()).containsExactly(1, 0);
  }

  @Test
  void onlyAJointWithWeightMustBeInTheSkin() {
    double[] joints = {0, 9, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0};
    double[] first = {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0};
    node.skin(gltf.skin(gltf.node("Bone").at(0, 3, 0)));
    primitive.influences(0, joints, first).influences(1, joints, first);
    assertThat(geometry().influences()).hasSize(2);
    assertThat(load().skins().get(0).inverseBindMatrices().get(0).m31()).isEqualTo(-3);
    primitive.influences(1, joints, new double[] {0, 1, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0});
    assertRefused(ProblemCode.INVALID_MODEL, "joint 9", "skins[0]");
  }
}
