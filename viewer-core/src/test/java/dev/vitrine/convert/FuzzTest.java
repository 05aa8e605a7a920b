package dev.vitrine.convert;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.samples.SogFiles;
import dev.vitrine.samples.Splat;
import dev.vitrine.samples.SplatFiles;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** A damaged file opens or is refused in words, and never meets a fault of Vitrine's own. */
class FuzzTest extends ConverterTest {
  private static final long SEED = Long.getLong("fuzz.seed", 1);
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1000);
  private static final List<String> ODDITIES =
      List.of(
          "-1",
          "0",
          "7",
          "2147483647",
          "-2147483648",
          "1e38",
          "1e999",
          "nan",
          "1e-40",
          "\n",
          "\r",
          "\\\n",
          "/",
          "#",
          "<",
          ">",
          "'",
          "&#0;",
          "\0",
          "\377",
          "");

  private static final String MTL =
      "# Blender\nnewmtl Paint #2\nKd 1 0.5 0\nKe 2 0 1\nNs 9\nNi 1.4\nd 0.5\nPs 1\naniso 1\nmap_Kd -s 1 2 -o 1 1 a.png\nmap_d -mm 0 1 a.png\nbump -bm 2 a.png\nmap_Pr a.png\n";

  private static final String PAINTS =
      "<basematerials id='2'><base displaycolor='#FF0000'/></basematerials><m:texture2d id='3' path='/a.png'/>"
          + "<m:texture2dgroup id='4' texid='3'><m:tex2coord u='0' v='1'/></m:texture2dgroup>"
          + "<m:compositematerials id='5' matid='2' matindices='0 0'><m:composite values='1 2'/></m:compositematerials>"
          + "<m:multiproperties id='6' pids='5 4' blendmethods='multiply'><m:multi pindices='0 0'/></m:multiproperties>";

  private final Random random = new Random(SEED);

  FuzzTest() {
    beside.put("a.png", Pngs.of(1, 0x80808080));
    beside.put("my paints.mtl", bytes(MTL));
  }

  @Test
  void stl() {
    fuzz(bytes(StlTest.TEXT + StlTest.TEXT), file -> drop("a.stl", file));
    fuzz(StlTest.binary("COLOR=abcd", 31, StlTest.TRIANGLE), file -> drop("a.stl", file));
  }

  @Test
  void obj() {
    fuzz(
        bytes(
            MtlTest.OBJ
                + "vn 0 0 1\nv 1 0.5 0 1 1 1\no A\ng B\ns 1\nf 1//1 2//1 5//1 3//1 -2//1\nl 1 2\np 4\n"),
        file -> drop("a.obj", file));
  }

  @Test
  void mtl() {
    fuzz(
        bytes(MTL),
        file -> {
          beside.put("my paints.mtl", file);
          drop("a.obj", MtlTest.OBJ);
        });
  }

  @Test
  void ply() {
    fuzz(bytes(PlyTest.TEXT), file -> drop("a.ply", file));
    fuzz(PlyTest.binary(true), file -> drop("a.ply", file));
  }

  @Test
  void threeMf() {
    String assembly =
        "<object id='7'><components><component objectid='1' transform='2 0 0 0 1 0 0 0 1 0 0 9'/></components></object>";
    String model =
        ThreeMfTest.model(
            "unit='inch'",
            PAINTS + ThreeMfTest.object("pid='2'", "pid='6' p1='0'") + assembly,
            "<item objectid='7'/>");
    fuzz(bytes(model), file -> drop("3D/3dmodel.model", file));
  }

  @Test
  void splats() {
    List<Splat> splats = SplatFormatsTest.capture(3, 1);
    fuzz(SplatFiles.ply(splats), file -> drop("a.ply", file));
    fuzz(SplatFiles.packedPly(splats), file -> drop("a.ply", file));
    fuzz(SplatFiles.rows(splats), file -> drop("a.splat", file));
    byte[] extension = {3, 0, (byte) 0xbe, (byte) 0xad, 4, 0, 0, 0, 8, 0, 0, 0};
    fuzz(SplatFiles.spz(splats, 2, extension), file -> drop("a.spz", file));
    fuzz(SplatFiles.spz(splats, 4, extension), file -> drop("a.spz", file));
  }

  @Test
  void sog() {
    for (int version = 1; version <= 2; version++) {
      beside.putAll(SogFiles.of(SplatFormatsTest.capture(3, 1), version));
      fuzz(beside.remove("meta.json"), file -> drop("meta.json", file));
    }
  }

  private void fuzz(byte[] whole, Consumer<byte[]> open) {
    int opens = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = new String(whole, StandardCharsets.ISO_8859_1);
      for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
        text = damage(text);
      }
      try {
        open.accept(text.getBytes(StandardCharsets.ISO_8859_1));
        opens++;
      } catch (Failure failure) {
        // JSON that is not the file's own is a converter's.
        ProblemCode code = failure.problem().code();
        if (code == ProblemCode.INTERNAL || (code == ProblemCode.INVALID_JSON && whole[0] != '{')) {
          throw new AssertionError(text, failure);
        }
      }
    }
    assertThat(opens).as("files that opened").isPositive();
  }

  private String damage(String text) {
    int from = random.nextInt(text.length());
    int to = Math.min(from + random.nextInt(random.nextBoolean() ? 3 : 40), text.length());
    String oddity = ODDITIES.get(random.nextInt(ODDITIES.size()));
    return switch (random.nextInt(8)) {
      case 0 -> text.substring(0, from);
      case 1 -> text.substring(0, to) + text.substring(from);
      case 2 -> text.substring(0, from) + (char) random.nextInt(256) + text.substring(from + 1);
      case 3, 4 -> text.substring(0, from) + oddity + text.substring(to);
      default ->
          text.substring(0, from)
              + text.substring(from).replaceFirst("[0-9.]+", oddity.replace("\\", "\\\\"));
    };
  }
}
