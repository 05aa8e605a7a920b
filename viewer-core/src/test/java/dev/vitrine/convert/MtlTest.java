package dev.vitrine.convert;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.asset.Surface;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.asset.TextureUse;
import dev.vitrine.vfs.Packer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MtlTest extends ConverterTest {
  static final String OBJ =
      "mtllib my paints.mtl\n" + ObjTest.SQUARE + "vt 0 0\nusemtl Paint #2\nf 1/1 2/1 3/1\n";
  private static final int BLACK = 0xff000000;
  private static final int WHITE = 0xffffffff;
  private static final int RED = 0xffff0000;

  private Surface paint(String statements) {
    return paint("", statements);
  }

  private Surface paint(String head, String statements) {
    beside.put("my paints.mtl", bytes(head + "newmtl Paint #2\n" + statements));
    drop("a.obj", OBJ);
    return surface(0);
  }

  @Test
  void phongBecomesARoughDielectric() {
    Surface paint = paint("Kd 1 0.5 0\nKs 1 1 1\nNs 30\nd 0.25\nNi 1\n");
    assertNear(paint.value(SurfaceValue.BASE_COLOR), 1, 0.214, 0, 0.25);
    assertNear(paint.value(SurfaceValue.ROUGHNESS), 0.5);
    assertNear(paint.value(SurfaceValue.METALLIC), 0);
    assertNear(paint.value(SurfaceValue.IOR), 1.5);
    assertThat(paint.coverage()).isEqualTo(Surface.Coverage.BLEND);
    assertThat(paint("Tr 1\n").coverage())
        .as("as MeshLab writes a solid")
        .isEqualTo(Surface.Coverage.OPAQUE);
    assertThat(warnings).isEmpty();
  }

  @Test
  void blendersNumbersComeBackAsTheyWere() {
    Surface paint =
        paint("# Blender 4.2 MTL File\n", "Kd 1 0.5 0\nNs 250\nKa 0.75 0.75 0.75\nillum 3\n");
    assertNear(paint.value(SurfaceValue.BASE_COLOR), 1, 0.5, 0, 1);
    assertNear(paint.value(SurfaceValue.ROUGHNESS), 0.5);
    assertNear(paint.value(SurfaceValue.METALLIC), 0.75);
  }

  @Test
  void hasThePbrFields() {
    Surface paint = paint("Ns 900\nPr 0.3\nPm 0.7\nPs 1\nPc 0.5\nPcr 0.2\nKe 4 0 0\n");
    Map.of(
            SurfaceValue.ROUGHNESS,
            0.3,
            SurfaceValue.METALLIC,
            0.7,
            SurfaceValue.CLEARCOAT,
            0.5,
            SurfaceValue.CLEARCOAT_ROUGHNESS,
            0.2,
            SurfaceValue.EMISSIVE_STRENGTH,
            4.0)
        .forEach((value, expected) -> assertNear(paint.value(value), expected));
    assertNear(paint.value(SurfaceValue.SHEEN_COLOR), 1, 1, 1);
  }

  @Test
  void aMapHasItsOptionsAndTakesTheColoursPlace() {
    beside.put("maps/100% red.png", Pngs.of(1, RED));
    Surface paint =
        paint("Kd 0 0 0\nmap_Kd -blendu on -s 2 3 1 -o 0.125 0.25 -clamp on maps\\100% red.png\n");
    assertNear(paint.value(SurfaceValue.BASE_COLOR), 1, 1, 1, 1);
    assertThat(texel(SurfaceMap.BASE_COLOR, 0, 0)).isEqualTo(RED);
    // From the bottom, v goes to 3v + 0.25. From the top that is 3v - 2.25.
    assertThat(paint.maps().get(SurfaceMap.BASE_COLOR).transform())
        .isEqualTo(new TextureUse.UvTransform(0.125f, -2.25f, 0, 2, 3));
    assertThat(warnings).isEmpty();
  }

  @Test
  void opacityGoesIntoTheColourMap() {
    beside.put("red.png", Pngs.of(1, RED));
    beside.put("mask.png", Pngs.of(2, BLACK, WHITE));
    beside.put("veil.png", Pngs.of(1, 0x80ff0000));
    assertThat(paint("map_Kd red.png\nmap_d mask.png\n").coverage())
        .isEqualTo(Surface.Coverage.MASK);
    assertThat(texel(SurfaceMap.BASE_COLOR, 0, 0) >>> 24).isZero();
    assertThat(texel(SurfaceMap.BASE_COLOR, 1, 0)).isEqualTo(RED);
    assertThat(paint("Kd 0 0 1\nmap_d veil.png\n").coverage()).isEqualTo(Surface.Coverage.BLEND);
    assertThat(texel(SurfaceMap.BASE_COLOR, 0, 0)).isEqualTo(0x800000ff);
    assertThat(paint("map_Kd red.png\nmap_d red.png\n").coverage())
        .isEqualTo(Surface.Coverage.OPAQUE);
  }

  @Test
  void roughnessAndMetalnessArePackedIntoOneMap() {
    beside.put("rough.png", Pngs.of(2, 0xff404040, WHITE));
    beside.put("metal.png", Pngs.of(1, 0xff0000c0));
    Surface paint = paint("map_Pr rough.png\nmap_Pm -imfchan b metal.png\n");
    assertThat(texel(SurfaceMap.METALLIC_ROUGHNESS, 0, 0) & 0xffff).isEqualTo(0x40c0);
    assertNear(paint.value(SurfaceValue.METALLIC), 1);
    paint("map_Ns rough.png\n");
    assertThat(texel(SurfaceMap.METALLIC_ROUGHNESS, 0, 0) & 0xffff).as("gloss").isEqualTo(0xbf00);
  }

  @Test
  void aBumpMapIsOfHeightsOrOfNormals() {
    int[] risingRightAndDown = new int[16 * 16];
    Arrays.setAll(risingRightAndDown, i -> BLACK | 0x080808 * (i % 16 + i / 16));
    beside.put("heights.png", Pngs.of(16, risingRightAndDown));
    beside.put("normals.png", Pngs.of(1, 0xff8090ff));
    paint("bump -mm 0 100 heights.png\n");
    int normal = texel(SurfaceMap.NORMAL, 8, 8);
    assertThat((normal >> 16) & 0xff).as("leaning left").isLessThan(110);
    assertThat((normal >> 8) & 0xff).as("leaning up").isGreaterThan(145);
    assertNear(paint("map_Bump -bm 0.5 normals.png\n").value(SurfaceValue.NORMAL_SCALE), 0.5);
    assertThat(texel(SurfaceMap.NORMAL, 0, 0)).isEqualTo(0xff8090ff);
  }

  @Test
  void whatIsMissingIsNamedAndTheModelIsShown() {
    drop("a.obj", OBJ);
    assertThat(warnings)
        .singleElement()
        .asString()
        .startsWith("missing-file")
        .contains("my paints.mtl");
    paint("map_Pr gone.png\n");
    assertThat(warnings)
        .singleElement()
        .asString()
        .startsWith("image-missing")
        .contains("gone.png");
    paint("Kd red\n");
    assertThat(warnings).singleElement().asString().contains("my paints.mtl", "line 2");
  }

  @Test
  void aRenamedPairStaysTogether() {
    beside.put("a.mtl", bytes("newmtl paint_#2\nKd 1 0 0\n"));
    drop("a.obj", OBJ);
    assertNear(surface(0).value(SurfaceValue.BASE_COLOR), 1, 0, 0, 1);
    assertThat(warnings).singleElement().asString().startsWith("path-guessed");
  }

  @Test
  void aLinkOrAZipFindsMapsBesideTheirMtlFile() {
    Map<String, byte[]> files =
        Map.of(
            "m/a.obj", bytes(OBJ.replace("my paints.mtl", "other.mtl paints/b.MTL")),
            "m/other.mtl", bytes("newmtl Other\n"),
            "m/paints/b.MTL", bytes("newmtl Paint #2\nmap_Kd red.png\n"),
            "m/paints/red.png", Pngs.of(1, RED));
    files.forEach(network::serve);
    network.serve("all.zip", Packer.zip(files));
    for (String url : List.of("m/a.obj", "all.zip")) {
      link(url);
      assertThat(texel(SurfaceMap.BASE_COLOR, 0, 0)).isEqualTo(RED);
      assertThat(warnings).isEmpty();
    }
  }
}
