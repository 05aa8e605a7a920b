package dev.vitrine.gltf.extension;

import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.material.SurfaceDraft;

/** The colours of a thin film. */
final class Iridescence implements Extension {
  @Override
  public String name() {
    return "KHR_materials_iridescence";
  }

  @Override
  public void readMaterial(Property own, SurfaceDraft surface) {
    surface.trigger(SurfaceValue.IRIDESCENCE, own.get("iridescenceFactor"), Feature.IRIDESCENCE);
    surface.value(SurfaceValue.IRIDESCENCE_IOR, own.get("iridescenceIor"));
    surface.value(SurfaceValue.IRIDESCENCE_THICKNESS_MIN, own.get("iridescenceThicknessMinimum"));
    surface.value(SurfaceValue.IRIDESCENCE_THICKNESS_MAX, own.get("iridescenceThicknessMaximum"));
    surface.map(SurfaceMap.IRIDESCENCE, own.get("iridescenceTexture"), Feature.IRIDESCENCE);
    surface.map(
        SurfaceMap.IRIDESCENCE_THICKNESS,
        own.get("iridescenceThicknessTexture"),
        Feature.IRIDESCENCE);
  }
}
