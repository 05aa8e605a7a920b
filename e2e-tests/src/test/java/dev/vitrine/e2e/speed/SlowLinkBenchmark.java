package dev.vitrine.e2e.speed;

import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.WaitUntilState;
import dev.vitrine.e2e.harness.Chromium;
import dev.vitrine.e2e.harness.RangeHost;
import dev.vitrine.e2e.harness.Site;
import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.Rgba;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * A textured model over a slow link, code and all: the time until Vitrine shows its shape, beside
 * model-viewer's time to its first picture. See docs/performance.md.
 */
final class SlowLinkBenchmark {
  static final String WORD = "slow-link";

  private static final double TARGET = 0.3;
  private static final int BITS_A_SECOND = 10_000_000;
  private static final int LATENCY_MILLISECONDS = 40;
  private static final List<String> CODE =
      List.of(
          "/vitrine.js",
          "/engine.wasm",
          "/progressive.js",
          "/decoders/tangents.js",
          "/model-viewer.js");

  private SlowLinkBenchmark() {}

  /** One way to store the model. */
  private record Layout(String label, String entry, Map<String, byte[]> files) {}

  /** In milliseconds from navigation. model-viewer's first picture is its finished one. */
  private record Times(double firstPicture, double finished) {}

  /** Prints a row for each layout, and says whether all meet the target. */
  static boolean run(GltfBuilder model, int runs) throws IOException {
    byte[] glb = model.glb();
    System.out.printf(
        Locale.ROOT,
        "A model of %.1f MB at %d Mbit/s and %d ms%n",
        glb.length / 1e6,
        BITS_A_SECOND / 1_000_000,
        LATENCY_MILLISECONDS);
    System.out.printf(
        "%-20s%11s%14s%18s%13s%16s%n",
        "", "shape, ms", "finished, ms", "model-viewer, ms", "shape / m-v", "finished / m-v");
    boolean met = true;
    for (Layout layout :
        List.of(
            new Layout("GLB, images last", "model.glb", Map.of("model.glb", glb)),
            new Layout(
                "GLB, images first", "model.glb", Map.of("model.glb", model.glbWithImagesFirst())),
            new Layout(".gltf", "model.gltf", model.files("model")))) {
      List<Times> own = new ArrayList<>();
      List<Times> peer = new ArrayList<>();
      for (int run = 0; run < runs; run++) {
        own.add(time(Contestant.WASM, layout));
        peer.add(time(Contestant.MODEL_VIEWER, layout));
      }
      double shape = median(own, Times::firstPicture);
      double finished = median(own, Times::finished);
      double theirs = median(peer, Times::firstPicture);
      System.out.printf(
          Locale.ROOT,
          "%-20s%11.0f%14.0f%18.0f%13.2f%16.2f%n",
          layout.label(),
          shape,
          finished,
          theirs,
          shape / theirs,
          finished / theirs);
      met &= shape / theirs <= TARGET;
    }
    System.out.println(
        "The target of " + TARGET + " for the shape is " + (met ? "met." : "missed."));
    return met;
  }

  private static Times time(Contestant contestant, Layout layout) throws IOException {
    try (Browser browser = Chromium.launch();
        Site site = new Site()) {
      String url = publish(site, contestant, layout);
      Trial.wakeGraphics(browser);
      Page page =
          browser.newPage(new Browser.NewPageOptions().setViewportSize(Trial.SIDE, Trial.SIDE));
      page.setDefaultTimeout(600_000);
      page.addInitScript(Trial.SCRIPT);
      slowDown(page);

      long start = System.nanoTime();
      page.navigate(url, new Page.NavigateOptions().setWaitUntil(WaitUntilState.COMMIT));
      page.evaluate("trial.shapeShown");
      byte[] screenshot = page.screenshot();
      double firstPicture = (System.nanoTime() - start) / 1e6;
      page.evaluate("trial.shown");
      page.screenshot();
      double finished = (System.nanoTime() - start) / 1e6;
      if (Snapshot.decode(screenshot).pixels().filter(pixel -> !pixel.equals(Rgba.WHITE)).count()
          < 0.05 * Trial.SIDE * Trial.SIDE) {
        throw new IllegalStateException(
            "The viewer said that it had a picture, and showed nothing");
      }
      return new Times(firstPicture, finished);
    }
  }

  /** As a static host has it: code gzipped, and the model as it is, with ranges. */
  private static String publish(Site site, Contestant contestant, Layout layout)
      throws IOException {
    String attributes =
        "id=viewer progressive interaction-prompt=none style='display: block; width: 100vw; height: 100vh' src="
            + layout.entry();
    String html =
        "<!doctype html><link rel=icon href=data:,><body style='margin: 0'>"
            + contestant.embed(site, attributes);
    layout.files().forEach((name, file) -> site.handle("/" + name, new RangeHost(file)));
    for (String request : CODE) {
      Optional<Path> code = contestant.code(request);
      if (code.isPresent()) {
        byte[] packed = Gzip.packed(code.get());
        site.handle(
            request,
            exchange -> {
              exchange
                  .getResponseHeaders()
                  .set(
                      "Content-Type",
                      request.endsWith(".js") ? "text/javascript" : "application/wasm");
              exchange.getResponseHeaders().set("Content-Encoding", "gzip");
              exchange.sendResponseHeaders(200, packed.length);
              exchange.getResponseBody().write(packed);
            });
      }
    }
    return site.serve("/host.html", html.getBytes(StandardCharsets.UTF_8));
  }

  /** Chromium delays each request, and shares the throughput among those that are under way. */
  private static void slowDown(Page page) {
    JsonObject link = new JsonObject();
    link.addProperty("offline", false);
    link.addProperty("latency", LATENCY_MILLISECONDS);
    link.addProperty("downloadThroughput", BITS_A_SECOND / 8);
    link.addProperty("uploadThroughput", BITS_A_SECOND / 8);
    CDPSession session = page.context().newCDPSession(page);
    session.send("Network.enable");
    session.send("Network.emulateNetworkConditions", link);
  }

  private static double median(List<Times> trials, ToDoubleFunction<Times> figure) {
    return trials.stream().mapToDouble(figure).sorted().toArray()[trials.size() / 2];
  }
}
