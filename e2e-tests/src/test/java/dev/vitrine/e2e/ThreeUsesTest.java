package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.BrowserEngine;
import dev.vitrine.e2e.harness.BrowserTest;
import dev.vitrine.e2e.harness.Build;
import dev.vitrine.e2e.harness.EveryBrowser;
import dev.vitrine.e2e.harness.Gestures.Stroke;
import dev.vitrine.e2e.harness.Site;
import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.ViewerPage;
import dev.vitrine.samples.Rgba;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Drop, link and embed on the sample models, and the page's panels, in each browser engine. */
@EveryBrowser
class ThreeUsesTest extends BrowserTest {
  private static final int WIDTH = 400;
  private static final int HEIGHT = 480;

  /** WebDriver cannot drag from outside the window, so the drop is an event made in the page. */
  private static final String DROP =
      """
      (async () => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([await (await fetch('samples/' + arg)).blob()], arg));
        document.getElementById('invitation').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      })()""";

  @Test
  void aDroppedModelOpensInEveryPanelAndWearsAnEffect() {
    ViewerPage page = visit().size(WIDTH, HEIGHT).openPath("/index.html");
    page.until("document.querySelectorAll('#sample-list li').length > 0");
    page.eval(DROP, "shell-chair.glb");
    Snapshot plain = expectAModel(page.awaitLoad());

    openPanel(page, "scene");
    page.click(".node .name").until("viewer.selectedNode != null").click("#node-hide");
    assertThat(page.eval("viewer.isNodeHidden(viewer.selectedNode)")).isEqualTo(true);
    page.click("#node-show-all").eval("viewer.selectedNode = null");

    openPanel(page, "facts");
    awaitText(page, "#facts", "KHR_materials_sheen");
    page.eval("document.querySelector('#textures img').scrollIntoView()");
    page.until("document.querySelector('#textures img').naturalWidth > 0");

    openPanel(page, "check");
    awaitText(page, "#verdict", "Valid glTF: 0 errors");

    openPanel(page, "view");
    page.click("[data-attribute=orthographic]").until("viewer.hasAttribute('orthographic')");
    page.click("[data-attribute=orthographic]").until("!viewer.hasAttribute('orthographic')");

    openPanel(page, "tools");
    assertThat(page.eval("document.getElementById('section-axis').checkVisibility()"))
        .isEqualTo(true);

    openPanel(page, "share");
    assertThat(page.eval("document.getElementById('share-local').checkVisibility()"))
        .isEqualTo(true);

    openPanel(page, "effects");
    page.click("[data-effect=toon]");
    awaitText(page, "#effect-status", "Compiled");
    awaitText(page, ".cm-content", "Begin_");
    assertThat(expectAModel(page).difference(plain)).isGreaterThan(1);

    openPanel(page, "light");
    page.click("input.sunset").await("environment-change");
    page.until("viewer.environmentImage.endsWith('sunset.hdr')");
    assertThat(page.warnings()).isEmpty();
  }

  @Test
  void aLinkOpensASkinnedAndMorphedModelThatPlays() {
    ViewerPage page = visit().size(WIDTH, HEIGHT).openPath("/index.html#model=samples/koi.glb");
    page.awaitLoad().eval("viewer.pause(), viewer.currentTime = 0");
    Snapshot atRest = expectAModel(page);

    page.click("#play").until("viewer.currentTime > 0");
    page.eval("viewer.pause(), viewer.currentTime = viewer.duration / 3");
    assertThat(expectAModel(page).difference(atRest)).isGreaterThan(0.5);
    assertThat(page.warnings()).isEmpty();
  }

  @Test
  void anotherSiteEmbedsTwoViewersInTheBuildThatSuitsTheBrowser() {
    Site library = otherOrigin().header("Access-Control-Allow-Origin", "*");
    String viewer =
        "<vitrine-viewer src='%s' camera-controls interaction-prompt=none style='height: 128px; background: #00f'></vitrine-viewer>";
    ViewerPage page =
        visit()
            .size(128, 256)
            .script(library.url("/vitrine.js"))
            .openHtml(
                viewer.formatted(library.url("/samples/still-life.glb"))
                    + viewer.formatted(library.url("/samples/orrery.glb")));
    expectAModel(page.awaitLoad().awaitLoad());

    Build build = BrowserEngine.CURRENT.build();
    assertThat(page.eval("viewer.backend")).isEqualTo(build.backend());
    assertThat(library.requests())
        .filteredOn(request -> request.startsWith("/engine."))
        .containsExactly(build == Build.JS ? "/engine.js" : "/engine.wasm");

    List<Rgba> screen = page.screenshot().expect(0.01, 0.01, Rgba.BLUE).pixels().toList();
    for (List<Rgba> half :
        List.of(screen.subList(0, 128 * 128), screen.subList(128 * 128, screen.size()))) {
      assertThat(half.stream().filter(pixel -> pixel.red() > 0.1).count())
          .as("pixels of a model on screen")
          .isGreaterThan(500);
    }

    page.drag(new Stroke(90, 64, 40, 64)).settle();
    assertThat(page.number("viewer.getCameraOrbit().theta")).isGreaterThan(0.5);
    assertThat(page.warnings()).isEmpty();
  }

  @Test
  void theFramesAfterTheFirstOnScreenAreDrawnToo() {
    ViewerPage page = visit().attribute("src", "/samples/shell-chair.glb").open().awaitLoad();
    for (String orbit : List.of("30deg 75deg auto", "60deg 75deg auto")) {
      page.frames(3).set("camera-orbit", orbit).eval("viewer.jumpCameraToGoal()");
      expectAModel(page);
    }
  }

  /** A framed model spans a good part of the view, and is shaded. */
  private static Snapshot expectAModel(ViewerPage page) {
    Snapshot picture = page.snapshot();
    assertThat(picture.covered().width).isGreaterThan(picture.width() / 4);
    assertThat(picture.pixels().distinct().count()).isGreaterThan(50);
    return picture;
  }

  private static void openPanel(ViewerPage page, String name) {
    page.click("[aria-controls=" + name + "-panel]");
    page.until("document.getElementById('" + name + "-panel').checkVisibility()");
  }

  private static void awaitText(ViewerPage page, String selector, String text) {
    page.until(
        "document.querySelector('%s')?.textContent.includes('%s')".formatted(selector, text));
  }
}
