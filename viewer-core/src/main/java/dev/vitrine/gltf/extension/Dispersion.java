package dev.vitrine.gltf.extension;

import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.material.SurfaceDraft;

/** Refraction that differs by colour. */
final class Dispersion implements Extension {
  @Override
  public String name() {
    return "KHR_materials_dispersion";
  }

  @Override
  public void readMaterial(Property own, SurfaceDraft surface) {
    surface.trigger(SurfaceValue.DISPERSION, own.get("dispersion"), Feature.DISPERSION);
  }
}
