package dev.vitrine.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Route;
import dev.vitrine.e2e.harness.BrowserTest;
import dev.vitrine.e2e.harness.Build;
import dev.vitrine.e2e.harness.Site;
import dev.vitrine.e2e.harness.Stage;
import dev.vitrine.e2e.harness.ViewerEvent;
import dev.vitrine.e2e.harness.ViewerPage;
import dev.vitrine.e2e.harness.Visit;
import dev.vitrine.samples.Rgba;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The npm tarball, in each way that people build pages. */
class PackageTest extends BrowserTest {
  private static final String FOLDER = "/app/";
  private static final String SETTING = "<meta name=vitrine-folder content=/app>";
  private static final String NO_SCRIPT = "data:text/javascript,";
  private static final String STRICT_TSC = "tsc --strict --noEmit --module nodenext ";
  private static final List<String> TOOLS =
      List.of("vite", "webpack", "react", "react-dom", "@types/react", "@types/react-dom");

  private static Application app;

  @BeforeAll
  static void install(@TempDir Path folder) throws IOException {
    app = Application.installedIn(folder);
    app.borrow(TOOLS);
  }

  /** JUnit would warn of each link that leads out of its folder. */
  @AfterAll
  static void unlink() throws IOException {
    app.giveBack(TOOLS);
  }

  @Test
  void plainScriptTagsNeedOnlyTheDistFolder() throws IOException {
    Map<String, byte[]> files = app.files(Application.PACKAGE_DIST);
    assertThat(files).containsKeys("vitrine.d.ts", "model-viewer.js", "effects/toon.fx");

    site.serve(FOLDER, files);
    expectWorking(module("/app/vitrine.js"), Build.WASM);
  }

  @Test
  void vite() throws IOException {
    assertThat(app.run("vite build --base=/app/ --outDir=vite --logLevel=warn")).isEmpty();

    Map<String, byte[]> files = app.files("vite");
    expectBothBuilds(new String(files.get("index.html"), UTF_8), files);
  }

  /** It moves the package's modules, and rewrites each script that it serves. */
  @Test
  void vitesDevelopmentServer() throws IOException {
    Process server = app.start("vite-server.mjs");
    try {
      String url = server.inputReader(UTF_8).readLine();
      site.header("Access-Control-Allow-Origin", "*");
      for (Build build : Build.values()) {
        ViewerPage page = visit().size(64, 64).build(build).script(NO_SCRIPT).openHtml("");
        if (build == Build.JS) {
          page.page().route("**/engine.wasm*", Route::abort);
        }
        page.page().navigate(url);
        expectFeatures(showDraco(page).awaitLoad());
      }
    } finally {
      server.destroy();
    }
  }

  @Test
  void webpack() throws IOException {
    assertThat(app.node("webpack.mjs")).isEqualTo("webpack compiled successfully");

    Map<String, byte[]> files = app.files("webpack");
    assertThat(new String(files.get("main.js"), UTF_8)).doesNotContain(app.folder().toString());
    expectBothBuilds("<script src=/app/main.js></script>", files);
  }

  /** esbuild copies no assets, and a bundle that is no module does not know its own address. */
  @ParameterizedTest
  @ValueSource(strings = {"esm", "iife"})
  void esbuildAsksForTheFolderAndThenFindsEverythingInIt(String format) throws IOException {
    String bundle = app.run("esbuild main.js --bundle --minify --format=" + format);
    String url = site.serve("/app/bundled/main.js", bundle.getBytes(UTF_8));
    String script = format.equals("esm") ? module(url) : "<script src=" + url + "></script>";

    site.refuse("/engine.wasm", 404);
    site.refuse("/engine.js", 404);
    ViewerEvent error = open(visit(), script).awaitError();
    assertThat(error.code()).isEqualTo("engine-unavailable");
    assertThat(error.message()).contains("<meta name=\"vitrine-folder\"");

    expectBothBuilds(SETTING + script, app.files(Application.PACKAGE_DIST));
  }

  @Test
  void aServerCanImportBothEntries() {
    assertThat(app.node("server.mjs").lines())
        .containsExactly(
            "VitrineViewer ModelViewerElement",
            "<model-viewer src=\"chair.glb\" camera-controls=\"\"></model-viewer>");
  }

