package dev.vitrine.e2e.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.Site;
import dev.vitrine.samples.Rgba;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OfflineTest extends PageTest {
  @Test
  void aNewReleaseReplacesTheCopyThatWorksOffline() throws IOException {
    open("");
    page.waitForFunction("navigator.serviceWorker.controller");
    assertThat(site.requests())
        .as("large parts wait for their first use")
        .noneMatch(path -> path.matches(".*(compiler|editor|validator)\\.js|/decoders/.*\\.wasm"));
    viewer.eval(
        "await viewer.setEffect(await (await fetch('effects/toon.fx')).text()), await viewer.setEffect(null)");
    Object firstCaches = viewer.eval("await caches.keys()");

    String html = Files.readString(Site.DIST.resolve("index.html"));
    String worker = Files.readString(Site.DIST.resolve("service-worker.js"));
    site.serve(
        "/index.html",
        html.replace("Drop a model here", "New release").getBytes(StandardCharsets.UTF_8));
    site.serve(
        "/service-worker.js",
        worker.replace("version:\"", "version:\"next").getBytes(StandardCharsets.UTF_8));
    viewer.eval(
        """
        await new Promise(async (resolve) => {
          navigator.serviceWorker.oncontrollerchange = () => {
            const worker = navigator.serviceWorker.controller;
            if (worker.state === 'activated') resolve();
            else worker.onstatechange = () => resolve();
          };
          (await navigator.serviceWorker.ready).update();
        })""");
    assertThat((List<?>) viewer.eval("await caches.keys()")).hasSize(1).isNotEqualTo(firstCaches);

    site.close();
    page.reload();
    expect("#welcome-title").hasText("New release");
    expect("#sample-list a").hasCount(5);
    viewer.input().drop(disk, Map.of("cube.glb", cube(Rgba.RED).glb()));
    assertThat(viewer.awaitLoad().snapshot().at(0.5, 0.5).alpha()).isEqualTo(1);
    assertThat(
            viewer.eval(
                "(await viewer.setEffect(await (await fetch('effects/clay.fx')).text())).directives[0].name"))
        .isEqualTo("Detail");
  }
}
