package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.BrowserTest;
import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.Stage;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import org.junit.jupiter.api.Test;

/** In Chromium alone, since the other two browsers draw on the one renderer that goes without. */
class TextureFilteringTest extends BrowserTest {
  /**
   * The card is squashed to an eighth of its height, so a pixel spans 16 texels down and 2 across.
   * Without anisotropic filtering it would read the level where the stripes, of 8 texels, are grey.
   */
  @Test
  void stripesThatRunIntoTheDistanceStaySharp() {
    GltfBuilder gltf = new GltfBuilder();
    Picture stripes =
        new Picture(256, 256, (u, v) -> (int) (u * 32) % 2 == 0 ? Rgba.BLACK : Rgba.WHITE);
    gltf.node("Card")
        .scale(1, 0.125, 1)
        .mesh(
            Shapes.plane(2, 2),
            gltf.material("Stripes").unlit().colorTexture(gltf.texture(stripes)));
    Snapshot picture = visit().attributes(Stage.camera("0deg 90deg")).open(gltf).snapshot();
    assertThat(picture.pixel(65, 64).red()).isLessThan(0.1);
    assertThat(picture.pixel(69, 64).red()).isGreaterThan(0.9);
  }
}
