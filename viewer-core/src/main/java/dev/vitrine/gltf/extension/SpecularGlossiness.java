package dev.vitrine.gltf.extension;

import static dev.vitrine.gltf.material.SurfaceTable.factor;
import static dev.vitrine.gltf.material.SurfaceTable.texture;

import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.material.Range;
import dev.vitrine.gltf.material.SurfaceDraft;
import dev.vitrine.gltf.material.SurfaceTable;
import java.util.List;

/** The older material model. It replaces metallic-roughness, which is then only a fallback. */
final class SpecularGlossiness extends MaterialExtension {
  SpecularGlossiness() {
    super(
        "KHR_materials_pbrSpecularGlossiness",
        new SurfaceTable(
            Feature.SPECULAR_GLOSSINESS,
            List.of(
                factor(SurfaceValue.BASE_COLOR, "diffuseFactor", Range.UNIT),
                factor(SurfaceValue.SPECULAR_COLOR, "specularFactor", Range.UNIT),
                factor(SurfaceValue.GLOSSINESS, "glossinessFactor", Range.UNIT),
                texture(SurfaceMap.BASE_COLOR, "diffuseTexture"),
                texture(SurfaceMap.SPECULAR_GLOSSINESS, "specularGlossinessTexture"))));
  }

  @Override
  public void readMaterial(Property own, SurfaceDraft surface) {
    super.readMaterial(own, surface);
    surface.enable(Feature.SPECULAR_GLOSSINESS);
    surface.dropMap(SurfaceMap.METALLIC_ROUGHNESS);
  }
}
