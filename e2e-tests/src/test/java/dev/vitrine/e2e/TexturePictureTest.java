package dev.vitrine.e2e;

import static dev.vitrine.samples.MaterialBuilder.COLOR_TEXTURE;
import static dev.vitrine.samples.Rgba.BLACK;
import static dev.vitrine.samples.Rgba.BLUE;
import static dev.vitrine.samples.Rgba.CLEAR;
import static dev.vitrine.samples.Rgba.GREEN;
import static dev.vitrine.samples.Rgba.RED;
import static dev.vitrine.samples.Rgba.WHITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.Snapshot;
import dev.vitrine.e2e.harness.Stage;
import dev.vitrine.samples.Component;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.PrimitiveBuilder;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shape;
import dev.vitrine.samples.TextureBuilder;
import java.util.List;
import org.junit.jupiter.api.Test;

class TexturePictureTest extends CardTest {
  private MaterialBuilder showing(TextureBuilder texture) {
    return unlit(WHITE).colorTexture(texture);
  }

  private TextureBuilder quarters() {
    return gltf.texture(Picture.of(2, 2, RED, GREEN, BLUE, WHITE)).nearest();
  }

  private static void expectQuarters(Snapshot picture, Rgba... colors) {
    for (int i = 0; i < 4; i++) {
      expectAt(picture, i % 2 - 0.5, 0.5 - i / 2, colors[i]);
    }
  }

  @Test
  void theFirstTexelIsAtTheTopLeft() {
    expectQuarters(showColumns(showing(quarters())), RED, GREEN, BLUE, WHITE);
  }

  @Test
  void colourIsDecodedFromSrgbBeforeTheFactorApplies() {
    Rgba stored = Rgba.hex(0xC08040);
    TextureBuilder jpeg = gltf.texture(Picture.solid(stored).jpeg(), "image/jpeg");
    Snapshot picture = showColumns(showing(texels(stored)).color(Rgba.grey(0.5)), showing(jpeg));
    expectColumns(picture, stored.toLinear().times(0.5), stored.toLinear());
  }

  @Test
  void aTextureReadsTheUvSetThatItNames() {
    cardPrimitive(showing(quarters()).set(COLOR_TEXTURE + "/texCoord", 2))
        .attribute("TEXCOORD_1", "VEC2", card.uvs())
        .attribute(
            "TEXCOORD_2",
            "VEC2",
            Component.NORMALIZED_UNSIGNED_BYTE,
            card.attribute(v -> new double[] {1 - v.u(), 1 - v.v()}));
    expectQuarters(stage.show(gltf), WHITE, BLUE, GREEN, RED);
  }

  /** WebKit counts attributes that others do not, against the same limit of 16. */
  @Test
  void aSkinnedAndMorphedMeshWithEveryAttributeReadsItsEighthUvSet() {
    MeshBuilder mesh = gltf.mesh();
    gltf.node("Card").mesh(mesh).skin(gltf.skin(gltf.node("Joint")));
    PrimitiveBuilder primitive =
        mesh.primitive(card)
            .material(showing(quarters()).set(COLOR_TEXTURE + "/texCoord", 7))
            .attribute("COLOR_0", "VEC3", card.attribute(v -> new double[] {1, 1, 1}))
            .attribute("TANGENT", "VEC4", card.attribute(v -> new double[] {1, 0, 0, 1}))
            .influences(0, new double[16], card.attribute(v -> new double[] {1, 0, 0, 0}))
            .target(new double[12]);
    for (int set = 1; set < 7; set++) {
      primitive.attribute("TEXCOORD_" + set, "VEC2", card.uvs());
    }
    primitive.attribute(
        "TEXCOORD_7", "VEC2", card.attribute(v -> new double[] {1 - v.u(), 1 - v.v()}));
    expectQuarters(stage.show(gltf), WHITE, BLUE, GREEN, RED);
  }

