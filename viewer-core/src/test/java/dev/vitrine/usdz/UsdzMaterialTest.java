package dev.vitrine.usdz;

import static dev.vitrine.samples.MaterialBuilder.COLOR_TEXTURE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.asset.Image;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.PrimitiveBuilder;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.TextureBuilder;
import dev.vitrine.scene.Model;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** Surfaces as UsdPreviewSurface, and their images as PNG and JPEG. */
class UsdzMaterialTest extends UsdzFixture {
  private static final String SPECULAR_GLOSSINESS = "pbrSpecularGlossiness";

  private final PrimitiveBuilder card;

  UsdzMaterialTest() {
    MeshBuilder mesh = gltf.mesh();
    card =
        mesh.primitive()
            .material(paint)
            .positions(0, 0, 0, 1, 0, 0, 0, 1, 0)
            .attribute("TEXCOORD_0", "VEC2", 0, 0, 1, 0, 0, 1);
    gltf.node("Card").mesh(mesh);
  }

  private static byte[] png(int width, int height, int... argb) {
    return encoded("png", BufferedImage.TYPE_INT_ARGB, width, height, argb);
  }

  private static byte[] encoded(String format, int type, int width, int height, int... argb) {
    var image = new BufferedImage(width, height, type);
    image.setRGB(0, 0, width, height, argb, 0, width);
    var file = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, format, file);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
    return file.toByteArray();
  }

  private TextureBuilder texel(int argb) {
    return gltf.texture(png(1, 1, argb), "image/png");
  }

  private static void expect(SavedStage.Prim shader, String input, double... values) {
    assertThat(shader.numbers("inputs:" + input)).as(input).containsExactly(values, within(1e-3));
  }

  @Test
  void numbersCarryOver() {
    paint.color(new Rgba(0.1, 0.2, 0.3, 0.5)).metallic(0.4).roughness(0.6).emissive(1, 0.5, 0);
    paint.khr("emissive_strength", "emissiveStrength", 3).khr("ior", "ior", 1.8);
    paint
        .khr("clearcoat", "clearcoatFactor", 0.7)
        .khr("clearcoat", "clearcoatRoughnessFactor", 0.2);
    SavedStage.Prim surface = save().surface();

    expect(surface, "diffuseColor", 0.1, 0.2, 0.3);
    expect(surface, "metallic", 0.4);
    expect(surface, "roughness", 0.6);
    expect(surface, "emissiveColor", 3, 1.5, 0);
    expect(surface, "ior", 1.8);
    expect(surface, "clearcoat", 0.7);
    expect(surface, "clearcoatRoughness", 0.2);
    assertThat(surface.text()).as("an opaque material's alpha").doesNotContain("opacity");
  }

  @Test
  void hasTheVariantAndTheEditsOfTheMoment() {
    card.variant(gltf.variant("Night"), gltf.material("Dark").colorTexture(texel(0xff000000)));
    Model model = open();
    model.showVariant(0);
    model.setValue(1, SurfaceValue.ROUGHNESS, new float[] {0.25f});
    byte[] blue = png(1, 1, 0xff0000ff);
    model.setMap(1, SurfaceMap.BASE_COLOR, new Image("blue", Bytes.of(blue)), null);
    SavedStage stage = save(model);

    assertThat(stage.root().child("Card").get("material:binding"))
        .isEqualTo("</Root/Materials/Dark>");
    assertThat(stage.root().text()).doesNotContain("Paint");
    expect(stage.surface(), "roughness", 0.25);
    assertThat(stage.filesIn("textures")).hasSize(1);
    assertThat(stage.file("diffuseColor")).isEqualTo(blue);
  }

  @Test
  void mapsKeepTheirFilesChannelsColourSpacesAndWrapping() {
    TextureBuilder photo = gltf.texture(Picture.solid(Rgba.RED).jpeg(), "image/jpeg");
    photo.wrap(TextureBuilder.CLAMP_TO_EDGE, TextureBuilder.MIRRORED_REPEAT);
    TextureBuilder packed = texel(0xff204060);
    paint.color(1, 0.5, 0.25).colorTexture(photo).roughness(0.5).metallicRoughnessTexture(packed);
    paint.texture("occlusionTexture", packed).texture("normalTexture", texel(0xff8080ff));
    paint.emissive(0.5, 0.5, 0.5).texture("emissiveTexture", photo);
    SavedStage stage = save();

    assertThat(stage.filesIn("textures"))
        .map(path -> path.replaceAll(".*\\.", ""))
        .containsExactly("jpg", "png", "png");
    SavedStage.Prim color = stage.texture("diffuseColor");
    expect(color, "scale", 1, 0.5, 0.25, 1);
    assertThat(color.text()).contains("wrapS = \"clamp\"", "wrapT = \"mirror\"", "\"sRGB\"");
    assertThat(stage.texture("emissiveColor").text()).contains("\"sRGB\"");
    assertThat(stage.channel("occlusion") + stage.channel("roughness") + stage.channel("metallic"))
        .isEqualTo("rgb");
    expect(stage.texture("roughness"), "scale", 0.5, 0.5, 0.5, 1);
    assertThat(stage.texture("roughness").text()).contains("wrapS = \"repeat\"", "\"raw\"");
    expect(stage.texture("normal"), "scale", 2, 2, 2, 1);
    expect(stage.texture("normal"), "bias", -1, -1, -1, 0);
    assertThat(stage.texture("normal").text()).contains("\"raw\"");
  }

  @Test
  void whatQuickLookWouldIgnoreIsBakedIntoTheImage() {
    // A slope of 45 degrees to the right.
    paint.texture("normalTexture", texel(0xffda80da)).set("normalTexture/scale", 0.5);
    paint.texture("occlusionTexture", texel(0xff33ffff)).set("occlusionTexture/strength", 0.5);
    paint.khr("clearcoat", "clearcoatFactor", 1).khr("clearcoat", "clearcoatRoughnessFactor", 0.5);
    paint.khr("clearcoat", "clearcoatRoughnessTexture/index", texel(0xff00c800).index());
    SavedStage stage = save();

    // (1, 0, 2) / √5, 1 + 0.5 (0.2 - 1), and half of 200.
    assertThat(stage.image("normal").getRGB(0, 0)).isEqualTo(0xffb980f2);
    assertThat(stage.image("occlusion").getRGB(0, 0)).isEqualTo(0xff999999);
    assertThat(stage.image("clearcoatRoughness").getRGB(0, 0)).isEqualTo(0xff646464);
    assertThat(stage.channel("clearcoatRoughness")).isEqualTo("r");
  }

  @Test
  void eachTransformAndSetOfCoordinatesBecomesAPrimvar() {
    card.attribute("TEXCOORD_1", "VEC2", 0.1, 0.2, 0.3, 0.4, 0.5, 0.6);
    paint.colorTexture(texel(-1)).transform(COLOR_TEXTURE, "scale", 2, 3);
    paint
        .transform(COLOR_TEXTURE, "rotation", Math.PI / 2)
        .transform(COLOR_TEXTURE, "offset", 0.5, 0);
    paint.texture("occlusionTexture", texel(-1)).set("occlusionTexture/texCoord", 1);
    SavedStage stage = save();

    // A quarter turn takes +U to -V, and +V to +U. T is one minus V.
    assertThat(stage.mesh("Card").numbers("primvars:st")).containsExactly(0.5, 1, 0.5, 3, 3.5, 1);
    assertThat(stage.mesh("Card").numbers("primvars:st1"))
        .containsExactly(0.1, 0.8, 0.3, 0.6, 0.5, 0.4);
    assertThat(stage.texture("occlusion").get("inputs:st.connect")).contains("/st1Reader.");
    assertThat(stage.root().child("st1Reader").get("inputs:varname")).isEqualTo("\"st1\"");
  }

  @Test
  void alphaBlendsOrMasks() {
    paint.color(Rgba.WHITE.withAlpha(0.5)).blend();
    expect(save().surface(), "opacity", 0.5);

    paint.colorTexture(texel(0x80ffffff));
    SavedStage blended = save();
    assertThat(blended.channel("opacity")).isEqualTo("a");
    expect(blended.texture("opacity"), "scale", 1, 1, 1, 0.5);
    assertThat(blended.surface().text()).doesNotContain("opacityThreshold");

    paint.mask(0.3);
    expect(save().surface(), "opacityThreshold", 0.3);
    assertThat(save().channel("opacity")).isEqualTo("a");

    paint.mask(0);
    assertThat(save().surface().text()).doesNotContain("opacity");
  }

  @Test
  void glassIsPartlySeeThrough() {
    paint.metallic(0).khr("transmission", "transmissionFactor", 1);
    expect(save().surface(), "opacity", 0.25);

    paint.khr(
        "transmission",
        "transmissionTexture/index",
        gltf.texture(png(2, 1, 0xff000000, -1), "image/png").index());
    assertThat(save().image("opacity").getRGB(0, 0, 2, 1, null, 0, 2))
        .containsExactly(-1, 0xff404040);
  }

  @Test
  void anUnlitSurfaceGlows() {
    paint.unlit().colorTexture(texel(0xff00ff00));
    SavedStage stage = save();

    assertThat(stage.image("emissiveColor").getRGB(0, 0)).isEqualTo(0xff00ff00);
    expect(stage.surface(), "diffuseColor", 0, 0, 0);
    expect(stage.surface(), "metallic", 0);
  }

  @Test
  void specularAndGlossinessBecomeMetalAndRoughness() {
    paint.khr(SPECULAR_GLOSSINESS, "diffuseFactor", 0, 0, 0, 1);
    paint.khr(SPECULAR_GLOSSINESS, "specularFactor", 1, 0.8, 0.3);
    paint.khr(SPECULAR_GLOSSINESS, "glossinessFactor", 0.8);
    SavedStage.Prim gold = save().surface();
    expect(gold, "diffuseColor", 1, 0.8, 0.3);
    expect(gold, "metallic", 1);
    expect(gold, "roughness", 0.2);

    // Red paint, which reflects 4%, beside silver.
    byte[] diffuse = png(2, 1, 0xffc80000, 0xff000000);
    byte[] specular = png(2, 1, 0x00383838, 0xfff0f0f0);
    paint.khr(SPECULAR_GLOSSINESS, "diffuseFactor", 1, 1, 1, 1);
    paint.khr(SPECULAR_GLOSSINESS, "specularFactor", 1, 1, 1);
    paint.khr(
        SPECULAR_GLOSSINESS, "diffuseTexture/index", gltf.texture(diffuse, "image/png").index());
    paint.khr(
        SPECULAR_GLOSSINESS,
        "specularGlossinessTexture/index",
        gltf.texture(specular, "image/png").index());
    SavedStage stage = save();
    assertThat(stage.image("diffuseColor").getRGB(0, 0, 2, 1, null, 0, 2))
        .containsExactly(0xffc80000, 0xfff0f0f0);
    assertThat(stage.image("metallic").getRGB(0, 0, 2, 1, null, 0, 2))
        .containsExactly(0xff000000, -1);
    assertThat(stage.image("roughness").getRGB(0, 0, 2, 1, null, 0, 2))
        .containsExactly(-1, 0xff333333);
  }

  @Test
  void aLargeImageShrinksAndKeepsTheColourUnderItsAlpha() {
    int clearGreen = 0x0000ff00;
    int[] row = {0xffff0000, 0xff0000ff, clearGreen, clearGreen};
    int[] rows = new int[8];
    System.arraycopy(row, 0, rows, 0, 4);
    System.arraycopy(row, 0, rows, 4, 4);
    paint.colorTexture(gltf.texture(png(4, 2, rows), "image/png"));
    maxTextureSize = 2;
    BufferedImage image = save().image("diffuseColor");

    assertThat(image.getHeight()).isEqualTo(1);
    assertThat(image.getRGB(0, 0, 2, 1, null, 0, 2)).containsExactly(0xff800080, clearGreen);
  }

  @Test
  void anotherFormatBecomesPngRowForRow() {
    int[] texels = {0xff102030, 0xff405060, 0xfff0e0d0, 0xff000000};
    paint.colorTexture(
        gltf.texture(encoded("bmp", BufferedImage.TYPE_INT_RGB, 2, 2, texels), "image/bmp"));
    SavedStage stage = save();

    assertThat(stage.file("diffuseColor")).startsWith(0x89, 'P', 'N', 'G');
    assertThat(stage.image("diffuseColor").getRGB(0, 0, 2, 2, null, 0, 2)).containsExactly(texels);
  }

  @Test
  void anUnreadableImageGivesWayToItsFallbackOrToTheFactor() {
    Bytes junk = Bytes.of(new byte[40]);
    byte[] green = png(1, 1, 0xff00ff00);
    Image fallback = new Image("green", Bytes.of(green));
    Model model = open();
    model.setMap(0, SurfaceMap.BASE_COLOR, new Image("a", junk, () -> Task.of(fallback)), null);
    model.setMap(0, SurfaceMap.METALLIC_ROUGHNESS, new Image("b", junk), null);
    model.setMap(0, SurfaceMap.NORMAL, new Image("c", null), null);
    SavedStage stage = save(model);

    assertThat(stage.file("diffuseColor")).isEqualTo(green);
    assertThat(stage.filesIn("textures")).hasSize(1);
    expect(stage.surface(), "roughness", 1);
    expect(stage.surface(), "normal", 0, 0, 1);
  }
}
