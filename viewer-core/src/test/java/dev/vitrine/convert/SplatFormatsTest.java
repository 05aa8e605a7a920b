package dev.vitrine.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.asset.Basis;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.TextEncoding;
import dev.vitrine.gltf.document.Container;
import dev.vitrine.json.JacksonJson;
import dev.vitrine.json.Json;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.SogFiles;
import dev.vitrine.samples.Splat;
import dev.vitrine.samples.SplatFiles;
import dev.vitrine.scene.Transform;
import dev.vitrine.vfs.Packer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each format must give the attributes that the same splats have in a glTF, to its precision. */
class SplatFormatsTest extends ConverterTest {
  private static final double EXACT = 1e-4;
  private static final double BYTES = 0.03;

  static List<Splat> capture(int count, int degree) {
    Random random = new Random(count);
    List<Splat> splats = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] r = random.doubles(14, -1, 1).toArray();
      // W stays away from zero, where SPZ's version 2 is coarse, and yet each component leads in
      // turn.
      Splat splat =
          Splat.at(5 * r[0], 2 * r[1], r[2])
              .size(0.2 + r[3] / 9, 0.1 + r[4] / 20, 0.3 + r[5] / 9)
              .rotate(130 * r[6], r[7], r[8], r[9])
              .color(
                  new Rgba(0.5 + r[10] / 2, 0.5 + r[11] / 2, 0.5 + r[12] / 2, 0.5 + r[13] / 2.1));
      for (int l = 1; l <= degree; l++) {
        for (int n = 0; n <= 2 * l; n++) {
          splat.harmonic(
              l, n, random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
        }
      }
      splats.add(splat);
    }
    return splats;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void plyAndItsCompressedFormHaveEveryDegree(int degree) {
    List<Splat> splats = capture(1300, degree);
    drop("scan", SplatFiles.ply(splats));
    assertHolds(splats, EXACT);
    assertTurns(1, 2, 3, -1, -2, 3);
    assertThat(opened.basis()).isEqualTo(new Basis(Basis.Unit.METRE, Basis.Up.MINUS_Y));
    drop("scan", SplatFiles.packedPly(splats));
    assertHolds(splats, BYTES);
    assertTurns(1, 2, 3, -1, -2, 3);
  }

  @ParameterizedTest
  @CsvSource({"ascii, float", "binary_big_endian, float", "binary_big_endian, double"})
  void plyMayHaveAnyOrderAndType(String format, String type) {
    List<Splat> splats = capture(3, 1);
    List<String> columns = SplatFiles.plyColumns(1);
    StringBuilder header = new StringBuilder("ply\nformat " + format + " 1.0\nelement vertex 3\n");
    for (int i = columns.size() - 1; i >= 0; i--) {
      header.append("property " + type + " " + columns.get(i) + "\n");
    }
    ByteBuffer file = ByteBuffer.allocate(4000).put(bytes(header + "end_header\n"));
    for (Splat splat : splats) {
      double[] row = SplatFiles.plyRow(splat);
      for (int i = row.length - 1; i >= 0; i--) {
        if (format.equals("ascii")) {
          file.put(bytes(row[i] + (i > 0 ? " " : "\r\n")));
        } else if (type.equals("float")) {
          file.putFloat((float) row[i]);
        } else {
          file.putDouble(row[i]);
        }
      }
    }
    drop("a.ply", Arrays.copyOf(file.array(), file.position()));
    assertHolds(splats, EXACT);
  }

  @Test
  void plyMayHaveDiscsPlainColoursAndNoOpacity() {
    drop(
        "a.ply",
        textPly(
            "x y z scale_0 scale_1 rot_0 rot_1 rot_2 rot_3 uchar:red uchar:green uchar:blue",
            "1 2 3 0 0 0 0 0 0 255 0 51"));
    assertHolds(List.of(Splat.at(1, 2, 3).size(1, 1, 0).color(new Rgba(1, 0, 0.2, 1))), EXACT);
  }

