package dev.vitrine.gltf.extension;

import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.material.SurfaceDraft;

/** A body behind the surface, which refracts and absorbs. */
final class Volume implements Extension {
  @Override
  public String name() {
    return "KHR_materials_volume";
  }

  @Override
  public void readMaterial(Property own, SurfaceDraft surface) {
    surface.trigger(SurfaceValue.THICKNESS, own.get("thicknessFactor"), Feature.VOLUME);
    surface.value(SurfaceValue.ATTENUATION_DISTANCE, own.get("attenuationDistance"));
    surface.value(SurfaceValue.ATTENUATION_COLOR, own.get("attenuationColor"));
    surface.map(SurfaceMap.THICKNESS, own.get("thicknessTexture"), Feature.VOLUME);
  }
}
