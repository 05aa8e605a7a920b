package dev.vitrine.e2e;

import static dev.vitrine.samples.Rgba.BLACK;
import static dev.vitrine.samples.Rgba.BLUE;
import static dev.vitrine.samples.Rgba.GREEN;
import static dev.vitrine.samples.Rgba.RED;
import static dev.vitrine.samples.Rgba.WHITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.Stage;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.TextureBuilder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An image's numbers reach the shader as the file has them, by every way in. */
class ImagePictureTest extends EffectTest {
  private static final Rgba STORED = Rgba.hex(0xC86432);
  private static final int LOSSY = 8;

  private MaterialBuilder showing(TextureBuilder texture) {
    return unlit(WHITE).colorTexture(texture);
  }

  private TextureBuilder ktx2(byte[] file) {
    return gltf.texture(file, "image/ktx2").extension("KHR_texture_basisu", "source", 0);
  }

  private static ByteBuffer fieldsOf(byte[] file) {
    return ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
  }

  @Test
  void colourSurvivesALowAlphaInAModelANewMapAndAnEffect() {
    card(showing(texels(STORED.withAlpha(0), STORED.withAlpha(0.01))));
    expectColumns(stage.show(gltf), STORED.toLinear(), STORED.toLinear());

    String green = stage.site().serve("/clear-green.png", Picture.solid(GREEN.withAlpha(0)).png());
    stage.viewer().eval("await viewer.setMaterialTexture(0, arg)", green);
    expectColumns(stage.redraw(), GREEN);

    String blue =
        stage
            .site()
            .serve("/clear-blue.png", new Picture(5000, 2, (u, v) -> BLUE.withAlpha(0)).png());
    expectColumns(
        wear(
            "paint",
            "{ directives: { Source: 'MAPPED' }, textures: { ColorTexture: '" + blue + "' } }"),
        BLUE);
  }

  @Test
  void aClearImageThatIsLargerThanAnyTextureKeepsEachColourInItsPlace() {
    List<Rgba> bands = List.of(RED, GREEN, BLUE, WHITE);
    Picture wide = new Picture(20_000, 2, (u, v) -> bands.get((int) (4 * u)).withAlpha(0));
    Picture tall = new Picture(2, 20_000, (u, v) -> bands.get((int) (4 * v)).withAlpha(0));

    Snapshot picture = showColumns(showing(gltf.texture(wide)), showing(gltf.texture(tall)));

    for (int i = 0; i < 4; i++) {
      picture.expect((i + 0.5) / 8, 0.5, bands.get(i)).expect(0.75, (i + 0.5) / 4, bands.get(i));
    }
  }

  /** A count of zero asks for mipmaps to be made. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aKtx2FileWithoutMipmapsIsGivenSome(int levelCount) {
    byte[] file =
        CompressedModels.ktx2(new Picture(16, 16, (u, v) -> u < 0.25 ? WHITE : BLACK), true);
    fieldsOf(file).putInt(40, levelCount);
    gltf.node("Stripes")
        .mesh(card.map(v -> v.withUv(v.u() * 203, v.v() * 203)), showing(ktx2(file)));

    Snapshot picture = stage.show(gltf);

    for (int x = 40; x < 48; x++) {
      picture.expect((x + 0.5) / Stage.SIZE, 0.5, Rgba.grey(0.25).toSrgb(), LOSSY);
    }
  }

  @Test
  void theSecondSliceOfRedGreenDataIsGreen() {
    byte[] file =
        CompressedModels.ktx2(new Picture(16, 16, (u, v) -> Rgba.grey(0.9).withAlpha(0.4)), false);
    int descriptor = fieldsOf(file).getInt(48);
    // A linear transfer function, and the channels RRR and GGG.
    fieldsOf(file)
        .put(descriptor + 14, (byte) 1)
        .put(descriptor + 31, (byte) 3)
        .put(descriptor + 47, (byte) 4);
    card(metal(WHITE, 1).metallicRoughnessTexture(ktx2(file)));

    stage.set("debug-view", "roughness").show(gltf).expect(0.5, 0.5, Rgba.grey(0.4), LOSSY);
  }

  @Test
  void theFallbackIsShownForAKtx2FileThatIsCutShort() {
    byte[] whole = CompressedModels.ktx2(new Picture(16, 16, (u, v) -> RED), false);
    TextureBuilder texture = ktx2(Arrays.copyOf(whole, whole.length / 2));
    card(showing(texture.set("source", gltf.image(Picture.solid(GREEN).png(), "image/png"))));

    expectColumns(stage.show(gltf), GREEN);
    assertThat(stage.viewer().warnings())
        .singleElement()
        .asString()
        .contains("image-unreadable", "fallback");
  }
}
