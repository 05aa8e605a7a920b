package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import dev.vitrine.e2e.harness.Build;
import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.ViewerEvent;
import dev.vitrine.e2e.harness.ViewerPage;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * What a viewer must bear from the page around it. Policies and other origins are in {@link
 * DecodersTest}.
 */
class HostPageTest extends SquareTest {
  private static final int MEGABYTE = 1_000_000;

  /** The bytes that a page holds. */
  private record Memory(long objects, long buffers) {}

  private static void expectSquare(ViewerPage viewer, Rgba color) {
    viewer.settle().screenshot().expect(0.5, 0.5, color.toSrgb());
  }

  @ParameterizedTest
  @EnumSource
  void thePictureComesBackAfterEachLostContext(Build build) {
    GltfBuilder model = square(ORANGE);
    model.node("Ball").at(0.7, 0.7, 0).mesh(Shapes.sphere(0.25, 16), model.material("Steel"));
    ViewerPage viewer = pinned().build(build).probeGl().open(model);
    Snapshot before = viewer.settle().screenshot().expect(0.5, 0.5, ORANGE.toSrgb());
    for (int loss = 0; loss < 2; loss++) {
      // A minute apart. Losses in quick succession are WeakGpuTest's.
      viewer.eval(
          "void ((now) => (performance.now = () => now() + 60000))(performance.now.bind(performance))");
      viewer.gl().reset();
      viewer.gl().loseContexts();
      viewer.page().waitForCondition(() -> viewer.gl().draws() > 0);
      assertThat(viewer.settle().screenshot().difference(before)).isZero();
    }
    assertThat(viewer.events("error", "warning")).isEmpty();
    assertThat(site.requests()).containsOnlyOnce("/model.glb");
  }

  /** The first download is begun before the engine has loaded, and the second by the engine. */
  @Test
  void theLastSourceWinsAndEarlierDownloadsAreCancelled() {
    byte[] red = square(Rgba.RED).glb();
    List<Runnable> releases =
        List.of(site.stall("/first.glb", red, 100), site.stall("/second.glb", red, 100));
    ViewerPage viewer = pinned().attribute("src", "/first.glb").open();
    List<String> cancelled = new CopyOnWriteArrayList<>();
    viewer.page().onRequestFailed(request -> cancelled.add(request.url()));

    viewer.await("progress");
    viewer
        .set("src", "/second.glb")
        .page()
        .waitForCondition(() -> site.requests().contains("/second.glb"));
    viewer.load(site.serve("/last.glb", square(ORANGE).glb()));
    viewer
        .page()
        .waitForCondition(
            () -> cancelled.containsAll(List.of(site.url("/first.glb"), site.url("/second.glb"))));

    releases.forEach(Runnable::run);
    expectSquare(viewer.frames(5), ORANGE);
    assertThat(viewer.events("load", "error")).hasSize(1);
  }

  @Test
  void aHundredSwapsLeakNoGpuObjectAndNoMemory() {
    site.serve("/heavy.glb", heavy());
    ViewerPage viewer = pinned().size(32, 32).probeGl().open();
    swap(viewer, 10);
    Map<String, Integer> objects = viewer.gl().liveObjects();
    long heap = collectGarbage(viewer).objects();

    swap(viewer, 100);
    assertThat(viewer.gl().liveObjects()).isEqualTo(objects);
    awaitCollection(viewer, () -> collectGarbage(viewer).buffers() < 2 * MEGABYTE);
    assertThat(collectGarbage(viewer).objects() - heap)
        .as("growth of the heap")
        .isLessThan(MEGABYTE);
  }

  @Test
  void aMovedViewerKeepsItsModelAndARemovedOneFreesIt() {
    ViewerPage viewer = pinned().probeGl().open(square(ORANGE));
    viewer.eval(
        "void document.body.appendChild(document.createElement('div')).append(window.kept = viewer)");
    expectSquare(viewer.frames(2), ORANGE);
    assertThat(viewer.events("load")).hasSize(1);
    Map<String, Integer> shown = viewer.gl().liveObjects();

    viewer.eval("viewer.remove()");
    Map<String, Integer> shared = viewer.frames(2).gl().liveObjects();
    assertThat(shared).doesNotContainKeys("Buffer", "Renderbuffer");
    assertThat(shared.get("Texture")).isLessThan(shown.get("Texture"));

    viewer.eval("document.body.append(kept)");
    expectSquare(viewer.awaitLoad(), ORANGE);
    assertThat(viewer.gl().liveObjects()).isEqualTo(shown);

    viewer.eval("window.kept = new WeakRef(viewer), viewer.remove(), harness.events.length = 0");
    awaitCollection(viewer, () -> (Boolean) viewer.eval("kept.deref() === undefined"));
  }

