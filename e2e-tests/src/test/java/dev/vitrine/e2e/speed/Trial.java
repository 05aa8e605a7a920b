package dev.vitrine.e2e.speed;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.WaitUntilState;
import dev.vitrine.e2e.harness.Chromium;
import dev.vitrine.e2e.harness.Site;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** One viewer opening one model in a new browser, and then orbiting it. */
final class Trial {
  static final int SIDE = 512;

  /** The main thread is timed over the second count of frames, after the first. */
  private static final int WARMING_FRAMES = 30;

  private static final int TIMED_FRAMES = 120;

  static final Path SCRIPT =
      Site.PROJECT.resolve("e2e-tests/src/test/resources/dev/vitrine/e2e/speed/trial.js");

  private final Browser browser;
  private final Page page;
  private final Map<Figure, Double> figures = new EnumMap<>(Figure.class);

  private Trial(Browser browser) {
    this.browser = browser;
    this.page = browser.newPage(new Browser.NewPageOptions().setViewportSize(SIDE, SIDE));
    page.setDefaultTimeout(600_000);
    page.addInitScript(SCRIPT);
  }

  static Map<Figure, Double> run(Contestant contestant, byte[] model, int frames)
      throws IOException {
    try (Browser browser = Chromium.launch();
        Site site = new Site()) {
      Trial trial = measure(browser, site, host(contestant, site, model), contestant::code, frames);
      trial.figures.put(Figure.MAIN_THREAD, trial.mainThread("move"));
      return trial.figures;
    }
  }

  /** All but the main thread's time, for any markup whose viewer trial.js can drive. */
  static Map<Figure, Double> runPage(
      Site site, String markup, Function<String, Optional<Path>> code, int frames)
      throws IOException {
    try (Browser browser = Chromium.launch()) {
      return measure(browser, site, pageOf(markup), code, frames).figures;
    }
  }

  /** Takes what finds the file of code behind a request. */
  private static Trial measure(
      Browser browser, Site site, byte[] host, Function<String, Optional<Path>> code, int frames)
      throws IOException {
    wakeGraphics(browser);
    Trial trial = new Trial(browser);
    double idle = trial.megabytes();
    trial.open(site.serve("/host.html", host));
    // Reading each frame back makes its time include the GPU's work.
    trial.figures.put(Figure.FRAME, trial.number("trial.orbit(" + frames + ", 'move', true)"));
    trial.figures.put(Figure.MEMORY, trial.megabytes() - idle);
    double kilobytes = 0;
    for (String request : Set.copyOf(site.requests())) {
      Optional<Path> file = code.apply(request);
      kilobytes += file.isPresent() ? Gzip.kilobytes(file.get()) : 0;
    }
    trial.figures.put(Figure.DOWNLOAD, kilobytes);
    return trial;
  }

  /** The main thread's milliseconds for a frame of Vitrine under each of trial.js's changes. */
  static Map<String, Double> runChanges(byte[] model, List<String> changes) throws IOException {
    try (Browser browser = Chromium.launch();
        Site site = new Site()) {
      Trial trial = new Trial(browser);
      trial.page.navigate(site.serve("/host.html", host(Contestant.WASM, site, model)));
      trial.page.evaluate("(trial.spareTheGpu(), trial.shown.then(trial.merged))");
      // The first to be timed should not pay for the compiling of what they all run.
      trial.mainThread(changes.get(0));
      Map<String, Double> times = new HashMap<>();
      changes.forEach(change -> times.put(change, trial.mainThread(change)));
      return times;
    }
  }

  /** A person's browser is running already, so its own start is no viewer's cost. */
  static void wakeGraphics(Browser browser) {
    try (Page first = browser.newPage()) {
      first.evaluate("document.createElement('canvas').getContext('webgl2').finish()");
      first.screenshot();
      first.waitForTimeout(1000);
    }
  }

  private static byte[] host(Contestant contestant, Site site, byte[] model) throws IOException {
    String attributes =
        "id=viewer interaction-prompt=none style='display: block; width: 100vw; height: 100vh' src="
            + site.serve("/model.glb", model);
    return pageOf(contestant.embed(site, attributes));
  }

  private static byte[] pageOf(String markup) {
    return ("<!doctype html><link rel=icon href=data:,><body style='margin: 0'>" + markup)
        .getBytes(StandardCharsets.UTF_8);
  }

  private void open(String url) {
    long start = System.nanoTime();
    page.navigate(url, new Page.NavigateOptions().setWaitUntil(WaitUntilState.COMMIT));
    page.evaluate("trial.shown");
    page.screenshot();
    figures.put(Figure.FIRST_PICTURE, (System.nanoTime() - start) / 1e6);
    figures.put(Figure.LONGEST_FREEZE, number("trial.longestTask"));
    if (number("trial.coverage()") < 0.02) {
      throw new IllegalStateException("The viewer said that it had loaded, and showed nothing");
    }
  }

  private double mainThread(String change) {
    page.evaluate("trial.spareTheGpu()");
    number("trial.orbit(" + WARMING_FRAMES + ", '" + change + "')");
    CDPSession session = page.context().newCDPSession(page);
    JsonObject options = new JsonObject();
    options.addProperty("timeDomain", "threadTicks");
    session.send("Performance.enable", options);
    double before = busyMilliseconds(session);
    number("trial.orbit(" + TIMED_FRAMES + ", '" + change + "')");
    return (busyMilliseconds(session) - before) / TIMED_FRAMES;
  }

  private double number(String expression) {
    return ((Number) page.evaluate(expression)).doubleValue();
  }

  private static double busyMilliseconds(CDPSession session) {
    return objects(session.send("Performance.getMetrics"), "metrics").stream()
        .filter(metric -> metric.get("name").getAsString().equals("TaskDuration"))
        .mapToDouble(metric -> metric.get("value").getAsDouble() * 1000)
        .sum();
  }

  /** The proportional set size of the page's and the GPU's processes, as Linux reports it. */
  private double megabytes() throws IOException {
    double kilobytes = 0;
    JsonObject answer = browser.newBrowserCDPSession().send("SystemInfo.getProcessInfo");
    for (JsonObject process : objects(answer, "processInfo")) {
      Path usage = Path.of("/proc", process.get("id").getAsString(), "smaps_rollup");
      if (process.get("type").getAsString().matches("(?i)renderer|gpu") && Files.exists(usage)) {
        for (String line : Files.readAllLines(usage)) {
          kilobytes += line.startsWith("Pss:") ? Double.parseDouble(line.replaceAll("\\D", "")) : 0;
        }
      }
    }
    return kilobytes / 1024;
  }

  private static List<JsonObject> objects(JsonObject answer, String list) {
    return answer.getAsJsonArray(list).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }
}
