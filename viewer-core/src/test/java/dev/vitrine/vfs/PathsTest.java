package dev.vitrine.vfs;

import static dev.vitrine.vfs.Rig.GLTF;
import static dev.vitrine.vfs.Rig.assertFails;
import static dev.vitrine.vfs.Rig.bytes;
import static dev.vitrine.vfs.Rig.file;
import static dev.vitrine.vfs.Rig.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.problem.Problem;
import dev.vitrine.problem.ProblemCode;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PathsTest {
  private static final LocalFile MODEL = file("top/model/a.gltf", GLTF);

  private final Rig rig = new Rig();

  @ParameterizedTest
  @CsvSource({
    "my%20paint.png, top/model/my paint.png",
    "my paint.png, top/model/my paint.png",
    "my%20paint.png, top/model/my%20paint.png",
    "100%.png, top/model/100%.png",
    "paint #2.png, top/model/paint #2.png",
    "paint.png?v=3, top/model/paint.png",
    "%E8%89%B2.png, top/model/色.png",
    "W%FCrfel.png, top/model/Würfel.png",
    ".\\maps\\paint.png, top/model/maps/paint.png",
    "../maps//paint.png, top/maps/paint.png"
  })
  void spellingsOfTheSamePathNeedNoWarning(String uri, String path) {
    assertThat(text(rig.drop(MODEL, file(path)).result().read(uri))).isEqualTo(path);
    assertThat(rig.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Paint.PNG, top/model/paint.png",
    "peint%C3%A9.png, top/model/peinte\u0301.png",
    "maps/paint.png, top/model/paint.png",
    "paint.png, top/textures/paint.png",
    "../../../../paint.png, paint.png",
    "C:\\Users\\artist\\paint.png, top/model/paint.png",
    "file:///Users/artist/paint.png, top/model/paint.png",
    "\\\\studio\\share\\paint.png, top/model/paint.png",
    "https://cdn.test/paint.png?v=1, top/model/paint.png",
    "paint.jpg, top/model/paint.jpeg"
  })
  void aGuessIsAWarning(String uri, String path) {
    assertThat(text(rig.drop(MODEL, file(path)).result().read(uri))).isEqualTo(path);
    assertThat(rig.warnings).extracting(Problem::code).containsExactly(ProblemCode.PATH_GUESSED);
    assertThat(rig.warnings.get(0).message()).contains(path);
    assertThat(rig.network.requests).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "b/p.png, top/model/b/p.png",
    "b/P.png, top/model/b/P.png",
    "D:/art/c/p.png, top/other/c/p.png",
    "lost/q.png, top/model/a/q.png"
  })
  void amongNamesakesTheNearestWins(String uri, String path) {
    ModelFiles model =
        rig.drop(
                MODEL,
                file("top/other/q.png"),
                file("top/model/a/q.png"),
                file("top/model/a/p.png"),
                file("top/model/b/P.png"),
                file("top/model/b/p.png"),
                file("top/other/c/p.png"))
            .result();
    assertThat(text(model.read(uri))).isEqualTo(path);
  }

  @Test
  void aSecondDropCompletesTheModel() {
    List<String> uris = List.of("a.bin", "maps/p.png", "a.bin", "data:,x");
    ModelFiles first = rig.drop(MODEL).result();
    assertThat(first.missing(uris)).containsExactly("a.bin", "maps/p.png");
    assertFails(first.read("a.bin"), ProblemCode.MISSING_FILE, "a.bin", "Drop it");

    LocalFile maps = file("maps.zip", Packer.zip(Map.of("p.png", bytes("paint"))));
    ModelFiles second = rig.drop(MODEL, file("a.bin"), maps).result();
    assertThat(second.missing(uris)).isEmpty();
    assertThat(text(second.read("maps/p.png"))).isEqualTo("paint");
  }

  @Test
  void aLaterFileReplacesAnEarlierOneOfTheSamePath() {
    ModelCatalog catalog =
        rig.shelve(
                file("a.gltf", GLTF),
                file("a.bin", bytes("old")),
                file("a.gltf", GLTF),
                file("a.bin", bytes("new")))
            .result();
    assertThat(catalog.models()).containsExactly("a.gltf");
    assertThat(text(catalog.open("a.gltf", rig.transfer).result().read("a.bin"))).isEqualTo("new");
  }

  @Test
  void aDroppedModelMakesNoRequestUntilThatIsAllowed() {
    rig.network.serve("https://cdn.test/p.png", bytes("paint"));
    ModelCatalog catalog = rig.shelve(MODEL).result();
    ModelFiles model = catalog.open(MODEL.path(), rig.transfer).result();
    assertFails(model.read("https://cdn.test/p.png"), ProblemCode.REMOTE_BLOCKED, "cdn.test/p.png");
    for (String uri :
        List.of("//cdn.test/p.png", " https://cdn.test/p.png", "ftp://cdn.test/p.png", "/p.png")) {
      assertFails(model.read(uri), ProblemCode.MISSING_FILE, "p.png");
    }
    assertThat(rig.network.requests).isEmpty();

    ModelFiles allowed = catalog.open(MODEL.path(), rig.transfer(false, true)).result();
    assertThat(text(allowed.read("https://cdn.test/p.png"))).isEqualTo("paint");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 200_000})
  void dataUrisAreDecodedInEveryBase64Dialect(int length) {
    byte[] content = new byte[length];
    new Random(length).nextBytes(content);
    ModelFiles model = rig.drop(MODEL).result();
    for (String data :
        List.of(
            Base64.getEncoder().encodeToString(content),
            Base64.getEncoder().encodeToString(content).replace("+", "%2B").replace("=", "%3d"),
            Base64.getEncoder().encodeToString(content) + "#.hdr",
            Base64.getMimeEncoder().encodeToString(content),
            Base64.getUrlEncoder().withoutPadding().encodeToString(content))) {
      assertThat(model.read("DATA:any/thing;Base64," + data).result().toArray()).isEqualTo(content);
    }
  }

  @Test
  void otherDataUrisAreUnescapedOrRefused() {
    ModelFiles model = rig.drop(MODEL).result();
    assertThat(model.read("data:,a%00%FF").result().toArray()).containsExactly('a', 0, -1);
    assertFails(model.read("data:;base64,AA*A"), ProblemCode.BAD_URL, "character 16");
    assertFails(model.read("data:image/png"), ProblemCode.BAD_URL, "comma");
  }
}
