package dev.vitrine.vfs;

import static dev.vitrine.vfs.Rig.GLB;
import static dev.vitrine.vfs.Rig.GLTF;
import static dev.vitrine.vfs.Rig.assertFails;
import static dev.vitrine.vfs.Rig.bytes;
import static dev.vitrine.vfs.Rig.text;
import static dev.vitrine.vfs.ScriptedNetwork.SITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.problem.ProblemCode;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinksTest {
  private static final String SLOW = SITE + "slow.glb";

  private final Rig rig = new Rig();
  private final ScriptedNetwork network = rig.network;

  private ModelFiles linkedModel() {
    network.serve("m/a.gltf?token=1", Packer.gzip(GLTF));
    return rig.link("m/a.gltf?token=1").result();
  }

  @Test
  void relativeUrisFollowTheFinalAddress() {
    network.replies.put(
        SITE + "short", new Network.Received("https://cdn.test/v2/a.gltf", Bytes.of(GLTF)));
    network.serve("https://cdn.test/v2/a.bin", bytes("data"));
    ModelFiles model = rig.link("short").result();
    assertThat(model.name()).isEqualTo("a.gltf");
    assertThat(text(model.read("a.bin"))).isEqualTo("data");
  }

  @ParameterizedTest
  @CsvSource({
    "my%20p.png, m/my%20p.png, 1, 0",
    "100%.png, m/100%25.png, 1, 0",
    "p #2.png, m/p%20%232.png, 1, 0",
    "..\\maps\\p.png, maps/p.png, 1, 0",
    "p.png?v=2, m/p.png?v=2, 1, 0",
    "p.png, m/p.png?token=1, 2, 0",
    "my%20p.png, m/my%2520p.png, 3, 0",
    "maps/p.png, m/p.png, 3, 1",
    "Maps/P.PNG, m/maps/p.png, 4, 1",
    "C:\\art\\maps\\p.png, m/p.png, 1, 1",
    "C:\\art\\maps\\p.png, m/maps/p.png, 2, 1"
  })
  void urisReachTheirFiles(String uri, String url, int requests, int warnings) {
    network.serve(url, bytes("paint"));
    assertThat(text(linkedModel().read(uri))).isEqualTo("paint");
    assertThat(network.requests).hasSize(1 + requests);
    assertThat(rig.warnings).hasSize(warnings);
  }

  @Test
  void theTokenStaysWithItsServerAndOutOfMessages() {
    ModelFiles model = linkedModel();
    model.read("//other.test/p.png");
    model.read("/\\other.test/p.png");
    model.read("https://other.test/p.png");
    assertThat(network.requests)
        .noneMatch(url -> url.contains("other.test") && url.contains("token"));
    assertFails(rig.link("gone.glb?token=1"), ProblemCode.NOT_FOUND, "gone.glb failed");
  }

  @Test
  void aMissingFileIsReportedAtTheAddressThatTheModelGave() {
    assertFails(
        linkedModel().read("Maps/P.png"), ProblemCode.NOT_FOUND, SITE + "m/Maps/P.png", "404");
  }

  @Test
  void aPageInPlaceOfAFileCountsAsMissing() {
    network.serve("m/a.bin", bytes("<!doctype html>"));
    assertFails(linkedModel().read("a.bin"), ProblemCode.NOT_FOUND, "a.bin", "web page");
  }

  @Test
  void aLinkedZipIsItsOwnFolder() {
    network.serve("a.zip", Packer.zip(Map.of("a.gltf", GLTF, "a.bin", bytes("data"))));
    ModelFiles model = rig.link("a.zip").result();
    assertThat(text(model.read("a.bin"))).isEqualTo("data");
    assertFails(model.read("p.png"), ProblemCode.MISSING_FILE, "p.png");
    assertThat(network.requests).containsExactly(SITE + "a.zip");
  }

  @ParameterizedTest
  @CsvSource({
    "https://github.com/o/r/blob/main/m/a.glb?raw=true, https://raw.githubusercontent.com/o/r/main/m/a.glb",
    "https://www.github.com/o/r/raw/refs/heads/x/a.glb, https://raw.githubusercontent.com/o/r/refs/heads/x/a.glb",
    "https://www.dropbox.com/s/k/a.glb?dl=0, https://dl.dropboxusercontent.com/s/k/a.glb?dl=1",
    "https://www.dropbox.com/scl/fi/k/a.glb?rlkey=z&dl=0, https://dl.dropboxusercontent.com/scl/fi/k/a.glb?rlkey=z&dl=1"
  })
  void pageLinksBecomeFileLinks(String page, String file) {
    rig.link(page);
    assertThat(network.requests).containsExactly(file);
    assertThat(network.abandoned).containsExactly(page);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://github.com/o/r/releases/download/v1/a.glb",
        "https://github.com.test/o/r/blob/main/a.glb"
      })
  void otherLinksAreLeftAlone(String url) {
    rig.link(url);
    assertThat(network.requests).containsExactly(url);
  }

  @Test
  void aPointerOnGitHubIsFollowed() {
    network.serve(
        "https://raw.githubusercontent.com/o/r/main/a.glb",
        bytes("version https://git-lfs.github.com/spec/v1"));
    network.serve("https://media.githubusercontent.com/media/o/r/main/a.glb", GLB);
    assertThat(rig.link("https://github.com/o/r/blob/main/a.glb").result().content().toArray())
        .isEqualTo(GLB);
  }

  @ParameterizedTest
  @CsvSource({"404,NOT_FOUND", "403,ACCESS_DENIED", "401,ACCESS_DENIED", "503,HTTP_ERROR"})
  void eachStatusIsTold(int status, ProblemCode code) {
    network.replies.put(SITE + "a.glb", new Network.Refused(status));
    assertFails(rig.link("a.glb"), code, "a.glb", "HTTP " + status);
  }

  @ParameterizedTest
  @CsvSource({
    "https://other.test/a.glb, CROSS_ORIGIN, CROSS_ORIGIN, Access-Control-Allow-Origin",
    "https://other.test/a.glb, UNREACHABLE, NETWORK_FAILED, could not be reached",
    "https://other.test/a.glb, INTERRUPTED, NETWORK_FAILED, cut short",
    "http://other.test/a.glb, UNREACHABLE, MIXED_CONTENT, https link",
    "http://localhost:1/a.glb, UNREACHABLE, NETWORK_FAILED, could not be reached",
    "blob:https://site.test/1, UNREACHABLE, NOT_FOUND, revoked"
  })
  void eachFaultIsTold(String url, Network.Fault fault, ProblemCode code, String words) {
    network.replies.put(url, fault);
    assertFails(rig.link(url), code, url, words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"javascript:void(0)", "ftp://site.test/a.glb", "file:///a.glb", "C:/a.glb"})
  void otherSchemesAreNeverFetched(String url) {
    assertFails(rig.link(url), ProblemCode.BAD_URL, url);
    assertThat(network.requests).isEmpty();
  }

  @Test
  void aModelInADataUrlHasNoNeighbours() {
    ModelFiles model = rig.link("data:,%7B\"asset\":{}}").result();
    assertFails(model.read("a.bin"), ProblemCode.MISSING_FILE, "a.bin", "no folder");
    assertThat(network.requests).isEmpty();
  }

  @Test
  void aSlowDownloadGoesOnAndASilentOneEnds() {
    network.hold(SLOW);
    Task<ModelFiles> model = rig.link(SLOW);
    for (int i = 0; i < 5; i++) {
      network.passSeconds(25);
      network.pending.get(SLOW).listener().receive(1);
    }
    assertThat(model.isEnded()).isFalse();
    network.passSeconds(35);
    assertFails(model, ProblemCode.DOWNLOAD_STALLED, "slow.glb", "30 seconds");
    assertThat(network.pending.get(SLOW).cancellation().isCancelled()).isTrue();
  }

  @Test
  void aLengthPastTheLimitEndsTheRequest() {
    network.hold(SLOW);
    Task<ModelFiles> model = rig.link(SLOW);
    network.pending.get(SLOW).listener().expect(3_000_000_000L);
    assertFails(model, ProblemCode.FILE_TOO_LARGE, "3000 MB");
    assertThat(network.pending.get(SLOW).cancellation().isCancelled()).isTrue();
  }

  @Test
  void cancellationAndCredentialsReachTheRequest() {
    network.hold(SLOW);
    rig.vfs.download("slow.glb", rig.transfer(true, false));
    rig.cancellation.cancel();
    assertThat(network.pending.get(SLOW).withCredentials()).isTrue();
    assertThat(network.pending.get(SLOW).cancellation().isCancelled()).isTrue();
  }

  @Test
  void progressIsTheShareOfAKnownLength() {
    network.hold(SLOW);
    rig.vfs.download(SLOW, rig.transfer);
    Network.Listener listener = network.pending.get(SLOW).listener();
    listener.expect(1000);
    listener.receive(250);
    listener.receive(500);
    assertThat(rig.progress).containsExactly(0.25, 0.75);
  }

  @Test
  void progressRisesWithoutALengthAndEndsAtOne() {
    network.hold(SLOW);
    rig.link(SLOW);
    for (int i = 0; i < 20; i++) {
      network.pending.get(SLOW).listener().receive(1_000_000);
    }
    assertThat(rig.progress).isSorted().hasSize(20).allMatch(fraction -> fraction < 1);
    network.pending.get(SLOW).reply().complete(new Network.Received(SLOW, Bytes.of(GLB)));
    assertThat(rig.progress).isSorted().endsWith(1.0);
  }

  @Test
  void progressLeavesRoomForTheFilesThatTextNames() {
    network.serve("m/a.bin", new byte[100]);
    ModelFiles model = linkedModel();
    assertThat(rig.progress).allMatch(fraction -> fraction < 0.1);
    model.read("a.bin");
    assertThat(rig.progress).isSorted().endsWith(1.0);
  }
}