  @Test
  void splatsThatAreNotFiniteAreLeftOut() {
    List<Splat> splats = capture(4, 1);
    splats.get(0).size(1, Double.POSITIVE_INFINITY, 1);
    splats.get(2).harmonic(1, 2, 0, Double.NaN, 0);
    drop("a.ply", SplatFiles.ply(splats));
    assertHolds(List.of(splats.get(1), splats.get(3)), EXACT);
    assertThat(warnings).anyMatch(warning -> warning.contains("left out, 2 in all"));
  }

  @Test
  void degreesThatAreAllZeroAreLeftOut() {
    List<Splat> padded = capture(4, 1);
    padded.forEach(splat -> splat.harmonic(3, 0, 0, 0, 0));
    drop("a.ply", SplatFiles.ply(padded));
    assertHolds(capture(4, 1), EXACT);
  }

  @Test
  void aSplatFileIsKnownByItsRotationsOrElseItsName() {
    List<Splat> splats = capture(2100, 0);
    byte[] file = SplatFiles.rows(splats);
    drop("a.zip", Packer.zip(Map.of("readme.doc", bytes("Hello"), "scan.stl", file)));
    assertHolds(splats, BYTES);
    assertTurns(1, 2, 3, -1, -2, 3);
    Arrays.fill(file, 28, 32, (byte) 128);
    assertRefused("a.dat", file, ProblemCode.NO_MODEL, "a.dat");
    drop("a.splat", file);
    assertThat(attributes(opened.gltf().content()).get(Splat.attribute("ROTATION")))
        .startsWith(0, 0, 0, 1);
  }

  @ParameterizedTest
  @CsvSource({"2, 0", "2, 3", "3, 1", "4, 0", "4, 2"})
  void spzHasEveryVersion(int version, int degree) {
    List<Splat> splats = capture(300, degree);
    byte[] file = SplatFiles.spz(splats, version);
    drop("scan", version < 4 ? SplatFiles.gzip(file) : file);
    assertHolds(splats, BYTES);
    assertTurns(1, 2, 3, -1, 2, -3);
  }

  @Test
  void spzVersion1HasHalfFloats() {
    byte[] second = SplatFiles.spz(List.of(Splat.at(0, 0, 0)), 2);
    ByteBuffer file = little(second.length - 3).put(second, 0, 16).putInt(4, 1);
    file.putShort((short) 0x3c00).putShort((short) 0xc100).putShort((short) 0x3400);
    drop("a.spz", file.put(second, 25, second.length - 25).array());
    assertHolds(List.of(Splat.at(1, -2.5, 0.25)), BYTES);
  }

  /** Each row has the point that is 1 to the left, 2 up and 3 forward. */
  @ParameterizedTest
  @CsvSource({
    "1, 1, -2, -3",
    "2, -1, -2, -3",
    "3, 1, 2, -3",
    "4, -1, 2, -3",
    "5, 1, -2, 3",
    "6, -1, -2, 3",
    "7, 1, 2, 3",
    "8, -1, 2, 3",
    "9, 1, 3, -2",
    "12, -1, 3, 2",
    "14, -1, -3, -2",
    "15, 1, -3, 2",
    "16, -1, -3, 2"
  })
  void spzMayNameItsCoordinateSystem(int system, double x, double y, double z) {
    byte[] extension = little(12).putInt(0xadbe0003).putInt(4).putInt(system).array();
    drop("a.spz", SplatFiles.spz(List.of(Splat.at(x, y, z)), 3 + system % 2, extension));
    double[] position = attributes(opened.gltf().content()).get("POSITION");
    assertTurns(position[0], position[1], position[2], 1, 2, 3);
  }

