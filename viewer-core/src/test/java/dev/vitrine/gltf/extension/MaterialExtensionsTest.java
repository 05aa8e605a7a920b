package dev.vitrine.gltf.extension;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Channel;
import dev.vitrine.asset.Surface;
import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.asset.TextureUse;
import dev.vitrine.gltf.ImportTest;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Sampler.Filter;
import dev.vitrine.gpu.Sampler.Wrap;
import dev.vitrine.samples.MaterialBuilder;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MaterialExtensionsTest extends ImportTest {
  /** The defaults are those of the extensions' specifications. */
  @ParameterizedTest
  @CsvSource({
    "anisotropy, anisotropyStrength, ANISOTROPY_STRENGTH, 1, 0, ANISOTROPY",
    "anisotropy, anisotropyRotation, ANISOTROPY_ROTATION, 1, 0,",
    "clearcoat, clearcoatFactor, CLEARCOAT, 1, 0, CLEARCOAT",
    "clearcoat, clearcoatRoughnessFactor, CLEARCOAT_ROUGHNESS, 1, 0,",
    "diffuse_transmission, diffuseTransmissionFactor, DIFFUSE_TRANSMISSION, 1, 0, DIFFUSE_TRANSMISSION",
    "diffuse_transmission, diffuseTransmissionColorFactor, DIFFUSE_TRANSMISSION_COLOR, 3, 1,",
    "dispersion, dispersion, DISPERSION, 1, 0, DISPERSION",
    "emissive_strength, emissiveStrength, EMISSIVE_STRENGTH, 1, 1,",
    "ior, ior, IOR, 1, 1.5,",
    "iridescence, iridescenceFactor, IRIDESCENCE, 1, 0, IRIDESCENCE",
    "iridescence, iridescenceIor, IRIDESCENCE_IOR, 1, 1.3,",
    "iridescence, iridescenceThicknessMinimum, IRIDESCENCE_THICKNESS_MIN, 1, 100,",
    "iridescence, iridescenceThicknessMaximum, IRIDESCENCE_THICKNESS_MAX, 1, 400,",
    "pbrSpecularGlossiness, diffuseFactor, BASE_COLOR, 4, 1, SPECULAR_GLOSSINESS",
    "pbrSpecularGlossiness, specularFactor, SPECULAR_COLOR, 3, 1, SPECULAR_GLOSSINESS",
    "pbrSpecularGlossiness, glossinessFactor, GLOSSINESS, 1, 1, SPECULAR_GLOSSINESS",
    "sheen, sheenColorFactor, SHEEN_COLOR, 3, 0, SHEEN",
    "sheen, sheenRoughnessFactor, SHEEN_ROUGHNESS, 1, 0,",
    "specular, specularFactor, SPECULAR, 1, 1, SPECULAR",
    "specular, specularColorFactor, SPECULAR_COLOR, 3, 1, SPECULAR",
    "transmission, transmissionFactor, TRANSMISSION, 1, 0, TRANSMISSION",
    "volume, thicknessFactor, THICKNESS, 1, 0, VOLUME",
    "volume, attenuationDistance, ATTENUATION_DISTANCE, 1, 0,",
    "volume, attenuationColor, ATTENUATION_COLOR, 3, 1,"
  })
  void eachValueHasItsDefaultAndCanBeSetOrAnimated(
      String name, String key, SurfaceValue value, int width, float fallback, Feature feature) {
    List<Feature> features = feature == null ? List.of() : List.of(feature);
    material.extension("KHR_materials_" + name);
    assertThat(surface().value(value)).hasSize(width).containsOnly(fallback);

    gltf.material("Set").khr(name, key, Collections.nCopies(width, 0.25).toArray());
    gltf.clip("Change")
        .pointer(
            "/materials/0/extensions/KHR_materials_" + name + "/" + key,
            width == 1 ? "SCALAR" : "VEC" + width,
            TWO_KEYS,
            new double[2 * width]);
    Asset asset = load();
    assertThat(asset.materials().get(1).value(value)).containsOnly(0.25f);
    assertThat(asset.clips().get(0).channels().get(0).target())
        .isEqualTo(new Channel.SurfaceTarget(0, value));
    assertThat(asset.materials()).extracting(Surface::features).containsExactly(features, features);
  }

  @ParameterizedTest
  @CsvSource({
    "anisotropy, anisotropyStrength, anisotropyTexture, ANISOTROPY",
    "clearcoat, clearcoatFactor, clearcoatTexture, CLEARCOAT",
    "clearcoat, clearcoatFactor, clearcoatRoughnessTexture, CLEARCOAT_ROUGHNESS",
    "clearcoat, clearcoatFactor, clearcoatNormalTexture, CLEARCOAT_NORMAL",
    "diffuse_transmission, diffuseTransmissionFactor, diffuseTransmissionTexture, DIFFUSE_TRANSMISSION",
    "diffuse_transmission, diffuseTransmissionFactor, diffuseTransmissionColorTexture, DIFFUSE_TRANSMISSION_COLOR",
    "iridescence, iridescenceFactor, iridescenceTexture, IRIDESCENCE",
    "iridescence, iridescenceFactor, iridescenceThicknessTexture, IRIDESCENCE_THICKNESS",
    "pbrSpecularGlossiness, glossinessFactor, diffuseTexture, BASE_COLOR",
    "pbrSpecularGlossiness, glossinessFactor, specularGlossinessTexture, SPECULAR_GLOSSINESS",
    "sheen, sheenColorFactor, sheenColorTexture, SHEEN_COLOR",
    "sheen, sheenColorFactor, sheenRoughnessTexture, SHEEN_ROUGHNESS",
    "specular, specularFactor, specularTexture, SPECULAR",
    "specular, specularFactor, specularColorTexture, SPECULAR_COLOR",
    "transmission, transmissionFactor, transmissionTexture, TRANSMISSION",
    "volume, thicknessFactor, thicknessTexture, THICKNESS"
  })
  void readsEachMap(String name, String factor, String key, SurfaceMap map) {
    material
        .khr(name, factor, name.equals("sheen") ? List.of(1, 1, 1) : 1)
        .khr(name, key + "/index", texture());
    assertThat(surface().maps()).containsOnlyKeys(map);
  }

  @Test
  void aLobeOfNoStrengthCostsNothing() {
    material.khr("clearcoat", "clearcoatTexture/index", texture());
    assertThat(surface().features()).isEmpty();
    assertThat(importer.arrived).isEmpty();
  }

  @Test
  void unlitKeepsOnlyTheBaseColour() {
    material
        .unlit()
        .colorTexture(texture())
        .texture("normalTexture", texture())
        .khr("transmission", "transmissionFactor", 1);
    assertThat(surface().features()).containsExactly(Feature.UNLIT);
    assertThat(surface().maps()).containsOnlyKeys(SurfaceMap.BASE_COLOR);
  }

  @Test
  void specularGlossinessReplacesItsFallback() {
    material
        .color(1, 0, 0)
        .colorTexture(texture())
        .metallicRoughnessTexture(texture())
        .extension("KHR_materials_pbrSpecularGlossiness");
    assertThat(surface().value(SurfaceValue.BASE_COLOR)).containsOnly(1);
    assertThat(surface().maps()).isEmpty();
  }

  @Test
  void readsTheCoreMaterialAndItsSampler() {
    material
        .mask(0.25)
        .doubleSided()
        .texture("occlusionTexture", texture().filter(9728, 9985).wrap(33071, 33648))
        .set("occlusionTexture/strength", 0.75);
    Surface surface = surface();
    assertThat(List.of(surface.coverage(), surface.doubleSided()))
        .containsExactly(Surface.Coverage.MASK, true);
    assertThat(surface.value(SurfaceValue.ALPHA_CUTOFF)).containsExactly(0.25f);
    assertThat(surface.value(SurfaceValue.OCCLUSION_STRENGTH)).containsExactly(0.75f);
    Sampler sampler =
        new Sampler(Filter.NEAREST, Filter.LINEAR, Filter.NEAREST, Wrap.CLAMP, Wrap.MIRROR, false);
    assertThat(surface.maps())
        .containsEntry(SurfaceMap.OCCLUSION, new TextureUse(0, sampler, 0, null));
  }

  @Test
  void aTextureTransformMayChooseOtherCoordinates() {
    String slot = MaterialBuilder.COLOR_TEXTURE;
    material
        .colorTexture(texture())
        .transform(slot, "offset", 0, 1)
        .transform(slot, "rotation", 1.5)
        .transform(slot, "scale", 0.5, 2)
        .transform(slot, "texCoord", 1);
    assertThat(surface().maps().get(SurfaceMap.BASE_COLOR))
        .isEqualTo(
            new TextureUse(
                0, Sampler.TRILINEAR_REPEAT, 1, new TextureUse.UvTransform(0, 1, 1.5f, 0.5f, 2)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"KHR_texture_basisu", "EXT_texture_webp", "EXT_texture_avif"})
  void anExtensionsImageReplacesTheFallback(String name) {
    material.colorTexture(
        texture().extension(name, "source", gltf.image(new byte[] {7}, "image/other")));
    gltf.require(name);
    assertThat(surface().maps().get(SurfaceMap.BASE_COLOR).image()).isEqualTo(1);
    assertThat(importer.arrived).containsOnlyKeys(1);
  }

  @Test
  void variantsMapToMaterialsWhoseImagesAreFetched() {
    gltf.variant("Plain");
    primitive.variant(gltf.variant("Printed"), gltf.material("Print").colorTexture(texture()));
    Asset asset = load();
    assertThat(asset.variants()).containsExactly("Plain", "Printed");
    assertThat(asset.meshes().get(0).primitives().get(0).variantMaterials())
        .isEqualTo(Map.of(1, 1));
    assertThat(importer.arrived).containsOnlyKeys(0);
  }
}