  @Test
  void theDeclarationsNeedNoReact(@TempDir Path folder) throws IOException {
    assertThat(Application.installedIn(folder).run(STRICT_TSC + "plain.ts")).isEmpty();
  }

  @Test
  void reactKnowsBothTagsAndCallsTheirEventProps() throws IOException {
    assertThat(app.run(STRICT_TSC + "--jsx react-jsx viewers.tsx")).isEmpty();

    String bundle = app.run("esbuild viewers.tsx --bundle --format=esm --jsx=automatic");
    site.serve(FOLDER, app.files(Application.PACKAGE_DIST));
    site.serve("/model.glb", CompressedModels.draco().glb());
    site.refuse("/missing.glb", 404);
    ViewerPage page =
        visit()
            .script(site.serve("/viewers.js", bundle.getBytes(UTF_8)))
            .openHtml(SETTING + "<main></main>")
            .until("window.heard?.size >= 5");
    assertThat(page.eval("[...heard]"))
        .asInstanceOf(InstanceOfAssertFactories.LIST)
        .containsExactlyInAnyOrder(
            "progress", "load true 2", "error not-found", "load true 3", "camera-change none");
    assertThat(site.requests())
        .as("one engine for both tags")
        .filteredOn(request -> request.contains("engine."))
        .hasSize(1);
  }

  private static String module(String url) {
    return "<script type=module src=" + url + "></script>";
  }

  /** Bundlers rename the files, so each is known by its content. */
  private static String nameOf(String built, Map<String, byte[]> files) throws IOException {
    byte[] content = Files.readAllBytes(Site.DIST.resolve(built));
    return files.keySet().stream()
        .filter(name -> Arrays.equals(files.get(name), content))
        .findAny()
        .orElseThrow(() -> new AssertionError(built + " was left behind"));
  }

  private static List<String> fetchedParts() throws IOException {
    return Files.readAllLines(Site.PROJECT.resolve("web/parts.txt")).stream()
        .filter(line -> line.matches("[^# ]+ +(page|worker) .*"))
        .map(line -> line.substring(0, line.indexOf(' ')) + ".js")
        .toList();
  }

  private void expectBothBuilds(String markup, Map<String, byte[]> files) throws IOException {
    assertThat(fetchedParts()).isNotEmpty().allSatisfy(part -> nameOf(part, files));
    site.serve(FOLDER, files);
    expectWorking(markup, Build.WASM);

    site.refuse(FOLDER + nameOf("engine.wasm", files), 404);
    expectWorking(markup, Build.JS);
  }

  /** The site's own files are on this origin too, and must not be what makes it work. */
  private void expectWorking(String markup, Build build) {
    int earlier = site.requests().size();
    expectFeatures(open(visit().build(build), markup).awaitLoad());
    assertThat(site.requests().stream().skip(earlier))
        .filteredOn(request -> request.contains(".js") || request.contains(".wasm"))
        .allMatch(request -> request.startsWith(FOLDER));
  }

  /** A decoder's worker, a part on the page, and a Java part in a worker. */
  private static void expectFeatures(ViewerPage page) {
    CompressedModels.expectQuadrants(page.snapshot(), 3);
    TestEffects.wear(page, "paint", "{}").expect(0.3, 0.3, Rgba.GREEN);
    assertThat(page.bytes("await viewer.exportScene()")).startsWith('g', 'l', 'T', 'F');
  }

  /** The page has no scripts but those of the markup. */
  private ViewerPage open(Visit visit, String markup) {
    return showDraco(visit.size(64, 64).script(NO_SCRIPT).openHtml(markup));
  }

  private ViewerPage showDraco(ViewerPage page) {
    page.eval("document.body.append(document.createElement('vitrine-viewer'))");
    page.eval("viewer.style.cssText = 'width: 64px; height: 64px'");
    Stage.camera("0deg 90deg").forEach(page::set);
    page.set("tone-mapping", "none");
    return page.set("src", site.serve("/model.glb", CompressedModels.draco().glb()));
  }
}