  @Test
  void aLeftHandedSpzIsMirroredWhole() {
    byte[] rightUpForward = little(12).putInt(0xadbe0003).putInt(4).putInt(8).array();
    Splat splat =
        Splat.at(1, 2, 3).rotate(50, 1, 2, 3).harmonic(1, 0, 0.5, 0, 0).harmonic(1, 2, 0.5, 0, 0);
    drop("a.spz", SplatFiles.spz(List.of(splat), 4, rightUpForward));
    assertHolds(
        List.of(
            Splat.at(-1, 2, 3)
                .rotate(-50, -1, 2, 3)
                .harmonic(1, 0, 0.5, 0, 0)
                .harmonic(1, 2, -0.5, 0, 0)),
        BYTES);
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "1, 3", "2, 1", "2, 2"})
  void sogOpensAsAZipAFolderOrALink(int version, int degree) {
    List<Splat> splats = capture(300, degree);
    Map<String, byte[]> files = SogFiles.of(splats, version);
    drop("scan.sog", Packer.zip(files));
    assertThat(models).containsExactly("scan.sog");
    assertHolds(splats, BYTES);
    assertTurns(1, 2, 3, -1, -2, 3);
    files.forEach((name, file) -> network.serve("https://host/scan/" + name, file));
    link("https://host/scan/meta.json");
    assertHolds(splats, BYTES);
    beside.putAll(files);
    drop("meta.json", files.get("meta.json"));
    assertHolds(splats, BYTES);
  }

  @Test
  void damagedPlyAndSplatFilesAreRefusedWithThePlace() {
    byte[] ply = SplatFiles.ply(capture(9, 0));
    assertRefused(
        "a.ply",
        replaced(ply, "vertex 9", "vertex 2000000000"),
        ProblemCode.CUT_SHORT,
        "offset",
        "promises 2000000000");
    assertRefused(
        "a.ply", replaced(ply, "rot_2", "other"), ProblemCode.INVALID_MODEL, "line 18", "no rot_2");
    String columns = String.join(" ", SplatFiles.plyColumns(0));
    assertRefused(
        "a.ply",
        textPly(columns, "0 0 0 0 zero 0 0 0 0 0 0 0 0 0"),
        ProblemCode.INVALID_MODEL,
        "line 19",
        "zero");
    byte[] packed = SplatFiles.packedPly(capture(300, 0));
    assertRefused(
        "a.ply",
        replaced(packed, "chunk 2", "chunk 1"),
        ProblemCode.INVALID_MODEL,
        "line",
        "too few chunks");
    assertRefused(
        "a.splat",
        Arrays.copyOf(SplatFiles.rows(capture(9, 0)), 100),
        ProblemCode.CUT_SHORT,
        "offset 100");
  }

  @Test
  void aDamagedSpzIsRefusedWithThePlace() {
    byte[] third = SplatFiles.spz(capture(9, 0), 3);
    byte[] fourth = SplatFiles.spz(capture(9, 0), 4);
    assertRefused("a.spz", withInt(third, 4, 5), ProblemCode.UNSUPPORTED_VERSION, "version 5");
    assertRefused(
        "a.spz", withInt(third, 8, 15_000_000), ProblemCode.CUT_SHORT, "offset 196", "15000000");
    assertRefused("a.spz", withInt(third, 8, -1), ProblemCode.MODEL_TOO_LARGE, "16000000 splats");
    assertRefused("a.spz", withInt(third, 8, 0), ProblemCode.NOTHING_TO_DRAW, "no splats");
    assertRefused(
        "a.spz", withInt(fourth, 8, 10), ProblemCode.INVALID_MODEL, "offset 32", "10 splats");
    assertRefused(
        "a.spz", withInt(fourth, 112, 0), ProblemCode.INVALID_MODEL, "offset 112", "Zstandard");
    byte[] swollen = withInt(withInt(fourth, 8, 15_000_000), 40, 9 * 15_000_000);
    assertRefused("a.spz", swollen, ProblemCode.INVALID_MODEL, "too short to unpack");
  }

  @Test
  void aDamagedSogIsRefusedWithThePlace() {
    beside.putAll(SogFiles.of(capture(9, 0), 2));
    byte[] meta = beside.remove("meta.json");
    assertRefused(
        "meta.json", replaced(meta, ":2,", ":3,"), ProblemCode.UNSUPPORTED_VERSION, "version 3");
    assertRefused(
        "meta.json",
        replaced(meta, ":9,", ":9000000,"),
        ProblemCode.INVALID_MODEL,
        "means_l.webp",
        "64 pixels");
    assertRefused(
        "meta.json", replaced(meta, "mins", "lows"), ProblemCode.INVALID_MODEL, "means.mins");
    beside.put("quats.webp", replaced(beside.get("quats.webp"), "VP8L", "VP8 "));
    assertRefused("meta.json", meta, ProblemCode.INVALID_MODEL, "offset 12", "quats.webp", "lossy");
    beside.remove("quats.webp");
    assertRefused("meta.json", meta, ProblemCode.MISSING_FILE, "quats.webp");
  }

  private void assertHolds(List<Splat> splats, double tolerance) {
    GltfBuilder gltf = new GltfBuilder();
    gltf.mesh().splats(splats.toArray(Splat[]::new));
    Map<String, double[]> expected = attributes(Bytes.of(gltf.glb()));
    Map<String, double[]> found = attributes(opened.gltf().content());
    assertThat(found.keySet()).isEqualTo(expected.keySet());
    expected.forEach(
        (name, values) ->
            assertThat(found.get(name)).as(name).containsExactly(values, within(tolerance)));
  }

  private void assertTurns(double x, double y, double z, double... shown) {
    Matrix4d world = new Matrix4d();
    opened
        .asset()
        .nodes()
        .forEach(node -> world.mul(Transform.matrixOf(node.placement(), new Matrix4d())));
    Vector3d point = world.transformPosition(new Vector3d(x, y, z));
    assertThat(new double[] {point.x, point.y, point.z}).containsExactly(shown, within(EXACT));
  }

  /** All but the colours for other viewers. Of a quaternion's two signs, w is the positive one. */
  private static Map<String, double[]> attributes(Bytes glb) {
    Container container = Container.open("a.glb", glb);
    Json root = JacksonJson.parse(container.json(), TextEncoding.UTF_8);
    ByteBuffer data = ByteBuffer.wrap(container.binary().toArray()).order(ByteOrder.LITTLE_ENDIAN);
    Json attributes =
        root.member("meshes").item(0).member("primitives").item(0).member("attributes");
    Map<String, double[]> all = new TreeMap<>();
    for (String name : attributes.keys()) {
      Json accessor = root.member("accessors").item(integer(attributes, name));
      Json view = root.member("bufferViews").item(integer(accessor, "bufferView"));
      int start = integer(view, "byteOffset");
      int size = accessor.member("normalized") == null ? Float.BYTES : Short.BYTES;
      double[] values = new double[integer(view, "byteLength") / size];
      Arrays.setAll(
          values,
          i ->
              size == Float.BYTES
                  ? data.getFloat(start + size * i)
                  : data.getShort(start + size * i) / 32767.0);
      if (name.endsWith("ROTATION")) {
        Arrays.setAll(values, i -> values[i | 3] < 0 ? -values[i] : values[i]);
      }
      all.put(name, values);
    }
    all.remove("COLOR_0");
    return all;
  }

  private static int integer(Json owner, String key) {
    return owner.member(key) == null ? 0 : (int) owner.member(key).number();
  }

  private static byte[] textPly(String columns, String row) {
    StringBuilder text = new StringBuilder("ply\nformat ascii 1.0\nelement vertex 1\n");
    for (String column : columns.split(" ", -1)) {
      text.append(
          "property "
              + (column.contains(":") ? column.replace(':', ' ') : "float " + column)
              + "\n");
    }
    return bytes(text + "end_header\n" + row + "\n");
  }

  private static byte[] replaced(byte[] file, String text, String other) {
    return new String(file, StandardCharsets.ISO_8859_1)
        .replaceFirst(text, other)
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  private static byte[] withInt(byte[] file, int offset, int value) {
    return little(file.length).put(file).putInt(offset, value).array();
  }

  private static ByteBuffer little(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }
}
