package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.BrowserTest;
import dev.vitrine.e2e.harness.EveryBrowser;
import dev.vitrine.e2e.harness.RangeHost;
import dev.vitrine.e2e.harness.Site;
import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.ViewerPage;
import dev.vitrine.e2e.harness.Visit;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The shape of a model shows while its images are held back. */
class ProgressiveTest extends BrowserTest {
  private static final Rgba PAINT = Rgba.of(0.8, 0.2, 0.1);
  private static final String CAMERA = "viewer.getCameraOrbit() + ' ' + viewer.getCameraTarget()";

  /**
   * Adds an image of some 100 KB that no material reads, as a file with variants or fallbacks has.
   */
  private static GltfBuilder heavy(GltfBuilder gltf) {
    byte[] noise = new byte[100_000];
    new Random(1).nextBytes(noise);
    gltf.image(noise, "image/png");
    return gltf;
  }

  /** A card whose image has holes and is last in its file, over a ground that shows its shadow. */
  private static GltfBuilder leaf() {
    GltfBuilder gltf = heavy(new GltfBuilder());
    Picture holes = new Picture(16, 16, (u, v) -> u < 0.5 ? Rgba.WHITE : new Rgba(0, 0, 0, 0));
    gltf.node("Leaf")
        .mesh(
            Shapes.cube(1),
            gltf.material("Leaf")
                .unlit()
                .color(PAINT)
                .mask(0.5)
                .doubleSided()
                .colorTexture(gltf.texture(holes)));
    return gltf;
  }

  /** Without waiting for the viewer to settle. */
  private static Snapshot pictureNow(ViewerPage viewer) {
    String url = (String) viewer.eval("viewer.toDataURL()");
    return Snapshot.decode(Base64.getDecoder().decode(url.substring(url.indexOf(',') + 1)));
  }

  private static ViewerPage awaitShape(ViewerPage viewer) {
    assertThat(viewer.await("shape", "load", "error").type()).isEqualTo("shape");
    return viewer;
  }

  private Visit progressive() {
    return visit().size(64, 64).attribute("progressive", "").attribute("shadow-intensity", "1");
  }

  @Test
  @EveryBrowser
  void geometryBehindImagesComesByARangeFromAnotherOriginAndEndsInThePlainPicture() {
    byte[] glb = leaf().glbWithImagesFirst();
    int held = 50_000;
    RangeHost host = new RangeHost(glb).holdingAt(held);
    Site other = otherOrigin().header("Access-Control-Allow-Origin", "*");
    ViewerPage viewer =
        awaitShape(progressive().attribute("src", other.handle("/leaf.glb", host)).open());
    pictureNow(viewer).expect(0.55, 0.5, PAINT.toSrgb());
    Object camera = viewer.eval(CAMERA);
    viewer.eval("void (window.read = viewer.readFile())");
    assertThat(viewer.eval("viewer.loaded")).isEqualTo(false);

    host.release();
    Snapshot finished = pictureNow(viewer.awaitLoad());
    assertThat(viewer.eval(CAMERA)).isEqualTo(camera);
    assertThat(viewer.bytes("await window.read")).isEqualTo(glb);
    assertThat(host.requests())
        .extracting(RangeHost.Request::method)
        .containsExactly("GET", "GET", "GET");
    assertThat(host.requests().get(2).start()).as("where the images go on").isGreaterThan(held / 2);

    viewer.set("progressive", null).load(site.serve("/plain.glb", glb));
    assertThat(viewer.snapshot().difference(finished)).isZero();
    assertThat(viewer.warnings()).isEmpty();
  }

  @Test
  void compressedGeometryShowsFirstAndABrokenDownloadLeavesItOnShow() {
    ViewerPage viewer = progressive().attribute("camera-orbit", "0deg 90deg auto").open();
    for (GltfBuilder model :
        List.of(CompressedModels.draco(), CompressedModels.meshopt("EXT_meshopt_compression"))) {
      RangeHost host = new RangeHost(heavy(model).glbWithImagesFirst()).holdingAt(50_000);
      awaitShape(viewer.set("src", site.handle("/" + host.hashCode() + ".glb", host)));
      host.hangUp();
      assertThat(viewer.awaitError().message()).contains("the connection broke");
      assertThat(viewer.snapshot().at(0.4, 0.4).alpha()).isOne();
      assertThat(viewer.eval("await viewer.exportScene().catch(({ code }) => code)"))
          .isEqualTo("network-failed");
    }
  }

  @Test
  void aGltfIsPlainWhereOnlyItsMapsWouldMakeItGlowOrShineAndItsPosterGoes() {
    GltfBuilder gltf = new GltfBuilder();
    gltf.node("Cube")
        .mesh(
            Shapes.cube(1),
            gltf.material("Mapped")
                .color(PAINT)
                .emissive(1, 1, 1)
                .texture("emissiveTexture", gltf.texture(Picture.solid(Rgba.BLUE)))
                .metallicRoughnessTexture(gltf.texture(Picture.solid(Rgba.WHITE))));
    Map<String, byte[]> files = gltf.files("cube");
    site.serve("/", files);
    List<Runnable> releases =
        List.of(
            site.stall("/cube0.png", files.get("cube0.png"), 1),
            site.stall("/cube1.png", files.get("cube1.png"), 1));
    ViewerPage viewer = progressive().asModelViewer().probeGl().open();
    viewer.eval("viewer.addEventListener('poster-dismissed', () => (window.uncovered = true))");
    Snapshot shape = pictureNow(awaitShape(viewer.set("src", "/cube.gltf")));
    assertThat(viewer.eval("window.uncovered && viewer.model.materials.length")).isEqualTo(1);
    viewer.gl().reset();
    viewer.eval("void (window.saved = viewer.exportScene())");

    releases.forEach(Runnable::run);
    assertThat(viewer.awaitLoad().snapshot().at(0.5, 0.5).blue()).isGreaterThan(0.8);
    assertThat(viewer.gl().calls()).doesNotContainKey("linkProgram");
    assertThat(viewer.bytes("await window.saved")).containsSequence(files.get("cube0.png"));

    GltfBuilder plain = new GltfBuilder();
    plain
        .node("Cube")
        .mesh(Shapes.cube(1), plain.material("Plain").color(PAINT).metallic(0).roughness(0.7));
    shape.expect(
        0.5, 0.5, viewer.load(site.serve("/plain.glb", plain.glb())).snapshot().at(0.5, 0.5));
  }

  @Test
  void withoutItsPartAGlbLoadsAsAnyOther() {
    site.refuse("/progressive.js", 404);
    ViewerPage viewer = progressive().open(leaf());
    assertThat(viewer.events("shape", "warning")).isEmpty();
  }
}
