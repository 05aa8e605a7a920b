package dev.vitrine.vfs;

import static dev.vitrine.vfs.Packer.gzip;
import static dev.vitrine.vfs.Packer.zip;
import static dev.vitrine.vfs.Rig.GLB;
import static dev.vitrine.vfs.Rig.GLTF;
import static dev.vitrine.vfs.Rig.assertFails;
import static dev.vitrine.vfs.Rig.bytes;
import static dev.vitrine.vfs.Rig.file;
import static dev.vitrine.vfs.Rig.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.LittleEndian;
import dev.vitrine.bytes.Signature;
import dev.vitrine.problem.Problem;
import dev.vitrine.problem.ProblemCode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContainersTest {
  private final Rig rig = new Rig();

  @ParameterizedTest
  @ValueSource(strings = {"cube.glb", "CUBE.GLB", "cube.gltf", "download", "cube.zip", "cube.bin"})
  void contentTellsAModelWhateverItsName(String name) {
    ModelFiles model = rig.drop(file("notes.txt"), file(name, GLB), file("other.png")).result();
    assertThat(model.name()).isEqualTo(name);
    assertThat(model.content().toArray()).isEqualTo(GLB);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void textIsRecognisedInAnyEncoding(String encoding) {
    byte[] text = "\ufeff\r\n {\"asset\":{}}".getBytes(Charset.forName(encoding));
    assertThat(
            rig.shelve(file("settings.json", bytes("{\"a\":1}")), file("scene", text))
                .result()
                .models())
        .containsExactly("scene");
  }

  @Test
  void gzipIsUnpackedAndItsContentKeepsTheShorterName() {
    ModelFiles model =
        rig.drop(file("a.gltf.gz", gzip(GLTF)), file("a.bin.gz", gzip(bytes("data")))).result();
    assertThat(model.content().toArray()).isEqualTo(GLTF);
    assertThat(text(model.read("a.bin"))).isEqualTo("data");
  }

  @ParameterizedTest
  @ValueSource(ints = {ZipEntry.STORED, ZipEntry.DEFLATED})
  void aZipIsAFolder(int method) {
    Map<String, byte[]> files =
        Map.of(
            "out/",
            new byte[0],
            "out\\a.gltf",
            GLTF,
            "out\\maps\\p.png",
            bytes("paint"),
            "__MACOSX/out/._a.glb",
            GLB);
    ModelFiles model = rig.drop(file("a.zip", zip(files, method, StandardCharsets.UTF_8))).result();
    assertThat(model.content().toArray()).isEqualTo(GLTF);
    assertThat(text(model.read("maps/p.png"))).isEqualTo("paint");
    assertThat(rig.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "IBM437,Würfel",
    "IBM850,São",
    "IBM866,текстура",
    "Shift_JIS,表面",
    "GBK,贴图",
    "EUC-KR,질감",
    "Big5,材質"
  })
  void namesInLegacyEncodingsMatchTheirUris(String encoding, String name) {
    Map<String, byte[]> files =
        Map.of(name + "/a.gltf", GLTF, name + "/" + name + ".png", bytes("paint"));
    ModelFiles model =
        rig.drop(file("a.zip", zip(files, ZipEntry.DEFLATED, Charset.forName(encoding)))).result();
    assertThat(text(model.read(name + ".png"))).isEqualTo("paint");
    assertThat(rig.warnings)
        .extracting(Problem::code)
        .containsExactly(ProblemCode.ENCODING_GUESSED);
  }

  @Test
  void aGuessedNameThatNothingUsesIsNoCauseForAWarning() {
    rig.drop(
            file(
                "a.zip",
                zip(
                    Map.of("a.glb", GLB, "Lisez-moi déjà.txt", GLTF),
                    ZipEntry.STORED,
                    StandardCharsets.ISO_8859_1)))
        .result();
    assertThat(rig.warnings).isEmpty();
  }

  @Test
  void aStrayByteLeavesTheRestOfAUtf8NameAlone() {
    String name = "Café/" + Signature.text("色.glb".getBytes(StandardCharsets.UTF_8));
    byte[] zip = zip(Map.of(name, GLB), ZipEntry.STORED, StandardCharsets.ISO_8859_1);
    assertThat(rig.shelve(file("a.zip", zip)).result().models())
        .containsExactly("a.zip/Café/色.glb");
  }

  @Test
  void aStoredEntryIsHeldAgainstItsChecksum() {
    byte[] zip =
        zip(Map.of("a.glb", Arrays.copyOf(GLB, 600_000)), ZipEntry.STORED, StandardCharsets.UTF_8);
    assertThat(rig.drop(file("a.zip", zip)).result().content().length()).isEqualTo(600_000);
    zip[590_000] ^= 1;
    assertFails(
        rig.drop(file("a.zip", zip)), ProblemCode.ARCHIVE_DAMAGED, "a.zip/a.glb", "checksum");
  }

  @Test
  void aCommentMayLookLikeTheEndAndPaddingMayFollowIt() {
    byte[] plain = zip(Map.of("a.glb", GLB));
    byte[] zip = Arrays.copyOf(plain, plain.length + 22);
    assertThat(rig.drop(file("a.zip", zip.clone())).result().name()).isEqualTo("a.glb");
    int comment = Signature.text(zip).lastIndexOf("PK\5\6") + 22;
    LittleEndian.putShort(zip, comment - 2, zip.length - comment);
    System.arraycopy(bytes("PK\5\6"), 0, zip, plain.length, 4);
    assertThat(rig.drop(file("a.zip", zip)).result().name()).isEqualTo("a.glb");
  }

  @Test
  void recordsPastACountThatHasWrappedAreRead() {
    byte[] zip = zip(Map.of("a.glb", GLB, "b.glb", GLB));
    LittleEndian.putShort(zip, Signature.text(zip).lastIndexOf("PK\5\6") + 10, 1);
    assertThat(rig.shelve(file("a.zip", zip)).result().models()).hasSize(2);
  }

  @Test
  void theDosCodePagesAgreeWithTheJdk() {
    byte[] upperHalf = new byte[128];
    for (int i = 0; i < upperHalf.length; i++) {
      upperHalf[i] = (byte) (128 + i);
    }
    assertThat(ZipNames.readings(upperHalf, false, rig.jvm))
        .startsWith(
            new String(upperHalf, Charset.forName("IBM437")),
            new String(upperHalf, Charset.forName("IBM850")));
  }

  @ParameterizedTest
  @CsvSource({"1, ?, 色.glb", "1, renamed, ?", "2, ?, ?"})
  void theUnicodePathFieldCountsUnlessItIsStaleOrOfAnotherVersion(
      byte version, String madeFor, String expected) {
    byte[] name = "色.glb".getBytes(StandardCharsets.UTF_8);
    ByteBuffer field = ByteBuffer.allocate(9 + name.length).order(ByteOrder.LITTLE_ENDIAN);
    field
        .putShort((short) 0x7075)
        .putShort((short) (5 + name.length))
        .put(version)
        .putInt((int) Packer.crc(bytes(madeFor)))
        .put(name);
    byte[] zip =
        zip(
            Map.of("?" + Signature.text(field.array()), GLB),
            ZipEntry.STORED,
            StandardCharsets.ISO_8859_1);
    // The end of the name becomes the extra field.
    LittleEndian.putShort(zip, Packer.firstRecord(zip) + 28, 1);
    LittleEndian.putShort(zip, Packer.firstRecord(zip) + 30, field.capacity());
    assertThat(rig.shelve(file("a.zip", zip)).result().models())
        .containsExactly("a.zip/" + expected);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 30})
  void aZip64ArchiveLargerThanMemoryIsReadByRange(int extensibleBytes) {
    long start = 5L << 30;
    ByteBuffer tail = ByteBuffer.allocate(512).order(ByteOrder.LITTLE_ENDIAN);
    tail.put(bytes("PK\3\4"))
        .put(new byte[22])
        .putShort((short) 5)
        .putShort((short) 0)
        .put(bytes("a.glb"))
        .put(GLB);
    int directory = tail.position();
    tail.put(bytes("PK\1\2"))
        .put(new byte[12])
        .putInt((int) Packer.crc(GLB))
        .putInt(-1)
        .putInt(-1)
        .putShort((short) 5)
        .putShort((short) 28);
    tail.put(new byte[10]).putInt(-1).put(bytes("a.glb"));
    tail.putShort((short) 1)
        .putShort((short) 24)
        .putLong(GLB.length)
        .putLong(GLB.length)
        .putLong(start);
    int end = tail.position();
    tail.put(bytes("PK\6\6"))
        .putLong(44L + extensibleBytes)
        .put(new byte[12])
        .putLong(1)
        .putLong(1);
    tail.putLong(end - directory).putLong(start + directory).put(new byte[extensibleBytes]);
    tail.put(bytes("PK\6\7")).putInt(0).putLong(start + end).putInt(1);
    tail.put(bytes("PK\5\6")).putInt(0).putInt(-1).putInt(-1).putInt(-1).putShort((short) 0);
    LocalFile.Source sparse =
        (offset, length, cancellation) -> {
          byte[] range = offset == 0 ? Arrays.copyOf(bytes("PK\3\4"), length) : new byte[length];
          for (long at = Math.max(offset, start); at < offset + length; at++) {
            range[(int) (at - offset)] = tail.get((int) (at - start));
          }
          return Task.of(Bytes.of(range));
        };
    ModelFiles model = rig.drop(new LocalFile("big.zip", start + tail.position(), sparse)).result();
    assertThat(model.content().toArray()).isEqualTo(GLB);
  }

  @Test
  void aZipInAZipSeesTheOuterFiles() {
    byte[] inner = zip(Map.of("a.gltf", GLTF));
    byte[] outer = zip(Map.of("source/a.zip", inner, "textures/p.png", bytes("paint")));
    assertThat(text(rig.drop(file("store.zip", outer)).result().read("p.png"))).isEqualTo("paint");
  }

  @Test
  void theLikeliestModelComesFirstAndTheOthersCanBeChosen() {
    ModelCatalog catalog =
        rig.shelve(
                file("m/lod/far.glb", GLB),
                file("m/a.gltf", GLTF),
                file("m/preview.glb", GLB),
                file("m/whole.glb", Arrays.copyOf(GLB, 500)))
            .result();
    assertThat(catalog.models())
        .containsExactly("m/whole.glb", "m/preview.glb", "m/a.gltf", "m/lod/far.glb");
    assertThat(catalog.open("m/a.gltf", rig.transfer).result().content().toArray()).isEqualTo(GLTF);
    assertFails(catalog.open("m/b.gltf", rig.transfer), ProblemCode.NO_MODEL, "m/b.gltf");
  }

  @Test
  void filesThatTheModelDoesNotUseAreNeverRead() {
    List<String> read = new ArrayList<>();
    List<LocalFile> files = new ArrayList<>(List.of(file("a.gltf", GLTF)));
    for (int i = 0; i < 300; i++) {
      String path = i + ".png";
      files.add(
          new LocalFile(
              path,
              1,
              (offset, length, cancellation) -> {
                read.add(path);
                return Task.of(Bytes.of(new byte[length]));
              }));
    }
    ModelFiles model = rig.drop(files.toArray(LocalFile[]::new)).result();
    model.read("7.png");
    model.read("7.png");
    assertThat(read).containsExactly("7.png");
  }

  @Test
  void archivesCutShortSaySo() {
    byte[] zip = zip(Map.of("a.glb", GLB));
    assertFails(
        rig.drop(file("a.zip", Arrays.copyOf(zip, 60))),
        ProblemCode.ARCHIVE_DAMAGED,
        "a.zip",
        "cut short");
    assertFails(
        rig.drop(file("a.gz", Arrays.copyOf(gzip(GLB), 30))),
        ProblemCode.ARCHIVE_DAMAGED,
        "a.gz",
        "cut short");
  }

  @ParameterizedTest
  @CsvSource({
    "8,1,ARCHIVE_UNSUPPORTED,password",
    "10,6,ARCHIVE_UNSUPPORTED,number 14",
    "16,1,ARCHIVE_DAMAGED,damaged"
  })
  void anEntryThatCannotBeUnpackedIsNamed(
      int field, int flippedBits, ProblemCode code, String cause) {
    byte[] zip = zip(Map.of("a.glb", GLB));
    zip[Packer.firstRecord(zip) + field] ^= (byte) flippedBits;
    assertFails(rig.drop(file("a.zip", zip)), code, "a.zip/a.glb", cause);
  }

  @Test
  void anEntryIsNotUnpackedBeyondItsDeclaredSize() {
    byte[] zip = zip(Map.of("a.glb", Arrays.copyOf(GLB, 5_000_000)));
    LittleEndian.putInt(zip, Packer.firstRecord(zip) + 24, 2000);
    assertFails(rig.drop(file("a.zip", zip)), ProblemCode.ARCHIVE_DAMAGED, "a.glb");
    assertThat(rig.jvm.unpackedBytes).isLessThan(10_000);
  }

  @Test
  void anEntryPastTheLimitIsRefusedUnread() {
    byte[] content = new byte[3_000_000];
    new Random(1).nextBytes(content);
    System.arraycopy(GLB, 0, content, 0, GLB.length);
    byte[] zip = zip(Map.of("a.glb", content));
    LittleEndian.putInt(zip, Signature.text(zip).lastIndexOf("PK\1\2") + 24, 2_100_000_000);
    assertFails(rig.drop(file("a.zip", zip)), ProblemCode.FILE_TOO_LARGE, "2100 MB", "2000 MB");
    assertThat(rig.jvm.unpackedBytes).isLessThan(10_000);
  }

  @Test
  void allFilesTogetherHaveALimit() {
    LocalFile.Source never = (offset, length, cancellation) -> new Task<>();
    ModelFiles model =
        rig.drop(
                file("a.gltf", GLTF),
                new LocalFile("1.bin", 1_500_000_000, never),
                new LocalFile("2.bin", 1_500_000_000, never),
                new LocalFile("3.bin", 1_500_000_000, never))
            .result();
    assertThat(model.read("1.bin").isEnded() || model.read("2.bin").isEnded()).isFalse();
    assertFails(model.read("3.bin"), ProblemCode.FILE_TOO_LARGE, "3.bin", "4000 MB");
  }

  @Test
  void archivesNestFourDeepAndNoFurther() {
    byte[] nested = GLB;
    for (int depth = 0; depth < 4; depth++) {
      nested = zip(Map.of("inner", nested));
    }
    assertThat(rig.drop(file("a.zip", nested)).result().content().toArray()).isEqualTo(GLB);
    assertFails(
        rig.drop(file("a.gz", gzip(nested))), ProblemCode.ARCHIVE_UNSUPPORTED, "limit of 4");
  }
}
