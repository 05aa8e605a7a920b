package dev.vitrine.gltf.extension;

import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.material.SurfaceDraft;

/** Emission brighter than one. */
final class EmissiveStrength implements Extension {
  @Override
  public String name() {
    return "KHR_materials_emissive_strength";
  }

  @Override
  public void readMaterial(Property own, SurfaceDraft surface) {
    surface.value(SurfaceValue.EMISSIVE_STRENGTH, own.get("emissiveStrength"));
  }
}
