package dev.vitrine.e2e.speed;

import com.google.gson.Gson;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import dev.vitrine.e2e.harness.Chromium;
import dev.vitrine.e2e.harness.Command;
import dev.vitrine.e2e.harness.Site;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** One path tracer opening one model in a new browser, and tracing it until it has converged. */
final class TracingTrial {
  /** The root mean square, in levels out of 255, at which a picture counts as clean. */
  static final int ALLOWED_ERROR = 6;

  private static final int SIDE = 128;

  /** The peer's default, and the most times that Vitrine scatters a path. */
  private static final int BOUNCES = 10;

  private static final int CONVERGED_SAMPLES = 256;

  /** The counts of samples whose pictures are compared with the converged one. */
  private static final List<Integer> COUNTS =
      List.of(1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 32, 40, 48, 64, 80, 96, 128);

  private static final Path SCRIPTS =
      Site.PROJECT.resolve("e2e-tests/src/test/resources/dev/vitrine/e2e/speed");

  /** Where scripts/benchmark installs the peer. */
  private static final Path PEER = Site.PROJECT.resolve("e2e-tests/target/tracer-peer");

  enum Tracer {
    VITRINE,
    PEER,
    /** As it is by default, with a real-time picture first. It stops after its first samples. */
    PEER_AFTER_REAL_TIME
  }

  /** A sample model and an environment of the site, seen from a distance in metres. */
  record Subject(String model, String environment, List<Double> target, double distance) {}

  /**
   * Times are in milliseconds.
   *
   * @param first from the navigation until one sample is done
   * @param each what a further sample takes
   * @param clean from the navigation until the picture is within the allowed error
   */
  record Result(double first, double each, double clean, double samples, double error) {}

  private TracingTrial() {}

  static Result run(Tracer tracer, Subject subject) throws IOException {
    try (Browser browser = Chromium.launchOnLlvmpipe();
        Site site = new Site()) {
      site.serve("/tracing.js", Files.readAllBytes(SCRIPTS.resolve("tracing.js")));
      site.serve("/driver.js", script(tracer));
      Trial.wakeGraphics(browser);
      Page page = browser.newPage(new Browser.NewPageOptions().setViewportSize(SIDE, SIDE));
      page.navigate(site.serve("/host.html", host(tracer, subject)));
      return new Gson()
          .fromJson((String) page.evaluate("result.then(JSON.stringify)"), Result.class);
    }
  }

  private static byte[] host(Tracer tracer, Subject subject) {
    boolean brief = tracer == Tracer.PEER_AFTER_REAL_TIME;
    Map<String, Object> setup =
        Map.of(
            "realTimeFirst",
            brief,
            "model",
            "/samples/" + subject.model() + ".glb",
            "environment",
            "/environments/" + subject.environment() + ".hdr",
            "camera",
            Map.of(
                "theta",
                0.5,
                "phi",
                1.3,
                "degrees",
                30,
                "radius",
                subject.distance(),
                "target",
                subject.target()),
            "bounces",
            BOUNCES,
            "samples",
            brief ? 2 : CONVERGED_SAMPLES,
            "counts",
            brief ? List.of(1) : COUNTS,
            "allowedError",
            ALLOWED_ERROR);
    return """
        <!doctype html><link rel=icon href=data:,><body style="margin: 0">
        <script type=module>
          %s
          import { open } from '/driver.js';
          import { judge } from '/tracing.js';
          const setup = %s;
          window.result = open(setup).then((traced) => judge(traced, setup));
        </script>"""
        .formatted(
            tracer == Tracer.VITRINE ? "import '/vitrine.js';" : "", new Gson().toJson(setup))
        .getBytes(StandardCharsets.UTF_8);
  }

  /** The peer is bundled and minified, as a site would ship it. */
  private static byte[] script(Tracer tracer) throws IOException {
    if (tracer == Tracer.VITRINE) {
      return Files.readAllBytes(SCRIPTS.resolve("tracing-vitrine.js"));
    }
    Files.write(PEER.resolve("entry.js"), Files.readAllBytes(SCRIPTS.resolve("tracing-peer.js")));
    Command.run(
        PEER,
        Command.npmTool("esbuild"),
        "entry.js",
        "--bundle",
        "--minify",
        "--format=esm",
        "--outfile=bundle.js");
    return Files.readAllBytes(PEER.resolve("bundle.js"));
  }
}
