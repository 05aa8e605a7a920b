package dev.vitrine.e2e.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.vitrine.e2e.harness.BrowserTest;
import dev.vitrine.e2e.harness.Site;
import dev.vitrine.e2e.harness.ViewerPage;
import dev.vitrine.e2e.harness.Visit;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/**
 * Drives index.html as a person does, in a window that is small because every pixel is drawn in
 * software.
 */
abstract class PageTest extends BrowserTest {
  static final int WIDTH = 400;
  static final int HEIGHT = 480;

  /** Straight on and with no tone mapping, so that an unlit colour reaches the screen as it is. */
  static final String PLAIN = "&tone-mapping=none&camera-orbit=0deg+90deg+10m";

  static {
    // The five seconds that Playwright allows are too few for a slow machine.
    PlaywrightAssertions.setDefaultAssertionTimeout(60_000);
  }

  @TempDir Path disk;

  ViewerPage viewer;
  Page page;

  void open(String address) {
    open(visit(), address);
  }

  void open(Visit visit, String address) {
    viewer = visit.size(WIDTH, HEIGHT).openPath("/index.html" + address);
    page = viewer.page();
  }

  void open(GltfBuilder model, String view) {
    open("#model=" + site.serve("/model.glb", model.glb()) + view);
    viewer.awaitLoad();
  }

  /** Opens the link of the Share panel in a new window, and waits for its model. */
  void followSharedLink() {
    openPanel("share");
    String link = page.inputValue("#share-link");
    open(link.substring(link.indexOf('#')));
    viewer.awaitLoad();
  }

  void openPanel(String name) {
    page.click("[aria-controls=" + name + "-panel]");
  }

  void press(String label) {
    page.click("button:text-is('" + label + "'):visible");
  }

  LocatorAssertions expect(String selector) {
    return PlaywrightAssertions.assertThat(page.locator(selector));
  }

  void expectCentre(Rgba colour) {
    viewer.eval("viewer.jumpCameraToGoal()");
    viewer.snapshot().expect(0.5, 0.5, colour);
  }

  void awaitCompiled() {
    page.waitForFunction(
        "document.getElementById('effect-status').textContent.startsWith('Compiled')");
  }

  byte[] download(String label) throws IOException {
    return Files.readAllBytes(page.waitForDownload(() -> press(label)).path());
  }

  void expectAccessible() throws IOException {
    if (viewer.eval("window.axe") == null) {
      page.evaluate(Files.readString(Site.PROJECT.resolve("node_modules/axe-core/axe.min.js")));
    }
    Object faults =
        viewer.eval(
            """
            (await axe.run({ resultTypes: ['violations'] })).violations
              .filter(({ impact }) => impact === 'serious' || impact === 'critical')
              .map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`)""");
    assertThat((List<?>) faults).isEmpty();
  }

  static GltfBuilder cube(Rgba colour) {
    GltfBuilder gltf = new GltfBuilder();
    gltf.node("Cube").mesh(Shapes.cube(2), paint(gltf, colour));
    return gltf;
  }

  static MaterialBuilder paint(GltfBuilder gltf, Rgba colour) {
    return gltf.material("Paint").color(colour).unlit();
  }
}
