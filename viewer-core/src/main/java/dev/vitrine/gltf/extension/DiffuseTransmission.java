package dev.vitrine.gltf.extension;

import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.material.SurfaceDraft;

/** Light scattered through a thin surface, as through a leaf. */
final class DiffuseTransmission implements Extension {
  @Override
  public String name() {
    return "KHR_materials_diffuse_transmission";
  }

  @Override
  public void readMaterial(Property own, SurfaceDraft surface) {
    surface.trigger(
        SurfaceValue.DIFFUSE_TRANSMISSION,
        own.get("diffuseTransmissionFactor"),
        Feature.DIFFUSE_TRANSMISSION);
    surface.value(
        SurfaceValue.DIFFUSE_TRANSMISSION_COLOR, own.get("diffuseTransmissionColorFactor"));
    surface.map(
        SurfaceMap.DIFFUSE_TRANSMISSION,
        own.get("diffuseTransmissionTexture"),
        Feature.DIFFUSE_TRANSMISSION);
    surface.map(
        SurfaceMap.DIFFUSE_TRANSMISSION_COLOR,
        own.get("diffuseTransmissionColorTexture"),
        Feature.DIFFUSE_TRANSMISSION);
  }
}