  @Test
  void eachWrapModeContinuesTheTextureInItsWay() {
    int[] modes = {
      TextureBuilder.REPEAT, TextureBuilder.MIRRORED_REPEAT, TextureBuilder.CLAMP_TO_EDGE
    };
    for (int i = 0; i < modes.length; i++) {
      column(i, 3)
          .mesh(
              card.map(v -> v.withUv(v.u() + 1, v.v())),
              showing(texels(RED, GREEN).wrap(modes[i], TextureBuilder.REPEAT)));
    }
    expectColumns(stage.show(gltf), RED, GREEN, GREEN, RED, GREEN, GREEN);
  }

  @Test
  void magnificationFollowsTheSamplerAndMixesLinearLight() {
    Shape between = card.map(v -> v.withUv(0.375 + 0.001 * v.u(), 0.5));
    column(0, 2).mesh(between, showing(texels(BLACK, WHITE)));
    column(1, 2)
        .mesh(
            between,
            showing(texels(BLACK, WHITE).filter(TextureBuilder.LINEAR, TextureBuilder.LINEAR)));
    expectColumns(stage.show(gltf), BLACK, Rgba.grey(0.25));
  }

  @Test
  void mipmapsAverageFineStripes() {
    // One white line in four: no sample of the full-size texture comes near a quarter everywhere.
    Picture stripes = new Picture(1024, 1024, (u, v) -> (int) (u * 1024) % 4 == 0 ? WHITE : BLACK);
    Snapshot picture =
        showColumns(
            showing(
                gltf.texture(stripes)
                    .filter(TextureBuilder.LINEAR, TextureBuilder.LINEAR_MIPMAP_LINEAR)));
    for (int x = 40; x < 48; x++) {
      picture.expect((x + 0.5) / Stage.SIZE, 0.5, Rgba.grey(0.25).toSrgb());
    }
  }

  @Test
  void aTransformScalesAndThenOffsets() {
    MaterialBuilder material =
        showing(texels(RED, GREEN, BLUE, WHITE))
            .transform(COLOR_TEXTURE, "offset", 0.25, 0)
            .transform(COLOR_TEXTURE, "scale", 0.5, 1);
    expectColumns(showColumns(material), GREEN, BLUE);
  }

  @Test
  void aTransformTurnsUvsCounterClockwise() {
    // A quarter turn takes (u, v) to (v, -u), and so turns the picture clockwise.
    expectQuarters(
        showColumns(showing(quarters()).transform(COLOR_TEXTURE, "rotation", Math.PI / 2)),
        BLUE,
        RED,
        WHITE,
        GREEN);
  }

  @Test
  void alphaIsIgnoredCutOrBlendedAsTheModeSays() {
    TextureBuilder fading = texels(RED.withAlpha(0.2), RED.withAlpha(0.4));
    Snapshot picture =
        showColumns(showing(fading), showing(fading).mask(0.3), showing(fading).blend());
    expectColumns(picture, RED, RED, CLEAR, RED, RED.withAlpha(0.2), RED.withAlpha(0.4));
  }

  @Test
  void blendedCardsAreDrawnFromBackToFrontFromEitherSide() {
    card(unlit(RED.withAlpha(0.5)).blend().doubleSided()).at(0, 0, 0.5);
    card(unlit(GREEN.withAlpha(0.5)).blend().doubleSided()).at(0, 0, -0.5);
    card(unlit(BLUE.withAlpha(0.5)).blend().doubleSided());
    stage.skybox((u, v) -> BLACK);
    expectColumns(stage.show(gltf), Rgba.of(0.5, 0.125, 0.25));
    expectColumns(stage.lookFrom("180deg 90deg").redraw(), Rgba.of(0.125, 0.5, 0.25));
  }

  @Test
  void aVariantSwapsMaterialsAndCanBeLeftAgain() {
    cardPrimitive(unlit(RED))
        .variant(gltf.variant("Moss"), unlit(GREEN))
        .variant(gltf.variant("Sky"), showing(texels(BLUE)));
    expectColumns(stage.set("variant-name", "Moss").show(gltf), GREEN);
    assertThat(stage.viewer().eval("viewer.availableVariants")).isEqualTo(List.of("Moss", "Sky"));
    expectColumns(stage.set("variant-name", "Sky").redraw(), BLUE);
    expectColumns(stage.set("variant-name", null).redraw(), RED);
  }
}
