package dev.vitrine.e2e;

import dev.vitrine.e2e.harness.BrowserTest;
import dev.vitrine.e2e.harness.Stage;
import dev.vitrine.e2e.harness.Visit;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import dev.vitrine.samples.TextureBuilder;

/** A test with pages of its own, whose model is one textured square. */
abstract class SquareTest extends BrowserTest {
  static final Rgba ORANGE = Rgba.of(0.8, 0.3, 0.05);

  /** A square that takes half the height of a view through the stage's camera. */
  static GltfBuilder square(Rgba color) {
    var gltf = new GltfBuilder();
    TextureBuilder texture = gltf.texture(Picture.solid(color.toSrgb()));
    gltf.node("Square")
        .mesh(Shapes.plane(1, 1), gltf.material("Paint").unlit().colorTexture(texture));
    return gltf;
  }

  Visit pinned() {
    return visit().attributes(Stage.camera("0deg 90deg")).attribute("tone-mapping", "none");
  }
}
