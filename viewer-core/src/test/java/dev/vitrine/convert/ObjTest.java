package dev.vitrine.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.asset.Asset;
import dev.vitrine.problem.ProblemCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObjTest extends ConverterTest {
  static final String SQUARE = "v 0 0 0\nv 1.5 0 0\nv 1.5 1 0\nv 0 1 0\n";

  @Test
  void objectsHoldTheirGroups() {
    Asset asset =
        drop(
            "a.obj",
            SQUARE
                + "o Chair\ng Leg\nf 1 2 3\ng Seat\nf 1 3 4\ng Leg\nf -1 -2 -3\ng Unused\no Lamp\nf 1 2 4\n");
    assertThat(nodeNames()).containsExactly("a.obj", "Chair", "Leg", "Seat", "Lamp");
    assertThat(asset.nodes().get(1).children()).containsExactly(2, 3);
    assertThat(primitives().get(0).geometry().triangleCount()).isEqualTo(2);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aConcavePolygonKeepsItsNotch() {
    drop("a.obj", "v 0 0 0\nv 1 1.5 0\nv 2 0 0\nv 1 2 0\nf 1 2 \\\n 3 4\n");
    assertThat(area()).isCloseTo(0.5, within(1e-6));
  }

  @Test
  void aCombOfManyTeethKeepsItsArea() {
    StringBuilder obj = new StringBuilder("v 1000 0 -1\nv 0 0 -1\n");
    StringBuilder face = new StringBuilder("f 1 2");
    for (int i = 0; i <= 1000; i++) {
      obj.append("v ").append(i).append(" 0 ").append(i % 2).append('\n');
      face.append(' ').append(i + 3);
    }
    drop("a.obj", obj + face.toString());
    assertThat(area()).isCloseTo(1500, within(1e-6));
  }

  @Test
  void hasLinesAndPoints() {
    drop("a.obj", SQUARE + "l 1 2 3 4\np 1 3\n");
    assertThat(primitives())
        .extracting(primitive -> primitive.geometry().drawCount())
        .containsExactly(6, 2);
    assertThat(corners()).isEmpty();
    drop("cloud.obj", SQUARE);
    assertThat(geometry().drawCount()).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "v 0 0 0 1 0.502 0\nv 1 0 0 0 0 0\n",
        "v 0 0 0 255 128 0\nv 1 0 0 0 0 0\n",
        "v 0 0 0\nv 1 0 0\n#MRGB ffff8000ff000000\n"
      })
  void vertexColoursAreSrgb(String obj) {
    drop("a.obj", obj);
    assertNear(geometry().colors().toFloats(), 1, 0.216, 0, 1, 0, 0, 0, 1);
  }

  @ParameterizedTest
  @CsvSource({"s 1, s 1, 4", "s 1, s 2, 6", "s off, s off, 6", "'', '', 6"})
  void smoothingGroupsDecideARightAngle(String first, String second, int vertices) {
    drop(
        "a.obj",
        "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\n" + first + "\nf 1 2 3\n" + second + "\nf 1 3 4\n");
    assertThat(geometry().vertexCount()).isEqualTo(vertices);
  }

  @Test
  void cornersPickTheirNormalsAndCoordinates() {
    drop("a.obj", SQUARE + "vt 0.25 0.125\nvt 1\nvn 0 3 4\nf 1/1/1 2/2/1 3/-2/-1\n");
    assertNear(geometry().texCoords().get(0).toFloats(), 0.25, 0.875, 1, 1, 0.25, 0.875);
    assertNear(geometry().normals().toFloats(), 0, 0.6, 0.8, 0, 0.6, 0.8, 0, 0.6, 0.8);
  }

  @Test
  void aCommentMayGiveTheUnitAndFillTheHead() {
    drop(
        "download",
        "# This file uses centimeters as units\n"
            + "# Licence\n\n".repeat(200)
            + SQUARE
            + "f 1 2 3\n");
    assertCorner(1, 0.015, 0, 0);
  }

  @Test
  void mapCoordinatesKeepTheirDetail() {
    drop("a.obj", "v 4500000.001 0 0\nv 4500000.002 0 0\nv 4500000.001 1 0\nf 1 2 3\n");
    assertThat(corners().get(1).x).isCloseTo(4_500_000.002, within(1e-4));
  }

  @Test
  void whatIsLeftOutIsSaidOnce() {
    drop("a.obj", SQUARE + "f 1//7 2//7 3//7\ncurv 0 1 1 2\ncurv 0 1 2 3\n");
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("2 in all", "line 6, \"curv\"");
    assertThat(warnings.get(1)).contains("normals", "line 5");
  }

  @Test
  void damageIsRefusedWithItsLine() {
    assertRefused(
        "a.obj",
        bytes(SQUARE + "f 1 2 9\nv 1 1 1\n"),
        ProblemCode.INVALID_MODEL,
        "line 5",
        "vertex 9",
        "there are 5");
    assertRefused(
        "a.obj",
        bytes(SQUARE + "f 0 1 2\n"),
        ProblemCode.INVALID_MODEL,
        "line 5",
        "counted from 1");
    assertRefused(
        "a.obj", bytes(SQUARE + "v 1 one 1\n"), ProblemCode.INVALID_MODEL, "line 5", "\"one\"");
    assertRefused("a.obj", bytes(SQUARE + "f 1 2"), ProblemCode.CUT_SHORT, "line 5");
    assertRefused("a.obj", bytes("# Blender 4.2\n"), ProblemCode.NOTHING_TO_DRAW, "a.obj");
  }

  @Test
  void otherTextIsNotTakenForOne() {
    assertRefused(
        "README.md",
        bytes("# Chair\n\n" + "A fine chair.\n".repeat(100)),
        ProblemCode.NO_MODEL,
        "README.md");
    assertRefused("a.mtl", bytes("# Blender\nnewmtl Red\n"), ProblemCode.NO_MODEL, "a.mtl");
  }
}
