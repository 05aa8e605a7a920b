package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.BrowserTest;
import dev.vitrine.e2e.harness.Build;
import dev.vitrine.e2e.harness.Site;
import dev.vitrine.e2e.harness.ViewerPage;
import dev.vitrine.e2e.harness.Visit;
import dev.vitrine.samples.GltfBuilder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** How a part reaches the page, on both builds of the engine. */
class PartsTest extends BrowserTest {
  private static final String FAILURE_OF =
      "await %s.then(() => 'none', (error) => `${error.code}: ${error.message}`)";

  private ViewerPage open(Visit visit) {
    GltfBuilder model =
        CompressedModels.textured("EXT_texture_webp", CompressedModels.quadrants(8).png());
    site.serve("/model/", model.files("card"));
    return visit.size(32, 32).open().load(site.url("/model/card.gltf"));
  }

  private static String exported(ViewerPage viewer) {
    return new String(viewer.bytes("await viewer.exportScene()"), StandardCharsets.ISO_8859_1);
  }

  @ParameterizedTest
  @EnumSource
  void aPartThatCannotBeFetchedIsNamedAndThenTriedAgain(Build build) throws IOException {
    ViewerPage viewer = open(visit().build(build));
    assertThat(site.requests()).doesNotContain("/export.js", "/effects.js");
    Map<String, String> calls =
        Map.of("export.js", "viewer.exportScene()", "effects.js", "viewer.setEffect({})");
    for (Map.Entry<String, String> call : calls.entrySet()) {
      String path = "/" + call.getKey();
      site.refuse(path, 404);
      assertThat((String) viewer.eval(FAILURE_OF.formatted(call.getValue())))
          .startsWith("engine-unavailable")
          .contains(site.url(path));
      site.serve(path, Files.readAllBytes(Site.DIST.resolve(call.getKey())));
      assertThat((String) viewer.eval(FAILURE_OF.formatted(call.getValue())))
          .doesNotContain("unavailable");
    }
    assertThat(exported(viewer)).startsWith("glTF").contains("PNG").doesNotContain("\"uri\"");
  }

  @Test
  void javaRunsInAWorkerOrOnAPageThatForbidsThem() {
    String ranOnThePage = "Symbol.for('vitrine part export') in self";
    ViewerPage usual = open(visit());
    String fromWorker = exported(usual);
    assertThat(usual.eval(ranOnThePage)).isEqualTo(false);

    site.header("Content-Security-Policy", "worker-src 'none'");
    ViewerPage strict = open(visit());
    assertThat(exported(strict)).isEqualTo(fromWorker);
    assertThat(strict.eval(ranOnThePage)).isEqualTo(true);
  }
}