  @Test
  void thirtyViewersWorkAndThoseOffScreenCostNothing() {
    StringBuilder html =
        new StringBuilder(
            "<div style='display: grid; grid: repeat(5, 32px) / repeat(6, 32px); margin-bottom: 2000px'>");
    for (int i = 0; i < 30; i++) {
      html.append(
          "<vitrine-viewer src='%s' tone-mapping='none' auto-rotate-delay='0' style='width: 32px; height: 32px'></vitrine-viewer>"
              .formatted(site.serve("/" + i + ".glb", square(shade(i)).glb())));
    }
    ViewerPage page = visit().size(192, 160).probeGl().openHtml(html + "</div>");
    for (int i = 0; i < 30; i++) {
      page.awaitLoad();
    }
    expectShades(page);

    page.eval(
        "document.querySelectorAll('vitrine-viewer').forEach((each) => { each.autoRotate = true; })");
    page.frames(2).gl().reset();
    assertThat(page.frames(2).gl().draws()).isPositive();

    page.eval("scrollTo(0, 1500)");
    page.frames(5).gl().reset();
    assertThat(page.frames(10).gl().calls()).as("calls while off screen").isEmpty();
    assertThat(page.gl().liveObjects()).doesNotContainKey("Renderbuffer");

    page.eval(
        "document.querySelectorAll('vitrine-viewer').forEach((each) => { each.autoRotate = false; }), scrollTo(0, 0)");
    expectShades(page.frames(3));
  }

  @Test
  void namesUrisAndLinkParametersReachThePageOnlyAsText() {
    String markup = "<img id=planted src=planted.png>";
    GltfBuilder model = square(ORANGE);
    model.clip(markup).channel(model.node(markup), "scale", new double[] {0}, 1, 1, 1);
    model.variant(markup);
    model.edit(json -> json.withObject("/images/0").removeAll().put("uri", markup));
    site.serve("/named.glb", model.glb());
    site.serve("/required.glb", square(ORANGE).require(markup).glb());

    String parameter = markup.replace("=", "%3D");
    ViewerPage page =
        visit()
            .size(800, 500)
            .openPath(
                "/index.html#model=named.glb&variant-name=" + parameter + "&alt=" + parameter);
    assertThat(page.awaitLoad().warnings())
        .extracting(ViewerEvent::code)
        .containsExactly("image-missing");
    assertThat(page.page().locator("#planted").count()).isZero();

    page.eval("void (location.hash = 'model=required.glb')");
    String message = page.awaitError().message();
    assertThat(message).contains(markup);
    assertThat(page.page().locator("body").ariaSnapshot()).contains(markup);
    assertThat(page.page().locator("#planted").count()).isZero();
    assertThat(site.requests()).doesNotContain("/planted.png");
  }

  /** A model that costs a megabyte of buffers and hundreds of objects for as long as it is held. */
  private static byte[] heavy() {
    GltfBuilder model = square(ORANGE);
    model.data().view(new byte[MEGABYTE]);
    for (int node = 0; node < 300; node++) {
      model.node("Empty " + node);
    }
    return model.glb();
  }

  private static void swap(ViewerPage viewer, int times) {
    for (int i = 0; i < times; i++) {
      viewer.load("/heavy.glb?" + times + "-" + i);
    }
    viewer.settle().forgetEvents();
  }

  /**
   * A download's watch for stalls holds on to it until its next tick, so one collection may not be
   * enough.
   */
  private static void awaitCollection(ViewerPage viewer, BooleanSupplier freed) {
    for (int round = 0; round < 50 && !freed.getAsBoolean(); round++) {
      collectGarbage(viewer.frames(10));
    }
    assertThat(freed.getAsBoolean()).as("the memory is freed").isTrue();
  }

  private static Memory collectGarbage(ViewerPage viewer) {
    CDPSession tools = viewer.page().context().newCDPSession(viewer.page());
    tools.send("HeapProfiler.collectGarbage");
    JsonObject usage = tools.send("Runtime.getHeapUsage");
    tools.detach();
    return new Memory(
        usage.get("usedSize").getAsLong(), usage.get("backingStorageSize").getAsLong());
  }

  private static Rgba shade(int viewer) {
    return Rgba.of(viewer % 6 / 5.0, Math.floorDiv(viewer, 6) / 4.0, 0.5);
  }

  private static void expectShades(ViewerPage page) {
    Snapshot picture = page.screenshot();
    for (int i = 0; i < 30; i++) {
      picture.expect((i % 6 + 0.5) / 6, (Math.floorDiv(i, 6) + 0.5) / 5, shade(i).toSrgb());
    }
  }
}
