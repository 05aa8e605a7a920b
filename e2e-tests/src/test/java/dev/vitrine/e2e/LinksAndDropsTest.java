package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.vitrine.e2e.harness.BrowserTest;
import dev.vitrine.e2e.harness.Build;
import dev.vitrine.e2e.harness.Site;
import dev.vitrine.e2e.harness.ViewerEvent;
import dev.vitrine.e2e.harness.ViewerPage;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The ways in that only a browser can show: real requests, streams and drops. */
class LinksAndDropsTest extends BrowserTest {
  @TempDir Path disk;

  @ParameterizedTest
  @EnumSource
  void linksOfEveryKindGiveTheModel(Build build) throws IOException {
    ViewerPage viewer = open(build);

    site.serve("/real/", cube(Rgba.RED).files("cube"));
    expectCube(viewer.load(site.redirect("/short", "/real/cube.gltf")), Rgba.RED);

    byte[] nested = zip(Map.of("source/cube.zip", zip(cube(Rgba.GREEN).files("cube"))));
    expectCube(viewer.load(site.serve("/download", nested) + "?id=1"), Rgba.GREEN);

    expectCube(viewer.load(site.serve("/cube.glb.gz", gzip(cube(Rgba.BLUE).glb()))), Rgba.BLUE);

    // Compressed in transit, the body is longer than its length header. Chunked, it has none.
    byte[] red = gzip(cube(Rgba.RED).glb());
    for (int length : new int[] {red.length, 0}) {
      viewer.load(
          site.handle(
              "/encoded-" + length,
              exchange -> {
                exchange.getResponseHeaders().set("Content-Encoding", "gzip");
                exchange.sendResponseHeaders(200, length);
                exchange.getResponseBody().write(red);
              }));
      expectCube(viewer, Rgba.RED);
    }

    String data = "data:;base64," + Base64.getEncoder().encodeToString(cube(Rgba.GREEN).glb());
    expectCube(viewer.load(data), Rgba.GREEN);
    viewer.load(
        (String) viewer.eval("URL.createObjectURL(await (await fetch('/cube.glb.gz')).blob())"));
    expectCube(viewer, Rgba.BLUE);
    assertThat(viewer.warnings()).isEmpty();
  }

  @Test
  void eachWayThatALinkFailsHasItsOwnCode() {
    ViewerPage viewer = open(Build.WASM);
    byte[] model = cube(Rgba.RED).glb();
    Site other = otherOrigin();
    String foreign = other.serve("/cube.glb", model);
    String broken =
        site.handle(
            "/broken.glb",
            exchange -> {
              exchange.sendResponseHeaders(200, model.length);
              exchange.getResponseBody().write(model, 0, 100);
              exchange.getResponseBody().flush();
            });
    Map.of(
            foreign,
            "cross-origin",
            broken,
            "network-failed",
            site.refuse("/private.glb", 403),
            "access-denied",
            site.refuse("/busy.glb", 503),
            "http-error",
            "javascript:void(0)",
            "bad-url",
            foreign.replace("http:", "ftp:"),
            "bad-url")
        .forEach(
            (url, code) ->
                assertThat(viewer.set("src", url).awaitError().code()).as(url).isEqualTo(code));

    other.header("Access-Control-Allow-Origin", "*");
    expectCube(viewer.load(foreign + "?again"), Rgba.RED);
  }

  @Test
  void aDownloadThatFallsSilentIsGivenUp() {
    ViewerPage viewer = open(Build.WASM).load(site.serve("/first.glb", cube(Rgba.RED).glb()));
    viewer.page().clock().install();
    site.stall("/slow.glb", cube(Rgba.BLUE).glb(), 100);
    viewer.page().waitForResponse("**/slow.glb", () -> viewer.set("src", "/slow.glb"));
    viewer.frames(2).page().clock().runFor(45_000);
    assertThat(viewer.awaitError().code()).isEqualTo("download-stalled");
  }

  @Test
  void theDownloadThatTheLoaderStartsIsTheOnlyOne() {
    visit().open(cube(Rgba.RED));
    assertThat(site.requests()).containsOnlyOnce("/model.glb");
  }

  @ParameterizedTest
  @EnumSource
  void aSecondDropCompletesTheModel(Build build) throws IOException {
    ViewerPage viewer = open(build);
    Map<String, byte[]> files = new HashMap<>(cube(Rgba.GREEN).files("cube"));
    viewer.input().drop(disk, Map.of("export/cube.gltf", files.remove("cube.gltf")));
    ViewerEvent error = viewer.awaitError();
    assertThat(error.code()).isEqualTo("missing-file");
    assertThat(error.message()).contains(files.keySet());

    viewer.input().drop(disk, Map.of("rest.zip", zip(files)));
    expectCube(viewer.awaitLoad(), Rgba.GREEN);
  }

  @Test
  void aFolderIsWalkedPastTheFirstBatchOfEntries() {
    ViewerPage viewer = open(Build.WASM);
    Map<String, byte[]> files = new HashMap<>();
    cube(Rgba.BLUE)
        .files("cube")
        .forEach((name, content) -> files.put("top/inner/" + name, content));
    for (int i = 0; i < 400; i++) {
      files.put("top/inner/" + (char) ('a' + i % 26) + i + ".txt", new byte[1]);
    }
    viewer.input().drop(disk, files);
    expectCube(viewer.awaitLoad(), Rgba.BLUE);
  }

  @Test
  void aDroppedModelMakesNoRequest() {
    ViewerPage viewer = open(Build.WASM);
    Site other = otherOrigin().header("Access-Control-Allow-Origin", "*");
    String paint = other.serve("/paint.png", Picture.solid(Rgba.RED).png());
    GltfBuilder model =
        cube(Rgba.RED)
            .edit(json -> ((ObjectNode) json.at("/images/0")).removeAll().put("uri", paint));
    viewer.input().drop(disk, Map.of("cube.glb", model.glb()));
    assertThat(viewer.awaitLoad().warnings())
        .extracting(ViewerEvent::code)
        .containsExactly("remote-blocked");
    assertThat(other.requests()).isEmpty();
  }

  private ViewerPage open(Build build) {
    return visit()
        .build(build)
        .attribute("accept-drop", "")
        .attribute("tone-mapping", "none")
        .open();
  }

  private static GltfBuilder cube(Rgba paint) {
    GltfBuilder gltf = new GltfBuilder();
    gltf.node("cube")
        .mesh(
            gltf.mesh(
                Shapes.cube(1),
                gltf.material("paint").unlit().colorTexture(gltf.texture(Picture.solid(paint)))));
    return gltf;
  }

  private static void expectCube(ViewerPage viewer, Rgba paint) {
    viewer.snapshot().expect(0.5, 0.5, paint);
  }

  private static byte[] gzip(byte[] content) throws IOException {
    var out = new ByteArrayOutputStream();
    try (var gzip = new GZIPOutputStream(out)) {
      gzip.write(content);
    }
    return out.toByteArray();
  }

  private static byte[] zip(Map<String, byte[]> files) throws IOException {
    var out = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(out)) {
      for (var file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
    return out.toByteArray();
  }
}
