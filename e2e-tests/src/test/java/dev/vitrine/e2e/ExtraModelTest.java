package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.e2e.harness.ViewerPage;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several models in a {@code <model-viewer>}, and how it plays their clips. */
class ExtraModelTest extends SquareTest {
  /** A square with a clip of each length, which are called "clip 0" and so on. */
  private static GltfBuilder animated(Rgba color, double... seconds) {
    var gltf = new GltfBuilder();
    NodeBuilder node =
        gltf.node("Square").mesh(Shapes.plane(1, 1), gltf.material("Paint").unlit().color(color));
    for (int clip = 0; clip < seconds.length; clip++) {
      gltf.clip("clip " + clip)
          .channel(node, "translation", new double[] {0, seconds[clip]}, 0, 0, 0, 0, 0, 0.1);
    }
    return gltf;
  }

  private ViewerPage open(String attributes, String children) {
    return visit()
        .asModelViewer()
        .openHtml(
            "<model-viewer camera-orbit='0deg 90deg auto' tone-mapping='none' "
                + attributes
                + ">"
                + children
                + "</model-viewer>")
        .awaitLoad();
  }

  @Test
  void anExtraModelIsPlacedPickedEditedAndExported(@TempDir Path folder)
      throws IOException, InterruptedException {
    site.serve("/red.glb", square(Rgba.RED).glb());
    site.serve("/extra/", square(Rgba.WHITE).files("white"));
    ViewerPage page =
        open(
            "src='/red.glb'",
            """
            <extra-model src='/extra/white.gltf' offset='100cm 0 0'></extra-model>
            <b slot='hotspot-a' data-model-index='1' data-position='0.5 0 0'></b>""");
    page.eval(
        "window.extra = viewer.firstElementChild, extra.model.materials[0].pbrMetallicRoughness.setBaseColorFactor('blue')");

    page.snapshot().expect(0.3, 0.5, Rgba.RED).expect(0.7, 0.5, Rgba.BLUE);
    assertThat(page.eval("viewer.materialFromPoint(90, 64) === viewer.extraModels[0].materials[0]"))
        .isEqualTo(true);
    assertThat((String) page.eval("viewer.surfaceFromPoint(90, 64)")).startsWith("1 0 0 ");
    assertThat(page.number("viewer.positionAndNormalFromPoint(66, 64).position.x"))
        .isCloseTo(-0.5, within(0.1));

    page.eval("Object.assign(extra, { orientation: '90deg 0 0', scale: 2 })");
    assertThat(page.settle().number("viewer.getDimensions().x")).isCloseTo(2.5, within(1e-5));
    assertThat(page.number("viewer.queryHotspot('hotspot-a').position.y"))
        .isCloseTo(1, within(1e-5));

    byte[] exported = page.bytes("await viewer.exportScene()");
    assertThat(
            KhronosValidator.complaints(List.of(Files.write(folder.resolve("both.glb"), exported))))
        .isEmpty();
    page.eval("extra.remove()");
    assertThat(page.awaitLoad().number("viewer.getDimensions().x + viewer.extraModels.length"))
        .isEqualTo(1);
    assertThat(page.load(site.serve("/both.glb", exported)).number("viewer.getDimensions().x"))
        .isCloseTo(2.5, within(1e-5));

    page.eval("viewer.append(Object.assign(extra, { src: '/absent.glb' }))");
    assertThat(page.awaitError().message()).contains("absent.glb");
  }

  @Test
  void eachModelPlaysItsOwnClip() {
    site.serve("/a.glb", animated(Rgba.RED, 50).glb());
    site.serve("/b.glb", animated(Rgba.BLUE, 100, 200).glb());
    ViewerPage page =
        open(
            "autoplay animation-name='clip 1'",
            "<extra-model src='/a.glb'></extra-model><extra-model src='/b.glb' offset='1 0 0'></extra-model>");
    String depths = "[38, 90].map((x) => viewer.pick(x, 64).position.z)";

    assertThat(page.until("viewer.currentTime > 0").number("viewer.duration")).isEqualTo(200);
    page.eval("viewer.pause({ modelIndex: 0 }), window.before = " + depths);
    page.until(depths + "[1] > before[1] + 1e-5");

    assertThat(page.number(depths + "[0] - before[0]")).isCloseTo(0, within(1e-7));
    assertThat(page.eval("[viewer.paused, (viewer.pause(), viewer.paused)]"))
        .isEqualTo(List.of(false, true));
    assertThat(page.events("play")).hasSize(1);
  }

  @Test
  void aClipThatIsChosenAfterTheLastHasFinishedPlaysInTheSameWay() {
    site.serve("/a.glb", animated(Rgba.RED, 0.05, 0.4).glb());
    ViewerPage page = open("src='/a.glb'", "");

    page.eval("viewer.play({ repetitions: 2 })");
    page.await("finished");
    assertThat(page.eval("viewer.paused")).isEqualTo(false);
    page.set("animation-name", "clip 1").await("finished");

    assertThat(page.number("viewer.currentTime")).isCloseTo(0.4, within(1e-6));
    assertThat(page.events("play", "pause")).hasSize(1);
    page.eval("viewer.play(), viewer.appendAnimation('clip 0', { repetitions: 1 })");
    page.forgetEvents().await("loop");
    assertThat(page.eval("harness.events.find(({ type }) => type === 'loop').detail.name"))
        .isEqualTo("clip 1");
    assertThat(page.eval("viewer.appendedAnimations")).isEqualTo(List.of());
  }
}
