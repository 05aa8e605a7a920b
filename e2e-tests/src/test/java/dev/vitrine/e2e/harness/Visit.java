package dev.vitrine.e2e.harness;

import static java.util.stream.Collectors.joining;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import dev.vitrine.samples.GltfBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Describes a page before it opens. By default a viewer fills a host page of 128 by 128 pixels. */
public final class Visit {
  private final Site site;
  private final Consumer<ViewerPage> opened;
  private final Browser.NewContextOptions options =
      new Browser.NewContextOptions().setViewportSize(128, 128);
  private final List<String> initScripts = new ArrayList<>(List.of(resource("events.js")));
  private final Map<String, String> attributes =
      new LinkedHashMap<>(Map.of("interaction-prompt", "none"));
  private String script = "/vitrine.js";
  private Build build;

  /** {@code opened} hears of each page, and sees that it is closed. */
  public Visit(Site site, Consumer<ViewerPage> opened) {
    this.site = site;
    this.opened = opened;
  }

  public Visit size(int width, int height) {
    options.setViewportSize(width, height);
    return this;
  }

  public Visit pixelRatio(double ratio) {
    options.setDeviceScaleFactor(ratio);
    return this;
  }

  public Visit touch() {
    options.setHasTouch(true);
    return this;
  }

  /** Anything else that Playwright can set up, such as a colour scheme or permissions. */
  public Visit with(Consumer<Browser.NewContextOptions> change) {
    change.accept(options);
    return this;
  }

  /**
   * Forces a build, and has each awaited load check that it runs. For JS the site refuses the Wasm
   * file.
   */
  public Visit build(Build wanted) {
    build = wanted;
    if (wanted == Build.JS) {
      site.refuse("/engine.wasm", 404);
    }
    return this;
  }

  /** JavaScript that runs before the page's own. */
  public Visit initScript(String source) {
    initScripts.add(source);
    return this;
  }

  /** Makes {@link ViewerPage#gl} work. */
  public Visit probeGl() {
    return initScript(resource("gl-probe.js"));
  }

  /** Where the host page gets vitrine.js. */
  public Visit script(String url) {
    script = url;
    return this;
  }

  public Visit attribute(String name, String value) {
    attributes.put(name, value);
    return this;
  }

  public Visit attributes(Map<String, String> more) {
    attributes.putAll(more);
    return this;
  }

  /** Opens a host page with one viewer that has the attributes. */
  public ViewerPage open() {
    String written =
        attributes.entrySet().stream()
            .map(
                a ->
                    a.getKey()
                        + "=\""
                        + a.getValue().replace("&", "&amp;").replace("\"", "&quot;")
                        + "\"")
            .collect(joining(" "));
    return openHtml("<vitrine-viewer " + written + "></vitrine-viewer>");
  }

  /** Opens a host page on a GLB and waits for its picture. */
  public ViewerPage open(GltfBuilder model) {
    return attribute("src", site.serve("/model.glb", model.glb())).open().awaitLoad();
  }

  /** Opens a host page with this markup in its body. */
  public ViewerPage openHtml(String body) {
    String html = resource("host.html").replace("{script}", script).replace("{body}", body);
    site.serve("/host.css", resource("host.css").getBytes(StandardCharsets.UTF_8));
    site.serve("/host.html", html.getBytes(StandardCharsets.UTF_8));
    return openPath("/host.html");
  }

  /** Opens a page of the site, such as {@code /index.html#model=a.glb}. */
  public ViewerPage openPath(String path) {
    BrowserContext context = Chromium.browser().newContext(options);
    context.setDefaultTimeout(60_000);
    initScripts.forEach(context::addInitScript);
    var viewer = new ViewerPage(context.newPage(), build);
    opened.accept(viewer);
    viewer.page().navigate(site.url(path));
    return viewer;
  }

  private static String resource(String name) {
    try (InputStream in = Visit.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
