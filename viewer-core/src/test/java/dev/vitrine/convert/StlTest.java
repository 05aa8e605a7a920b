package dev.vitrine.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.asset.Basis;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.problem.ProblemCode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StlTest extends ConverterTest {
  static final String FACET =
      "facet normal 0 0 1\n outer loop\n  vertex 0 0 0\n  vertex 1500.5 0 0\n  vertex 0 2.25e3 0\n endloop\nendfacet\n";
  static final String TEXT = "solid Lid\n" + FACET + "endsolid Lid\n";
  static final float[] TRIANGLE = {0, 0, 0, 1000, 0, 0, 0, 2000, 0};

  static byte[] binary(String header, int attribute, float... corners) {
    ByteBuffer file =
        ByteBuffer.allocate(84 + 50 * corners.length / 9).order(ByteOrder.LITTLE_ENDIAN);
    file.put(header.getBytes(StandardCharsets.ISO_8859_1)).position(80).putInt(corners.length / 9);
    for (int i = 0; i < corners.length; i++) {
      file.position(file.position() + (i % 9 == 0 ? 12 : 0)).putFloat(corners[i]);
      if (i % 9 == 8) {
        file.putShort((short) attribute);
      }
    }
    return file.array();
  }

  @Test
  void meansMillimetresWithZUp() {
    drop("no name to go by", binary("solid, and binary all the same", 0, TRIANGLE));
    assertThat(opened.basis()).isEqualTo(new Basis(Basis.Unit.MILLIMETRE, Basis.Up.Z));
    assertCorner(1, 1, 0, 0);
    assertCorner(2, 0, 0, -2);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aLongStripIsReadWholeAndWelded() {
    int facets = 3001;
    float[] corners = new float[9 * facets];
    for (int corner = 0; corner < 3 * facets; corner++) {
      int vertex = corner / 3 + (corner / 3 % 2 == 0 ? corner % 3 : 2 - corner % 3);
      corners[3 * corner] = 1000 * vertex;
      corners[3 * corner + 1] = 1000 * (vertex % 2);
    }
    drop("a.stl", binary("", 0, corners));
    assertThat(area()).isCloseTo(facets, within(0.01));
    assertThat(geometry().vertexCount()).isEqualTo(facets + 2);
  }

  @Test
  void eachSolidIsANode() {
    drop("box.stl", TEXT + TEXT.replace("Lid", "Base plate"));
    assertThat(nodeNames()).containsExactly("box.stl", "Lid", "Base plate");
  }

  @ParameterizedTest
  @CsvSource({"'', 0x801f, 0, 1", "'COLOR=\1\1\1\1', 0x001f, 1, 0"})
  void readsBothConventionsForColour(String header, int attribute, double red, double blue) {
    drop("a.stl", binary(header, attribute, TRIANGLE));
    assertNear(Arrays.copyOf(geometry().colors().toFloats(), 3), red, 0, blue);
  }

  @Test
  void aHeadersColourIsTheMaterials() {
    drop("a.stl", binary("COLOR=\0\377\0\377", 0x8000, TRIANGLE));
    assertThat(geometry().colors()).isNull();
    assertNear(surface(0).value(SurfaceValue.BASE_COLOR), 0, 1, 0, 1);
  }

  @ParameterizedTest
  @CsvSource({"30, 4", "40, 6"})
  void aFoldIsSmoothBelowTheCreaseAngle(double degrees, int vertices) {
    float x = (float) -Math.cos(Math.toRadians(degrees));
    float z = (float) Math.sin(Math.toRadians(degrees));
    drop("a.stl", binary("", 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, x, 0, z));
    assertThat(geometry().vertexCount()).isEqualTo(vertices);
    double tilt = Math.toRadians(vertices == 4 ? degrees / 2 : 0);
    assertNear(
        Arrays.copyOf(geometry().normals().toFloats(), 3), Math.sin(tilt), 0, Math.cos(tilt));
  }

  @Test
  void aCountIsHeldToTheLength() {
    byte[] file = binary("", 0, TRIANGLE);
    file[83] = (byte) 0xff;
    assertRefused(
        "a.stl",
        file,
        ProblemCode.CUT_SHORT,
        "offset 134",
        "promises 4278190081 triangles, and it holds 1");
    file[80] = 0;
    file[83] = 0;
    drop("streamed.stl", file);
    assertThat(corners()).hasSize(3);
  }

  @Test
  void aBufferOfGltfIsNotTakenForOne() {
    assertRefused("a.bin", new byte[500], ProblemCode.NO_MODEL, "a.bin");
  }

  @Test
  void damagedTextIsRefusedWithItsLine() {
    assertRefused(
        "a.stl",
        bytes(TEXT.replace("1500.5", "15x0")),
        ProblemCode.INVALID_MODEL,
        "line 5",
        "\"15x0\"");
    assertRefused(
        "a.stl",
        bytes(TEXT.substring(0, TEXT.indexOf("endloop"))),
        ProblemCode.CUT_SHORT,
        "line 7");
  }

  @Test
  void aFacetThatIsNotFiniteIsLeftOut() {
    drop("a.stl", "solid\n" + FACET + FACET.replace("1500.5", "-1.#IND00") + "endsolid");
    assertThat(corners()).hasSize(3);
    assertThat(warnings).singleElement().asString().contains("not finite");
  }
}
