package dev.vitrine.stream;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.LittleEndian;
import dev.vitrine.json.JacksonJson;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.Shapes;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;

class GlbDownloadTest implements GlbDownload.Listener {
  private static final int IMAGE = 100_001;

  /** The JSON, the geometry, and what the first request brings before a range is served. */
  private static final int LITTLE = 20_000;

  private final List<String> news = new ArrayList<>();
  private SimulatedHost host;
  private GlbDownload download;
  private int sentAtShape;
  private byte[] storedAtShape;
  private int progress;

  private static byte[] noise(int seed, int length) {
    byte[] bytes = new byte[length];
    new Random(seed).nextBytes(bytes);
    return bytes;
  }

  private static GltfBuilder crate(int seed) {
    GltfBuilder gltf = new GltfBuilder();
    gltf.node("Crate")
        .mesh(
            Shapes.cube(1),
            gltf.material("Wood")
                .colorTexture(gltf.texture(noise(seed, IMAGE), "image/png"))
                .metallicRoughnessTexture(gltf.texture(noise(seed + 1, IMAGE), "image/png")));
    return gltf;
  }

  private static int find(byte[] file, byte[] part) {
    return new String(file, StandardCharsets.ISO_8859_1)
        .indexOf(new String(part, StandardCharsets.ISO_8859_1));
  }

  private static Answer fromAnotherOrigin(Answer answer) {
    return new Answer(answer.status(), answer.contentLength(), "", "", "");
  }

  private void serve(byte[] file) {
    host = new SimulatedHost(file);
  }

  private void start() {
    download =
        new GlbDownload(
            GlbHeader.read(Bytes.of(host.file)),
            host.firstAnswer(),
            host,
            JacksonJson::parse,
            this);
  }

  private void runUntil(BooleanSupplier condition) {
    if (download == null) {
      start();
    }
    while (host.isBusy() && !condition.getAsBoolean()) {
      host.step();
    }
  }

  private void run() {
    runUntil(() -> false);
  }

  private void expectShapeAndThenTheFile() {
    assertThat(news).containsExactly("shape", "whole " + host.file.length);
    assertThat(host.stored).isEqualTo(host.file);
  }

  @Override
  public void progressed(int bytes) {
    progress += bytes;
  }

  @Override
  public void shape() {
    news.add("shape");
    sentAtShape = host.sent;
    storedAtShape = host.stored.clone();
  }

  @Override
  public void whole(int length) {
    news.add("whole " + length);
  }

  @Override
  public void failed(ProblemCode code, String what) {
    news.add(code.id() + " " + what);
  }

  @Test
  void geometryThatComesFirstTakesOneRequestAndImagesFollowOneByOne() {
    serve(crate(1).glb());
    start();
    List<Integer> sentAtImage = new ArrayList<>();
    int image = find(host.file, noise(1, IMAGE));
    download.whenThere(new Span(image, image + IMAGE), () -> sentAtImage.add(host.sent));
    run();
    expectShapeAndThenTheFile();
    assertThat(sentAtShape).isBetween(image, image + host.bytesPerStep);
    assertThat(sentAtImage)
        .singleElement()
        .matches(sent -> sent >= image + IMAGE && sent < image + IMAGE + host.bytesPerStep);
    assertThat(host.requests).isEmpty();
    assertThat(progress).isEqualTo(host.file.length);
  }

  @Test
  void geometryBehindImagesIsFetchedFirstAndNoByteTwice() {
    serve(crate(1).glbWithImagesFirst());
    run();
    expectShapeAndThenTheFile();
    assertThat(sentAtShape).isLessThan(LITTLE);
    assertThat(host.requests).hasSize(2);
    assertThat(host.sent).isEqualTo(host.file.length);
  }

