package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.EveryBrowser;
import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.Stage;
import dev.vitrine.e2e.harness.TracedStageTest;
import dev.vitrine.e2e.harness.ViewerPage;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The denoiser, and toPhoto(). */
class PhotoTest extends TracedStageTest {
  private static final int SIDE = Stage.TRACED_SIZE;
  private static final int STRIPE = 4;

  private final ViewerPage viewer = stage.viewer();

  /** A card that sees the lit upper half of the sky from the side sends back half its colour. */
  @Test
  void fewSamplesAreSmoothAndKeepTheTextureAndTheOutline() {
    stripedCard(1);
    Snapshot picture = trace(4).show(gltf);

    // A sample may fall a little outside its pixel, so those that touch an edge are not judged.
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        double pastOutline =
            Math.max(Math.abs(x + 0.5 - SIDE / 2.0), Math.abs(y + 0.5 - SIDE / 2.0)) - SIDE / 4.0;
        if (Math.abs(pastOutline) > 1) {
          assertThat(picture.pixel(x, y).alpha()).isEqualTo(pastOutline < 0 ? 1 : 0);
        }
        if (pastOutline < -1 && (x % STRIPE == 1 || x % STRIPE == 2)) {
          picture.expect((x + 0.5) / SIDE, (y + 0.5) / SIDE, stripe(x).times(0.5).toSrgb(), 10);
        }
      }
    }
  }

  @Test
  @EveryBrowser
  void aPhotoOfTwoTilesIsThePictureOnScreen() {
    stripedCard(60);
    trace(2).set("style", "display: block; width: 600px; height: 12px");
    Snapshot onScreen = stage.show(gltf);

    Snapshot photo =
        photo(
            "{ width: 600, height: 12, onProgress: (share) => (window.shares ??= []).push(share) }");
    assertThat(photo.difference(onScreen)).isLessThan(0.05);
    assertThat(
            viewer.eval(
                "shares.at(-1) === 1 && shares.every((share, i) => i === 0 || share > shares[i - 1])"))
        .isEqualTo(true);
  }

  @Test
  void aPhotoNeedsNoAttributeAndCanFollowOneThatWasAborted() {
    stripedCard(1);
    stage.show(gltf);
    Object outcomes =
        viewer.eval(
            """
            await (async (controller) => {
              const failure = (options) => viewer.toPhoto(options).then(() => 'none', (error) => `${error.name}: ${error.message}`);
              const large = failure({ width: 8192, height: 8192, signal: controller.signal, onProgress: (share) => share > 0 && controller.abort() });
              return Promise.all([large, failure(), failure({ width: 8193 }), failure({ samples: 0 })]);
            })(new AbortController())""");
    assertThat((List<?>) outcomes)
        .map(String::valueOf)
        .satisfiesExactly(
            aborted -> assertThat(aborted).startsWith("AbortError"),
            second -> assertThat(second).contains("taking a photo already"),
            wide -> assertThat(wide).startsWith("RangeError").contains("8192"),
            empty -> assertThat(empty).startsWith("RangeError").contains("0 samples"));

    Snapshot tall = photo("{ width: 8, height: 520, samples: 4 }");
    assertThat(tall.covered().getMinY()).isEqualTo(130);
    assertThat(tall.covered().getMaxY()).isEqualTo(390);
  }

  @Test
  void aPhotoThatCannotBeTracedSaysWhy() {
    stripedCard(1);
    stage.set("debug-view", "normals").show(gltf);
    assertThat(viewer.eval("await viewer.toPhoto().catch((error) => error.code)"))
        .isEqualTo("path-tracing-unavailable");
  }

  private Snapshot photo(String options) {
    return Snapshot.decode(viewer.bytes("await viewer.toPhoto(" + options + ")"));
  }

  /** At a width of one it fills the middle half of the stage. */
  private void stripedCard(double width) {
    stage.environment((u, v) -> v < 0.5 ? Rgba.WHITE : Rgba.BLACK);
    Picture stripes = new Picture(SIDE / 2, 1, (u, v) -> stripe((int) (u * SIDE / 2)).toSrgb());
    MaterialBuilder matte =
        gltf.material("Stripes")
            .metallic(0)
            .khr("specular", "specularFactor", 0)
            .colorTexture(gltf.texture(stripes).nearest());
    gltf.node("Card").mesh(Shapes.plane(width, 1), matte);
  }

  private static Rgba stripe(int column) {
    return Rgba.grey(column / STRIPE % 2 == 0 ? 0.8 : 0.2);
  }
}
