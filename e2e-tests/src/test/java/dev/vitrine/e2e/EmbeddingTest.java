package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.e2e.harness.Build;
import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.ViewerEvent;
import dev.vitrine.e2e.harness.ViewerPage;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import java.awt.Rectangle;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EmbeddingTest extends SquareTest {

  @ParameterizedTest
  @EnumSource
  void aTagShowsItsModelOverThePageAndThenRests(Build build) {
    ViewerPage viewer =
        pinned()
            .build(build)
            .probeGl()
            .attribute("style", "background: blue")
            .attribute("alt", "An orange square")
            .open(square(ORANGE));
    viewer.settle().screenshot().expect(0.5, 0.5, ORANGE.toSrgb()).expect(0.1, 0.1, Rgba.BLUE);
    assertThat(viewer.snapshot().covered()).isEqualTo(new Rectangle(32, 32, 64, 64));
    assertThat(viewer.eval("viewer.loaded")).isEqualTo(true);
    assertThat(viewer.warnings()).isEmpty();
    assertThat(viewer.page().locator("body").ariaSnapshot()).contains("An orange square");
    assertThat(
            viewer.events("progress").stream()
                .map(
                    event ->
                        ((Number) ((Map<?, ?>) event.detail()).get("totalProgress")).doubleValue()))
        .isSorted()
        .endsWith(1.0);

    assertThat(viewer.gl().draws()).isPositive();
    viewer.frames(5).gl().reset();
    assertThat(viewer.frames(20).gl().calls()).as("calls while idle").isEmpty();
    assertThat(viewer.set("exposure", "0.5").settle().gl().draws()).isPositive();
  }

  @Test
  void anyModelIsFramedWholeAndLit() {
    ViewerPage viewer = visit().open();
    for (double radius : new double[] {0.001, 5000}) {
      var gltf = new GltfBuilder();
      gltf.node("Ball")
          .at(7 * radius, -3 * radius, 0)
          .mesh(Shapes.sphere(radius), gltf.material("White").metallic(0));
      Snapshot picture = viewer.load(site.serve("/ball-" + radius + ".glb", gltf.glb())).snapshot();
      Rectangle ball = picture.covered();
      assertThat(ball.getCenterX()).isCloseTo(64, within(1.0));
      assertThat(ball.getCenterY()).isCloseTo(64, within(1.0));
      assertThat(ball.width).isBetween(64, 127);
      assertThat(picture.at(0.5, 0.5).green()).isGreaterThan(0.7);
    }
  }

  @Test
  void thePictureFollowsTheElementsSizeInDevicePixels() {
    ViewerPage viewer = pinned().size(64, 64).pixelRatio(2).open(square(ORANGE));
    assertThat(viewer.snapshot().covered()).isEqualTo(new Rectangle(32, 32, 64, 64));

    viewer.page().setViewportSize(120, 80);
    Snapshot wide = viewer.frames(3).snapshot();
    assertThat(List.of(wide.width(), wide.height())).containsExactly(240, 160);
    assertThat(wide.covered()).isEqualTo(new Rectangle(80, 40, 80, 80));

    String blob =
        (String)
            viewer.eval(
                "btoa(String.fromCharCode(...new Uint8Array(await (await viewer.toBlob()).arrayBuffer())))");
    assertThat(Snapshot.decode(Base64.getDecoder().decode(blob)).difference(wide)).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void badInputIsExplainedAndTheNextModelLoads(Build build) {
    byte[] whole = square(ORANGE).glb();
    site.serve("/cut-short.glb", Arrays.copyOf(whole, whole.length / 2));
    site.serve("/not-a-model.glb", "Dear diary".getBytes(StandardCharsets.UTF_8));
    ViewerPage viewer = pinned().size(400, 300).build(build).open();
    for (String code : List.of("not-found", "cut-short", "not-a-model")) {
      ViewerEvent error = viewer.set("src", "/" + code + ".glb").awaitError();
      assertThat(error.code()).isEqualTo(code);
      assertThat(viewer.page().getByText(error.message()).isVisible()).as(error.message()).isTrue();
    }
    viewer
        .load(site.serve("/whole.glb", whole))
        .settle()
        .screenshot()
        .expect(0.5, 0.5, ORANGE.toSrgb());
    assertThat(viewer.events("error"))
        .allSatisfy(
            error -> assertThat(viewer.page().getByText(error.message()).isVisible()).isFalse());
  }

  @Test
  void aBrowserWithoutWebGl2IsToldSo() {
    String refuseWebGl =
        """
        for (const { prototype } of [HTMLCanvasElement, OffscreenCanvas]) {
          const { getContext } = prototype;
          prototype.getContext = function (kind, options) { return kind === 'webgl2' ? null : getContext.call(this, kind, options); };
        }""";
    ViewerPage viewer =
        visit()
            .size(400, 300)
            .initScript(refuseWebGl)
            .attribute("src", site.serve("/model.glb", square(ORANGE).glb()))
            .open();
    ViewerEvent error = viewer.awaitError();
    assertThat(error.code()).isEqualTo("no-webgl2");
    assertThat(error.message()).contains("WebGL 2");
    assertThat(viewer.page().getByText(error.message()).isVisible()).isTrue();
  }
}
