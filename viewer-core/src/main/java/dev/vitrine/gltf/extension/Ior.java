package dev.vitrine.gltf.extension;

import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.material.SurfaceDraft;

/** An index of refraction other than 1.5. */
final class Ior implements Extension {
  @Override
  public String name() {
    return "KHR_materials_ior";
  }

  @Override
  public void readMaterial(Property own, SurfaceDraft surface) {
    surface.value(SurfaceValue.IOR, own.get("ior"));
  }
}
