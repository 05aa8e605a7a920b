package dev.vitrine.gltf.extension;

import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.material.SurfaceDraft;

/** The soft rim of cloth. */
final class Sheen implements Extension {
  @Override
  public String name() {
    return "KHR_materials_sheen";
  }

  @Override
  public void readMaterial(Property own, SurfaceDraft surface) {
    surface.trigger(SurfaceValue.SHEEN_COLOR, own.get("sheenColorFactor"), Feature.SHEEN);
    surface.value(SurfaceValue.SHEEN_ROUGHNESS, own.get("sheenRoughnessFactor"));
    surface.map(SurfaceMap.SHEEN_COLOR, own.get("sheenColorTexture"), Feature.SHEEN);
    surface.map(SurfaceMap.SHEEN_ROUGHNESS, own.get("sheenRoughnessTexture"), Feature.SHEEN);
  }
}
