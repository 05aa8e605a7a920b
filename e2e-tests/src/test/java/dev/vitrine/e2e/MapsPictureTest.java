package dev.vitrine.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.e2e.harness.ViewerEvent;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.TextureBuilder;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Materials with more maps than a GPU has units for, or with maps that cannot be had. */
class MapsPictureTest extends CardTest {
  private static final Rgba FLAT = Rgba.of(0.5, 0.5, 1);
  private static final Rgba NO_RED = Rgba.of(0, 1, 1);
  private static final Rgba NO_ALPHA = Rgba.WHITE.withAlpha(0);

  /** A map of its own image, which has one value in its left half and another in its right. */
  private TextureBuilder halves(Rgba left, Rgba right) {
    return texels(left, left, left, left, right, right, right, right);
  }

  private TextureBuilder even(Rgba value) {
    return halves(value, value);
  }

  /**
   * Every factor is full and the maps turn the layers off again, so a map that is dropped or taken
   * for another shows. On the right, diffuse transmission passes all of the light on.
   */
  private MaterialBuilder everyLayer() {
    return gltf.material("Everything")
        .emissive(1, 1, 1)
        .texture("emissiveTexture", even(Rgba.of(0, 0, 0.25).toSrgb()))
        .texture("normalTexture", even(FLAT))
        .texture("occlusionTexture", even(Rgba.WHITE))
        .khr("sheen", "sheenColorFactor", 1, 1, 1)
        .khr("sheen", "sheenRoughnessFactor", 1)
        .khr("sheen", "sheenColorTexture/index", even(Rgba.BLACK))
        .khr("sheen", "sheenRoughnessTexture/index", even(Rgba.WHITE))
        .khr("specular", "specularTexture/index", even(NO_ALPHA))
        .khr("specular", "specularColorTexture/index", even(Rgba.WHITE))
        .khr("diffuse_transmission", "diffuseTransmissionFactor", 1)
        .khr(
            "diffuse_transmission",
            "diffuseTransmissionTexture/index",
            halves(NO_ALPHA, Rgba.WHITE))
        .khr("diffuse_transmission", "diffuseTransmissionColorTexture/index", even(Rgba.WHITE))
        .khr("transmission", "transmissionFactor", 1)
        .khr("transmission", "transmissionTexture/index", even(NO_RED))
        .khr("volume", "thicknessFactor", 1)
        .khr("volume", "thicknessTexture/index", even(Rgba.of(1, 0, 1)))
        .khr("anisotropy", "anisotropyStrength", 1)
        .khr("anisotropy", "anisotropyTexture/index", even(Rgba.of(1, 0.5, 0)))
        .khr("clearcoat", "clearcoatFactor", 1)
        .khr("clearcoat", "clearcoatRoughnessFactor", 1)
        .khr("clearcoat", "clearcoatTexture/index", even(NO_RED))
        .khr("clearcoat", "clearcoatRoughnessTexture/index", even(Rgba.WHITE))
        .khr("clearcoat", "clearcoatNormalTexture/index", even(FLAT))
        .khr("iridescence", "iridescenceFactor", 1)
        .khr("iridescence", "iridescenceTexture/index", even(NO_RED))
        .khr("iridescence", "iridescenceThicknessTexture/index", even(Rgba.WHITE))
        .colorTexture(even(Rgba.of(0.8, 0.4, 0).toSrgb()))
        .metallicRoughnessTexture(even(Rgba.of(1, 1, 0)));
  }

  /**
   * The twentieth map, specular-glossiness, takes the place of metallic-roughness and so never adds
   * to these.
   */
  @Test
  void everyMapAtOnceFitsSixteenUnitsBesideShadows() {
    stage.viewer().gl().reset();
    darkness();
    card(everyLayer());
    sun(Math.PI, 60);
    expectColumns(
        stage.set("light-shadows", "").show(gltf), Rgba.of(0.4, 0.2, 0.25), Rgba.of(0, 0, 0.25));
    assertThat(stage.viewer().warnings()).isEmpty();
    assertThat(stage.viewer().gl().mostTextures()).isBetween(13, 16);
  }

  @Test
  void aMissingOrDamagedImageIsAWarningAndTheRestIsShown() {
    byte[] cutShort = Arrays.copyOf(Picture.solid(Rgba.BLACK).png(), 40);
    MaterialBuilder missing = unlit(Rgba.RED).colorTexture(texels(Rgba.BLACK));
    MaterialBuilder damaged = unlit(Rgba.GREEN).colorTexture(gltf.texture(cutShort, "image/png"));
    MaterialBuilder whole = unlit(Rgba.WHITE).colorTexture(texels(Rgba.BLUE));
    gltf.edit(json -> json.withObject("/images/0").removeAll().put("uri", "lost.png"));

    expectColumns(showColumns(missing, damaged, whole), Rgba.RED, Rgba.GREEN, Rgba.BLUE);
    assertThat(stage.viewer().warnings())
        .extracting(ViewerEvent::code)
        .containsExactlyInAnyOrder("image-missing", "image-unreadable");
    assertThat(stage.viewer().warnings())
        .anyMatch(warning -> warning.message().contains("lost.png"));
  }
}
