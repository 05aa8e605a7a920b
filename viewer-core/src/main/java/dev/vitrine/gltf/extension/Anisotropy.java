package dev.vitrine.gltf.extension;

import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.material.SurfaceDraft;

/** Highlights stretched in one direction, as on brushed metal. */
final class Anisotropy implements Extension {
  @Override
  public String name() {
    return "KHR_materials_anisotropy";
  }

  @Override
  public void readMaterial(Property own, SurfaceDraft surface) {
    surface.trigger(
        SurfaceValue.ANISOTROPY_STRENGTH, own.get("anisotropyStrength"), Feature.ANISOTROPY);
    surface.value(SurfaceValue.ANISOTROPY_ROTATION, own.get("anisotropyRotation"));
    surface.map(SurfaceMap.ANISOTROPY, own.get("anisotropyTexture"), Feature.ANISOTROPY);
  }
}
