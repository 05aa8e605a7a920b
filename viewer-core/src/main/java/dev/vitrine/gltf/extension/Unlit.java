package dev.vitrine.gltf.extension;

import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.material.SurfaceDraft;

/** The base colour as it is, with no lighting. */
final class Unlit implements Extension {
  @Override
  public String name() {
    return "KHR_materials_unlit";
  }

  @Override
  public void readMaterial(Property own, SurfaceDraft surface) {
    surface.enable(Feature.UNLIT);
  }
}
