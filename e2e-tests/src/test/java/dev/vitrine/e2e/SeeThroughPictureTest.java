package dev.vitrine.e2e;

import static dev.vitrine.samples.Rgba.CLEAR;
import static dev.vitrine.samples.Rgba.GREEN;
import static dev.vitrine.samples.Rgba.RED;
import static dev.vitrine.samples.Rgba.WHITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shape;
import dev.vitrine.samples.TextureBuilder;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Masked and blended base colour, from near and from afar. What does not show is red throughout.
 */
class SeeThroughPictureTest extends CardTest {
  private static final Rgba HIDDEN = RED.withAlpha(0);

  /** Green wires over a quarter of the texture, eight texels apart. */
  private static Picture fence(Rgba wire, Rgba gap) {
    return new Picture(64, 64, (u, v) -> (int) (u * 64) % 8 < 2 ? wire : gap);
  }

  /** A card on which a texture repeats so often. */
  private Shape tiled(double times) {
    return card.map(vertex -> vertex.withUv(vertex.u() * times, vertex.v() * times));
  }

  private MaterialBuilder showing(TextureBuilder texture) {
    return unlit(WHITE).colorTexture(texture);
  }

  private static double cover(Snapshot picture) {
    return picture.pixels().mapToDouble(Rgba::alpha).average().orElseThrow();
  }

  private static void expectNoRed(Snapshot picture, double tolerance) {
    assertThat(
            picture
                .pixels()
                .filter(pixel -> pixel.alpha() > 0.1)
                .mapToDouble(Rgba::red)
                .max()
                .orElseThrow())
        .isLessThan(tolerance);
  }

  /** The card is 96 pixels wide, so these run from 1.2 texels a pixel to 100. */
  @ParameterizedTest
  @CsvSource({"1.9, 0.5, 1", "5, 0.5, 1", "20, 0.9, 1", "150, 0.3, 0.6"})
  void coverHoldsAtAnyDistanceForAnyCutoffAndFactor(double repeats, double cutoff, double factor) {
    Picture fence = fence(GREEN, RED.withAlpha(repeats > 10 ? 0.4 : 0));
    gltf.node("Fence")
        .mesh(
            tiled(repeats),
            showing(gltf.texture(fence)).color(WHITE.withAlpha(factor)).mask(cutoff));

    Snapshot picture = stage.show(gltf);

    assertThat(cover(picture)).isCloseTo(0.25, within(0.03));
    expectNoRed(picture, 0.03);
  }

  @Test
  void coverFollowsAnAlphaFactorThatChanges() {
    gltf.node("Fence")
        .mesh(tiled(20), showing(gltf.texture(fence(GREEN, GREEN.withAlpha(0.6)))).mask(0.5));
    assertThat(cover(stage.show(gltf))).isCloseTo(1, within(0.01));

    stage.viewer().eval("viewer.setMaterialValue(0, 'BaseColor', [1, 1, 1, 0.6])");
    assertThat(cover(stage.redraw())).isCloseTo(0.25, within(0.03));
  }

  @Test
  void coverHoldsInACompressedTexture() {
    byte[] file = CompressedModels.ktx2(fence(GREEN, HIDDEN), true);
    TextureBuilder texture =
        gltf.texture(file, "image/ktx2").extension("KHR_texture_basisu", "source", 0);
    gltf.node("Fence").mesh(tiled(20), showing(texture).mask(0.5));

    Snapshot picture = stage.show(gltf);

    assertThat(cover(picture)).isCloseTo(0.25, within(0.03));
    expectNoRed(picture, 0.1);
  }

  @Test
  void layersOfFineDetailHideMoreThanOne() {
    MaterialBuilder leaves = showing(gltf.texture(fence(GREEN, HIDDEN))).mask(0.5);
    Random random = new Random(1);
    for (int layer = 0; layer < 8; layer++) {
      gltf.node("Leaves").mesh(tiled(20), leaves).at(0, 0, 3 * random.nextDouble());
    }

    assertThat(cover(stage.show(gltf))).isCloseTo(1 - Math.pow(0.75, 8), within(0.1));
  }

  @Test
  void clearTexelsColourOnlyAnOpaqueMaterial() {
    TextureBuilder texture = gltf.texture(Picture.of(2, 1, GREEN, HIDDEN));
    Snapshot picture =
        showColumns(showing(texture).mask(0.1), showing(texture).blend(), showing(texture));

    // The middle of each column lies between the two texels.
    picture.expect(0.16, 0.5, GREEN).expect(0.25, 0.5, CLEAR);
    picture.expect(0.5, 0.5, GREEN.withAlpha(15 / 32.0));
    picture.expect(80 / 96.0, 0.5, GREEN.mix(RED, 17 / 32.0).toSrgb());
  }

  @Test
  void aBlendedTextureKeepsItsColourAtADistance() {
    gltf.node("Fence").mesh(tiled(20), showing(gltf.texture(fence(GREEN, HIDDEN))).blend());

    stage.show(gltf).expect(0.5, 0.5, GREEN.withAlpha(0.25));
  }

  @Test
  void aCutoffOfZeroShowsEveryTexelAsItIs() {
    column(0, 2).mesh(card, showing(gltf.texture(Picture.solid(HIDDEN))).mask(0));
    column(1, 2).mesh(tiled(20), showing(gltf.texture(fence(HIDDEN, HIDDEN))).mask(0));

    expectColumns(stage.show(gltf), RED, RED);
  }
}
