package dev.vitrine.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.asset.Surface;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.problem.ProblemCode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlyTest extends ConverterTest {
  static final String XYZ = "property float x\nproperty float y\nproperty float z\n";
  static final String FACES = "element face 1\nproperty list uchar int vertex_indices\n";
  static final String CORNERS = "0 0 0\n1.5 0 0\n0 2 0\n";
  static final String TEXT = head("ascii", 3, XYZ + FACES) + CORNERS + "3 0 1 2\n";

  static String head(String format, int vertices, String more) {
    return "ply\nformat "
        + format
        + " 1.0\nelement vertex "
        + vertices
        + "\n"
        + more
        + "end_header\n";
  }

  /**
   * A triangle in every type of number, after which come an element and a list that mean nothing.
   */
  static byte[] binary(boolean big) {
    String properties =
        "property double x\nproperty short y\nproperty char z\nproperty ushort red\nproperty uint16 green\nproperty uint blue\n"
            + "element camera 1\nproperty list int8 float32 lens\n"
            + FACES;
    ByteBuffer file =
        ByteBuffer.allocate(1000).order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    file.put(bytes(head(big ? "binary_big_endian" : "binary_little_endian", 3, properties)));
    for (int i = 0; i < 3; i++) {
      file.putDouble(i * 0.5)
          .putShort((short) (-300 * i * i))
          .put((byte) -i)
          .putShort((short) 65535)
          .putShort((short) 0)
          .putInt(0);
    }
    file.put((byte) 2).putFloat(1).putFloat(2).put((byte) 3).putInt(0).putInt(1).putInt(2);
    return Arrays.copyOf(file.array(), file.position());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void readsAnyTypesInEitherByteOrder(boolean big) {
    drop("scan", binary(big));
    assertCorner(2, 1, -1200, -2);
    assertNear(Arrays.copyOf(geometry().colors().toFloats(), 4), 1, 0, 0, 1);
    assertThat(warnings).isEmpty();
  }

  @Test
  void withoutFacesItIsACloudInItsOwnColours() {
    drop(
        "a.ply",
        head("ascii", 2, XYZ + "property uchar red\nproperty uchar green\nproperty uchar blue\n")
            + "0 0 0 255 0 0\n1 1 1 0 0 128\n");
    assertThat(geometry().triangleCount()).isZero();
    assertNear(geometry().colors().toFloats(), 1, 0, 0, 1, 0, 0, 0.216, 1);
    assertThat(surface(0).features()).contains(Surface.Feature.UNLIT);
  }

  @Test
  void facesMayHaveCoordinatesInATextureThatACommentNames() {
    beside.put("skin.png", Pngs.of(1, 0xff00ff00));
    drop(
        "a.ply",
        head(
                "ascii",
                3,
                "comment TextureFile skin.png\n"
                    + XYZ
                    + FACES
                    + "property list uchar float texcoord\n")
            + CORNERS
            + "3 0 1 2 6 0 0 1 0 0 0.25\n");
    assertNear(geometry().texCoords().get(0).toFloats(), 0, 1, 1, 1, 0, 0.75);
    assertThat(texel(SurfaceMap.BASE_COLOR, 0, 0)).isEqualTo(0xff00ff00);
  }

  @Test
  void aColumnThatIsNotDeclaredIsLeftOut() {
    drop("a.ply", TEXT.replace("3 0 1 2", "3 0 1 2 255 0 0"));
    assertThat(area()).isCloseTo(1.5, within(1e-6));
    assertThat(warnings).singleElement().asString().contains("line 13", "\"face\"");
  }

  @Test
  void hasStripsAndEdges() {
    String more =
        "element tristrips 1\nproperty list int int vertex_indices\nelement edge 1\nproperty int vertex1\nproperty int vertex2\n";
    drop("a.ply", head("ascii", 4, XYZ + more) + CORNERS + "1.5 2 0\n5 0 1 2 3 -1\n0 3\n");
    assertThat(area()).isCloseTo(3, within(1e-6));
    assertThat(primitives())
        .extracting(primitive -> primitive.geometry().vertexCount())
        .containsExactly(4, 2);
  }

  @Test
  void damageIsRefusedWithItsPlace() {
    assertRefused(
        "a.ply",
        bytes(head("binary_big_endian", 2_000_000_000, XYZ)),
        ProblemCode.CUT_SHORT,
        "offset",
        "promises 2000000000");
    assertRefused(
        "a.ply",
        bytes(head("ascii", 2_000_000_000, XYZ) + CORNERS),
        ProblemCode.CUT_SHORT,
        "line 10",
        "it holds 3");
    assertRefused(
        "a.ply",
        bytes(TEXT.replace("3 0 1 2", "3 0 1 3")),
        ProblemCode.INVALID_MODEL,
        "line 13",
        "vertex 3");
    assertRefused(
        "a.ply",
        bytes(TEXT.replace("float y", "real y")),
        ProblemCode.INVALID_MODEL,
        "line 5",
        "\"real\"");
  }
}
