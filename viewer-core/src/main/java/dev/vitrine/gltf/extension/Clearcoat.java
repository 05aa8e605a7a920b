package dev.vitrine.gltf.extension;

import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.material.SurfaceDraft;

/** A clear layer of varnish, with its own roughness and normals. */
final class Clearcoat implements Extension {
  @Override
  public String name() {
    return "KHR_materials_clearcoat";
  }

  @Override
  public void readMaterial(Property own, SurfaceDraft surface) {
    surface.trigger(SurfaceValue.CLEARCOAT, own.get("clearcoatFactor"), Feature.CLEARCOAT);
    surface.value(SurfaceValue.CLEARCOAT_ROUGHNESS, own.get("clearcoatRoughnessFactor"));
    surface.value(
        SurfaceValue.CLEARCOAT_NORMAL_SCALE, own.get("clearcoatNormalTexture").get("scale"));
    surface.map(SurfaceMap.CLEARCOAT, own.get("clearcoatTexture"), Feature.CLEARCOAT);
    surface.map(
        SurfaceMap.CLEARCOAT_ROUGHNESS, own.get("clearcoatRoughnessTexture"), Feature.CLEARCOAT);
    surface.map(SurfaceMap.CLEARCOAT_NORMAL, own.get("clearcoatNormalTexture"), Feature.CLEARCOAT);
  }
}