  @Test
  void geometryAmongImagesIsAllThereAtTheShapeWithCompressedViewsToo() {
    GltfBuilder gltf = new GltfBuilder();
    List<byte[]> geometry = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      geometry.add(noise(100 + i, 301));
      ObjectNode view = gltf.data().view(geometry.get(i)).json();
      if (i % 2 == 1) {
        ObjectNode compressed = view.deepCopy();
        view.put("buffer", 1)
            .put("byteOffset", 0)
            .withObject("/extensions")
            .set("EXT_meshopt_compression", compressed);
      }
      gltf.add("/images").set("bufferView", gltf.data().view(noise(i, 30_001)));
    }
    serve(gltf.glb());
    run();
    expectShapeAndThenTheFile();
    assertThat(geometry).allMatch(part -> find(storedAtShape, part) == find(host.file, part));
    assertThat(sentAtShape).isLessThan(LITTLE);
    assertThat(host.sent).isEqualTo(host.file.length);
  }

  @Test
  void hiddenHeadersCostOnlyTheSeams() {
    serve(crate(1).glbWithImagesFirst());
    host.seenAs = GlbDownloadTest::fromAnotherOrigin;
    run();
    expectShapeAndThenTheFile();
    assertThat(sentAtShape).isLessThan(LITTLE);
    assertThat(host.sent).isBetween(host.file.length, host.file.length + 64);
  }

  @Test
  void aHostThatIgnoresRangesIsAskedOnceAndTheFirstRequestGoesOn() {
    serve(crate(1).glbWithImagesFirst());
    host.servesRanges = false;
    run();
    assertThat(news).containsExactly("whole " + host.file.length);
    assertThat(host.requests).hasSize(1);
    assertThat(host.sent).isEqualTo(host.file.length);
  }

  @Test
  void aHostThatCompressesIsAskedForNoRange() {
    serve(crate(1).glbWithImagesFirst());
    host.seenAs = answer -> new Answer(200, "12345", "", "", "");
    run();
    assertThat(host.requests).isEmpty();
    assertThat(host.stored).isEqualTo(host.file);
  }

  @Test
  void aQuickLinkIsAskedForNoRange() {
    serve(crate(1).glbWithImagesFirst());
    host.bytesPerStep = 10_000;
    run();
    assertThat(host.requests).isEmpty();
    assertThat(host.stored).isEqualTo(host.file);
  }

  @Test
  void aFileThatChangesBeforeTheFirstRangeIsReadAsItWas() {
    byte[] old = crate(1).glbWithImagesFirst();
    serve(old);
    start();
    host.file = crate(5).glbWithImagesFirst();
    host.etag = "2";
    run();
    assertThat(news).containsExactly("whole " + old.length);
    assertThat(host.stored).isEqualTo(old);
  }

  @Test
  void aFileThatChangesLaterIsAnErrorEvenIfNoHeaderShowsIt() {
    serve(crate(1).glbWithImagesFirst());
    host.seenAs = GlbDownloadTest::fromAnotherOrigin;
    runUntil(() -> !host.requests.isEmpty());
    host.file = crate(5).glbWithImagesFirst();
    run();
    assertThat(news).hasSize(2).last().asString().startsWith("network-failed").contains("changed");
  }

  @Test
  void anotherTagOnTheSameBytesIsNoError() {
    serve(crate(1).glbWithImagesFirst());
    runUntil(() -> !host.requests.isEmpty());
    host.etag = "from a mirror";
    run();
    expectShapeAndThenTheFile();
  }

  @Test
  void aBrokenRangeGetsOneMoreTry() {
    serve(crate(1).glbWithImagesFirst());
    runUntil(() -> host.sent > IMAGE);
    host.breakConnections();
    assertThat(host.requests).last().isNull();
    host.breakConnections();
    assertThat(news).hasSize(2).last().asString().contains("the connection broke");
    assertThat(host.isBusy()).isFalse();
  }

  @Test
  void aFileThatEndsAmongItsImagesIsCutShort() {
    byte[] whole = crate(1).glb();
    serve(Arrays.copyOf(whole, IMAGE));
    run();
    assertThat(news)
        .hasSize(2)
        .last()
        .asString()
        .startsWith("cut-short")
        .contains(IMAGE + " bytes", "" + whole.length);
  }

  @Test
  void aFileThatIsOddIsHandedOverWhole() {
    byte[] wrongTotal = crate(1).glb();
    LittleEndian.putInt(wrongTotal, 8, IMAGE);
    byte[] wrongView =
        crate(1).edit(root -> root.withObject("/bufferViews/0").put("byteLength", "many")).glb();
    byte[] noJson = crate(1).glb();
    noJson[GlbHeader.BYTES] = '?';
    for (byte[] file : List.of(wrongTotal, wrongView, noJson)) {
      news.clear();
      serve(file);
      start();
      run();
      assertThat(news).containsExactly("whole " + file.length);
      assertThat(host.stored).isEqualTo(file);
    }
    assertThat(GlbHeader.read(Bytes.of(crate(1).embedded()))).isNull();
    assertThat(GlbHeader.read(Bytes.of(Arrays.copyOf(noJson, 19)))).isNull();
  }

  @Test
  void cancellingEndsEveryRequest() {
    serve(crate(1).glbWithImagesFirst());
    runUntil(() -> !host.requests.isEmpty());
    download.cancel();
    assertThat(host.isBusy()).isFalse();
    assertThat(news).isEmpty();
  }
}
