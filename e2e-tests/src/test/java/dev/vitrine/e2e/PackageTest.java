package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.BrowserTest;
import dev.vitrine.e2e.harness.Build;
import dev.vitrine.e2e.harness.Site;
import dev.vitrine.e2e.harness.Stage;
import dev.vitrine.e2e.harness.ViewerEvent;
import dev.vitrine.e2e.harness.ViewerPage;
import dev.vitrine.samples.Rgba;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The npm tarball, installed in a project of its own with nothing of the site beside it. */
class PackageTest extends BrowserTest {
  @TempDir static Path project;

  @BeforeAll
  static void install() throws IOException, InterruptedException {
    Files.writeString(project.resolve("package.json"), "{}");
    try (Stream<Path> built = Files.list(Site.PROJECT.resolve("web/target"))) {
      Path tarball = built.filter(file -> file.toString().endsWith(".tgz")).findAny().orElseThrow();
      run("npm", "install", "--offline", "--no-audit", tarball.toString());
    }
  }

  @Test
  void aPlainScriptTagShowsACompressedModel() throws IOException {
    Path installed = project.resolve("node_modules/vitrine-viewer/dist");
    serve(installed);

    expectModel("/app/vitrine.js");
    assertThat(installed.resolve("vitrine.d.ts")).exists();
    assertThat(installed.resolve("effects/toon.fx")).exists();
  }

  @Test
  void aViteBuildShowsACompressedModel() throws IOException, InterruptedException {
    Files.writeString(
        project.resolve("index.html"), "<script type=module>import 'vitrine-viewer';</script>");
    String vite = Site.PROJECT.resolve("node_modules/vite/bin/vite.js").toString();
    assertThat(run("node", vite, "build", "--base=/app/", "--logLevel=warn"))
        .as("Vite's warnings")
        .doesNotContain("node:");
    serve(project.resolve("dist"));

    String html = Files.readString(project.resolve("dist/index.html"));
    expectModel(html.replaceAll("(?s).*src=\"([^\"]+)\".*", "$1"));
  }

  /** esbuild copies no assets, and a bundle that is no module does not know its own address. */
  @Test
  void anEsbuildBundleAsksForTheFolderAndThenFindsEverythingInIt()
      throws IOException, InterruptedException {
    Files.writeString(project.resolve("main.js"), "import 'vitrine-viewer';");
    String esbuild = Site.PROJECT.resolve("node_modules/.bin/esbuild").toString();
    String bundle = run(esbuild, "main.js", "--bundle", "--format=iife", "--log-level=error");
    serve(project.resolve("node_modules/vitrine-viewer/dist"));

    String lost = site.serve("/elsewhere/lost.js", bundle.getBytes(StandardCharsets.UTF_8));
    site.refuse("/engine.wasm", 404);
    site.refuse("/engine.js", 404);
    ViewerEvent error = visit().script(lost).open().set("src", site.url("/model.glb")).awaitError();
    assertThat(error.code()).isEqualTo("engine-unavailable");
    assertThat(error.message()).contains("<meta name=\"vitrine-folder\"");

    String setting =
        "document.head.insertAdjacentHTML('beforeend', '<meta name=vitrine-folder content=/app>');";
    site.serve("/app/bundle.js", (setting + bundle).getBytes(StandardCharsets.UTF_8));
    expectModel("/app/bundle.js");
  }

  private static String run(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(project.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  private void serve(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        site.serve("/app/" + folder.toUri().relativize(file.toUri()), Files.readAllBytes(file));
      }
    }
  }

  private void expectModel(String script) {
    int earlier = site.requests().size();
    ViewerPage page =
        visit()
            .size(64, 64)
            .build(Build.WASM)
            .script(site.url(script))
            .attributes(Stage.camera("0deg 90deg"))
            .attribute("tone-mapping", "none")
            .open(CompressedModels.draco());
    CompressedModels.expectQuadrants(page.snapshot(), 3);
    TestEffects.wear(page, "paint", "{}").expect(0.3, 0.3, Rgba.GREEN);
    assertThat(page.bytes("await viewer.exportScene()")).startsWith('g', 'l', 'T', 'F');
    assertThat(site.requests().stream().skip(earlier))
        .filteredOn(request -> request.contains(".js") || request.contains(".wasm"))
        .allMatch(request -> request.startsWith("/app/"));
  }
}
