package dev.vitrine.gltf.extension;

import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.material.SurfaceDraft;

/** Light that passes through, as through glass. */
final class Transmission implements Extension {
  @Override
  public String name() {
    return "KHR_materials_transmission";
  }

  @Override
  public void readMaterial(Property own, SurfaceDraft surface) {
    surface.trigger(SurfaceValue.TRANSMISSION, own.get("transmissionFactor"), Feature.TRANSMISSION);
    surface.map(SurfaceMap.TRANSMISSION, own.get("transmissionTexture"), Feature.TRANSMISSION);
  }
}
