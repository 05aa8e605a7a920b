package dev.vitrine.gltf.extension;

import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.material.SurfaceDraft;

/** The older material model. It replaces metallic-roughness, which is then only a fallback. */
final class SpecularGlossiness implements Extension {
  @Override
  public String name() {
    return "KHR_materials_pbrSpecularGlossiness";
  }

  @Override
  public void readMaterial(Property own, SurfaceDraft surface) {
    surface.enable(Feature.SPECULAR_GLOSSINESS);
    surface.value(SurfaceValue.BASE_COLOR, own.get("diffuseFactor"));
    surface.value(SurfaceValue.SPECULAR_COLOR, own.get("specularFactor"));
    surface.value(SurfaceValue.GLOSSINESS, own.get("glossinessFactor"));
    surface.map(SurfaceMap.BASE_COLOR, own.get("diffuseTexture"), null);
    surface.map(
        SurfaceMap.SPECULAR_GLOSSINESS,
        own.get("specularGlossinessTexture"),
        Feature.SPECULAR_GLOSSINESS);
    surface.dropMap(SurfaceMap.METALLIC_ROUGHNESS);
  }
}
