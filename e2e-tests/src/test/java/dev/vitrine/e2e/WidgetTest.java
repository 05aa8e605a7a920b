package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ReducedMotion;
import dev.vitrine.e2e.harness.BrowserTest;
import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.ViewerPage;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What surrounds the picture: posters, lazy loading, hotspots and announcements. */
class WidgetTest extends BrowserTest {
  private final String model = site.serve("/cube.glb", cube());

  private static byte[] cube() {
    GltfBuilder gltf = new GltfBuilder();
    NodeBuilder cube =
        gltf.node("Cube").mesh(Shapes.cube(1), gltf.material("Red").unlit().color(Rgba.RED));
    gltf.clip("Slide").channel(cube, "translation", new double[] {0, 2}, 0, 0, 0, 1, 0, 0);
    return gltf.glb();
  }

  private ViewerPage open(String before, String attributes, String children) {
    return visit()
        .size(200, 200)
        .openHtml(
            "%s<vitrine-viewer src='%s' tone-mapping=none %s>%s</vitrine-viewer>"
                .formatted(before, model, attributes, children));
  }

  @Test
  void aViewerFarDownThePageDownloadsNothingUntilItIsReached() {
    ViewerPage page = open("<div style='height: 3000px'></div>", "", "").frames(5);
    assertThat(site.requests())
        .noneMatch(request -> request.contains("cube") || request.contains("engine"));

    page.eval("viewer.scrollIntoView()");
    page.awaitLoad();
    assertThat(page.page().getByRole(AriaRole.STATUS).textContent()).contains("ready");
  }

  @Test
  void thePosterStaysUntilItIsDismissed() {
    String poster = site.serve("/poster.png", Picture.solid(Rgba.BLUE).png());
    ViewerPage page =
        open("", "reveal=manual loading=eager poster='" + poster + "'", "").awaitLoad();
    page.screenshot().expect(0.5, 0.5, Rgba.BLUE);

    page.eval("viewer.dismissPoster()");
    page.screenshot().expect(0.5, 0.5, Rgba.RED);
  }

  @Test
  void aPagesOwnPosterAndProgressBarReplaceTheBuiltInOnes() {
    Runnable finish = site.stall("/cube.glb", cube(), 20);
    String style = "style='position: absolute; width: 100%%; height: %s; background: %s'";
    ViewerPage page =
        open(
            "",
            "",
            "<div slot=poster %s></div><div slot=progress-bar %s></div>"
                .formatted(style.formatted("100%", "blue"), style.formatted("10%", "lime")));
    page.page().waitForSelector("#frame[data-state=loading]");
    page.screenshot().expect(0.5, 0.5, Rgba.BLUE).expect(0.01, 0.01, Rgba.GREEN);
    assertThat(page.eval("viewer.shadowRoot.querySelector('#bar').checkVisibility()"))
        .isEqualTo(false);

    finish.run();
    page.awaitLoad().screenshot().expect(0.5, 0.5, Rgba.RED);
  }

  @Test
  void theCameraCanFollowThePagesScrolling() {
    ViewerPage page =
        open(
                "<div style='position: absolute; width: 1px; height: 1200px'></div>",
                "camera-orbit='calc(1rad + env(window-scroll-y) * 2rad) 90deg'",
                "")
            .awaitLoad();
    assertThat(page.settle().number("viewer.getCameraOrbit().theta")).isCloseTo(1, within(0.001));

    page.eval(
        "await new Promise((resolve) => (addEventListener('scroll', resolve), scrollTo(0, 100)))");
    assertThat(page.settle().number("viewer.getCameraOrbit().theta")).isCloseTo(1.2, within(0.001));
  }

  @Test
  void hotspotsFollowTheModelAndDimBehindIt() {
    ViewerPage page =
        open(
                "",
                "camera-orbit='0deg 90deg'",
                "<button slot=hotspot-a data-position='0.25m 0m 0.5m' data-normal='0 0 1' data-visibility-attribute=seen>A</button>")
            .awaitLoad();
    String middle =
        "((box) => box.left + box.width / 2)(viewer.firstChild.getBoundingClientRect())";
    assertThat(page.number("viewer.pick(" + middle + ", 100).position.x"))
        .isCloseTo(0.25, within(0.01));
    assertThat(page.eval("'seen' in viewer.firstChild.dataset")).isEqualTo(true);
    assertThat(page.eval("document.elementFromPoint(" + middle + ", 100).localName"))
        .isEqualTo("button");

    page.eval(
        "viewer.firstChild.dataset.surface = viewer.surfaceFromPoint(100, 100), viewer.currentTime = 1");
    assertThat(page.settle().number("viewer.pick(" + middle + ", 100).position.x"))
        .isCloseTo(0.5, within(0.01));

    page.set("camera-orbit", "180deg 90deg").settle();
    page.page()
        .waitForFunction("getComputedStyle(document.querySelector('button')).opacity === '0.25'");
    assertThat(page.eval("'seen' in viewer.firstChild.dataset")).isEqualTo(false);

    page.eval(
        "viewer.updateHotspot({name: 'hotspot-a', position: '0.25m 0m -0.5m', normal: '0 0 -1'})");
    assertThat(page.number("viewer.pick(" + middle + ", 100).position.x"))
        .isCloseTo(0.25, within(0.01));
    assertThat(page.eval("'seen' in viewer.firstChild.dataset")).isEqualTo(true);
  }

  @Test
  void nothingMovesUnaskedForAPersonWhoWantsLessMotion() {
    ViewerPage page =
        visit()
            .size(64, 64)
            .with(options -> options.setReducedMotion(ReducedMotion.REDUCE))
            .attributes(
                Map.of(
                    "autoplay",
                    "",
                    "auto-rotate",
                    "",
                    "auto-rotate-delay",
                    "0",
                    "rotation-per-second",
                    "90deg"))
            .open()
            .load(model);
    Snapshot first = page.snapshot();
    assertThat(page.frames(10).snapshot().difference(first)).isZero();

    page.page()
        .emulateMedia(new Page.EmulateMediaOptions().setReducedMotion(ReducedMotion.NO_PREFERENCE));
    page.await("play");
  }
}
