package dev.vitrine.gltf.extension;

import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.material.SurfaceDraft;

/** The strength and colour of a dielectric's reflection. */
final class Specular implements Extension {
  @Override
  public String name() {
    return "KHR_materials_specular";
  }

  @Override
  public void readMaterial(Property own, SurfaceDraft surface) {
    surface.trigger(SurfaceValue.SPECULAR, own.get("specularFactor"), Feature.SPECULAR);
    surface.trigger(SurfaceValue.SPECULAR_COLOR, own.get("specularColorFactor"), Feature.SPECULAR);
    surface.map(SurfaceMap.SPECULAR, own.get("specularTexture"), Feature.SPECULAR);
    surface.map(SurfaceMap.SPECULAR_COLOR, own.get("specularColorTexture"), Feature.SPECULAR);
    // The neutral factors are one, so a map alone has an effect.
    if (own.get("specularTexture").exists() || own.get("specularColorTexture").exists()) {
      surface.enable(Feature.SPECULAR);
    }
  }
}
