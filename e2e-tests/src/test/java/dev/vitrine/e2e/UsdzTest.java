package dev.vitrine.e2e;

import static dev.vitrine.e2e.CompressedModels.quadrants;
import static dev.vitrine.e2e.CompressedModels.textured;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import dev.vitrine.e2e.harness.BrowserEngine;
import dev.vitrine.e2e.harness.Command;
import dev.vitrine.e2e.harness.Site;
import dev.vitrine.e2e.harness.StageTest;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What {@code toUSDZ()} gives, as three.js reads it. */
class UsdzTest extends StageTest {
  /** The middles of the quadrants of a square of two metres that stands on the floor. */
  private static final String QUADRANTS = "[[-0.5, 1.6], [0.5, 1.6], [-0.5, 0.4], [0.5, 0.4]]";

  private static final double[][] COLORS = {
    {255, 0, 0, 255}, {0, 255, 0, 255}, {0, 0, 255, 255}, {255, 255, 255, 255}
  };

  private static final String READER =
      Command.run(
          Site.PROJECT,
          Command.npmTool("esbuild"),
          "e2e-tests/src/test/js/read-usdz.js",
          "--bundle",
          "--format=esm");

  @SuppressWarnings("ArrayRecordComponent")
  private record Seen(String name, double[] numbers, double[] texel, int textureWidth) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Read(double[] bounds, List<Seen> seen) {}

  @BeforeEach
  void serveReader() {
    stage.site().serve("/read-usdz.js", READER.getBytes(StandardCharsets.UTF_8));
  }

  private Read read(String options, String points) {
    String call = "(await import('/read-usdz.js')).read(await viewer.toUSDZ(%s), %s)";
    return new Gson()
        .fromJson((String) stage.viewer().eval(call.formatted(options, points)), Read.class);
  }

  private void expectQuadrants(GltfBuilder model, String options, int textureWidth) {
    stage.show(model);
    Read read = read(options, QUADRANTS);
    assertThat(read.bounds).containsExactly(new double[] {-1, 0, 0, 1, 2, 0}, within(1e-3));
    for (int i = 0; i < COLORS.length; i++) {
      assertThat(read.seen.get(i).texel).containsExactly(COLORS[i], within(12.0));
      assertThat(read.seen.get(i).textureWidth).isEqualTo(textureWidth);
    }
  }

  @Test
  void everyCompressionComesOutAsPlainMeshesAndImages() {
    expectQuadrants(CompressedModels.draco(), "", 32);
    expectQuadrants(
        CompressedModels.meshopt("EXT_meshopt_compression"), "{maxTextureSize: 20}", 20);
    byte[] ktx2 = CompressedModels.ktx2(quadrants(32), true);
    expectQuadrants(textured("KHR_texture_basisu", ktx2), "{maxTextureSize: 20}", 16);
    expectQuadrants(textured("EXT_texture_webp", CompressedModels.webpQuadrants()), "", 32);
  }

  @Test
  void avifShrinksToTheAttributesSize() {
    stage.set("ar-usdz-max-texture-size", "16");
    expectQuadrants(textured("EXT_texture_avif", CompressedModels.avif(quadrants(32))), "", 16);
  }

  @Test
  void hasTheVariantEditsHiddenNodesScaleAndOrientation() {
    MaterialBuilder night =
        gltf.material("Night").colorTexture(gltf.texture(quadrants(8))).mask(0.25);
    night.khr("clearcoat", "clearcoatFactor", 0.75);
    night.transform(MaterialBuilder.COLOR_TEXTURE, "offset", 0.5, 0);
    MeshBuilder card = gltf.mesh();
    card.primitive(Shapes.plane(2, 1))
        .material(gltf.material("Day"))
        .variant(gltf.variant("Night"), night);
    gltf.node("Card").mesh(card);
    gltf.node("Cover").mesh(Shapes.cube(9), night);
    stage.set("variant-name", "Night").set("scale", "2 2 2").set("orientation", "90deg 0deg 0deg");
    stage.show(gltf);
    stage
        .viewer()
        .eval("viewer.setNodeHidden('Cover', true), viewer.setMaterialColor('Night', [1, 0.5, 0])");
    stage.viewer().eval("viewer.setMaterialValue('Night', 'Roughness', 0.125)");

    Read floor = read("", "[[-0.5, 0.5]]");
    assertThat(floor.bounds).containsExactly(new double[] {-1, 0, 0, 1, 4, 0}, within(1e-5));
    Seen corner = floor.seen.get(0);
    assertThat(corner.name).isEqualTo("Card");
    assertThat(corner.numbers).containsExactly(1, 0.5, 0, 0.125, 0.75, 0.25);
    // The roll takes the top left corner there, and the offset gives it the top right's green.
    assertThat(corner.texel).containsExactly(COLORS[1]);

    assertThat(read("{placement: 'wall'}", "[]").bounds)
        .containsExactly(new double[] {-1, 0, -2, 1, 0, 2}, within(1e-5));
    assertThat(stage.viewer().eval("(await viewer.toUSDZ()).type")).isEqualTo("model/vnd.usdz+zip");
    String refusal = "viewer.toUSDZ(%s).catch((error) => error.message)";
    assertThat(stage.viewer().eval(refusal.formatted("{placement: 'roof'}")))
        .asString()
        .contains("floor or wall");
    assertThat(stage.viewer().eval(refusal.formatted("{maxTextureSize: 0}")))
        .asString()
        .contains("maxTextureSize");
  }

  @Test
  void aRewrittenImageKeepsTheColourUnderItsAlpha() throws IOException {
    assumeTrue(BrowserEngine.CURRENT != BrowserEngine.WEBKIT, "WebKit's bitmaps lose that colour");
    Picture clearGreen = new Picture(4, 4, (u, v) -> Rgba.GREEN.withAlpha(0));
    gltf.node("Card")
        .mesh(Shapes.plane(2, 2), gltf.material("Paint").colorTexture(gltf.texture(clearGreen)));
    stage.show(gltf);

    byte[] usdz = stage.viewer().bytes("await viewer.toUSDZ({maxTextureSize: 2})");
    try (var zip = new ZipInputStream(new ByteArrayInputStream(usdz))) {
      while (!zip.getNextEntry().getName().endsWith(".png")) {
        zip.closeEntry();
      }
      assertThat(ImageIO.read(zip).getRGB(1, 1)).isEqualTo(0x0000ff00);
    }
  }
}
