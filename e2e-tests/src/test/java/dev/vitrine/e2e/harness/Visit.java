package dev.vitrine.e2e.harness;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import dev.vitrine.samples.GltfBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Describes a page before it opens. By default a viewer fills a host page of 128 by 128 pixels. */
public final class Visit {
  private final Site site;
  private final Consumer<ViewerPage> opened;
  private final Browser.NewContextOptions options = new Browser.NewContextOptions();
  private final List<String> initScripts = new ArrayList<>(List.of(resource("events.js")));
  private final Map<String, String> attributes =
      new LinkedHashMap<>(Map.of("interaction-prompt", "none"));
  private String script = "/vitrine.js";
  private String tag = "vitrine-viewer";
  private int width = 128;
  private int height = 128;
  private Build build;
  private Supplier<Browser> chromium = Chromium::browser;

  /** {@code opened} hears of each page, and sees that it is closed. */
  public Visit(Site site, Consumer<ViewerPage> opened) {
    this.site = site;
    this.opened = opened;
  }

  public Visit size(int width, int height) {
    this.width = width;
    this.height = height;
    return this;
  }

  public Visit pixelRatio(double ratio) {
    return with(context -> context.setDeviceScaleFactor(ratio));
  }

  public Visit touch() {
    return with(context -> context.setHasTouch(true));
  }

  /** Anything else that Playwright can set up, such as a colour scheme or permissions. */
  public Visit with(Consumer<Browser.NewContextOptions> change) {
    assumeTrue(
        BrowserEngine.CURRENT == BrowserEngine.CHROMIUM, "Only Chromium is driven by Playwright");
    change.accept(options);
    return this;
  }

  /**
   * Forces a build, and has each awaited load check that it runs. For JS the site refuses the Wasm
   * file.
   */
  public Visit build(Build wanted) {
    assumeTrue(
        wanted == Build.JS || BrowserEngine.CURRENT.build() == wanted,
        "This browser gets the JavaScript build");
    build = wanted;
    if (wanted == Build.JS) {
      site.refuse("/engine.wasm", 404);
    }
    return this;
  }

  /** For a page that traces paths. WebKit and Firefox are on llvmpipe anyway. */
  public Visit onLlvmpipe() {
    chromium = Chromium::browserOnLlvmpipe;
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

  /** Emulates a phone that has AR, which xr-device.js lets a test move as {@code xr}. */
  public Visit arPhone() {
    return emulateXr(true);
  }

  /** The same for a headset with two controllers. */
  public Visit headset() {
    return emulateXr(false);
  }

  private Visit emulateXr(boolean handheld) {
    try {
      String iwer = Files.readString(Site.PROJECT.resolve("node_modules/iwer/build/iwer.min.js"));
      return initScript(iwer + "\n" + resource("xr-device.js") + "emulateXr(" + handheld + ");");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Where the host page gets vitrine.js. */
  public Visit script(String url) {
    script = url;
    return this;
  }

  /** Makes the viewer a {@code <model-viewer>}, from the script that defines it. */
  public Visit asModelViewer() {
    tag = "model-viewer";
    return script("/model-viewer.js");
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
            .map(a -> a.getKey() + "=\"" + escape(a.getValue()) + "\"")
            .collect(joining(" "));
    return openHtml("<" + tag + " " + written + "></" + tag + ">");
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
    Tab tab =
        BrowserEngine.CURRENT == BrowserEngine.CHROMIUM
            ? new PlaywrightTab(chromium.get(), options.setViewportSize(width, height), initScripts)
            : new WebDriverTab(site, width, height, initScripts);
    var viewer = new ViewerPage(tab, build);
    opened.accept(viewer);
    tab.open(site.url(path));
    return viewer;
  }

  /** For the value of an attribute in double quotes. */
  static String escape(String text) {
    return text.replace("&", "&amp;").replace("\"", "&quot;");
  }

  static String resource(String name) {
    try (InputStream in = Visit.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
