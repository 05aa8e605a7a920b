package dev.vitrine.e2e;

import static dev.vitrine.e2e.CompressedModels.expectQuadrants;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.BrowserTest;
import dev.vitrine.e2e.harness.Build;
import dev.vitrine.e2e.harness.Site;
import dev.vitrine.e2e.harness.Stage;
import dev.vitrine.e2e.harness.ViewerEvent;
import dev.vitrine.e2e.harness.ViewerPage;
import dev.vitrine.e2e.harness.Visit;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.JsonContract;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The browser's parser and the decoders' workers, on both builds and in pages that restrict them.
 */
class DecodersTest extends BrowserTest {
  private static GltfBuilder uastc() {
    return CompressedModels.textured(
        "KHR_texture_basisu", CompressedModels.ktx2(CompressedModels.quadrants(32), true));
  }

  private Visit staged() {
    return visit().attributes(Stage.camera("0deg 90deg")).attribute("tone-mapping", "none");
  }

  private ViewerPage show(ViewerPage viewer, GltfBuilder model) {
    return viewer.load(site.serve("/" + site.requests().size() + ".glb", model.glb()));
  }

  private ViewerPage openFromOtherOrigin(String scriptKeywords) {
    Site home = otherOrigin().header("Access-Control-Allow-Origin", "*");
    site.header(
        "Content-Security-Policy",
        "script-src %1$s %2$s; connect-src 'self' %1$s; worker-src blob:"
            .formatted(home.url(""), scriptKeywords));
    return staged().script(home.url("/vitrine.js")).open();
  }

  @ParameterizedTest
  @EnumSource
  void theBrowsersParserKeepsTheContract(Build build) {
    ViewerPage viewer = visit().build(build).open();
    for (JsonContract example : JsonContract.cases()) {
      ViewerEvent end =
          viewer
              .set("src", site.serve("/" + example.title().hashCode(), example.file()))
              .await("load", "error");
      assertThat(
              end.type().equals("load") ? viewer.eval("viewer.availableAnimations[0]") : end.code())
          .as(example.title())
          .isEqualTo(example.outcome());
    }
  }

  @Test
  void runFromAnotherOriginWithoutEval() {
    ViewerPage viewer = openFromOtherOrigin("'wasm-unsafe-eval'");
    for (GltfBuilder model :
        List.of(
            CompressedModels.draco(),
            CompressedModels.meshopt("EXT_meshopt_compression"),
            uastc())) {
      expectQuadrants(show(viewer, model).snapshot(), 12);
    }
    assertThat(viewer.warnings()).isEmpty();
  }

  @Test
  void geometryDecodesWhereWebAssemblyIsRefused() {
    ViewerPage viewer = openFromOtherOrigin("");
    expectQuadrants(show(viewer, CompressedModels.draco()).snapshot(), 3);
    expectQuadrants(
        show(viewer, CompressedModels.meshopt("KHR_meshopt_compression")).snapshot(), 3);
    assertThat(show(viewer, uastc()).warnings())
        .extracting(ViewerEvent::code)
        .containsExactly("decoder-unavailable");
  }

  @Test
  void failClearlyAndAreFetchedOnlyWhenNeeded() {
    ViewerPage viewer =
        staged()
            .open(
                CompressedModels.textured(
                    "EXT_texture_webp", CompressedModels.quadrants(32).png()));
    assertThat(site.requests()).noneMatch(path -> path.startsWith("/decoders/"));

    site.refuse("/decoders/meshopt.js", 404);
    viewer.set(
        "src",
        site.serve("/meshopt.glb", CompressedModels.meshopt("EXT_meshopt_compression").glb()));
    assertThat(viewer.awaitError().code()).isEqualTo("decoder-unavailable");

    viewer.set("src", site.serve("/damaged.glb", CompressedModels.draco(new byte[40]).glb()));
    assertThat(viewer.awaitError().message())
        .contains("meshes[0].primitives[0]", "Draco data is damaged");
    expectQuadrants(show(viewer, CompressedModels.draco()).snapshot(), 3);
  }
}
