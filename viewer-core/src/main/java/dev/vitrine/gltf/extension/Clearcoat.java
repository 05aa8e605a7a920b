package dev.vitrine.gltf.extension;

import static dev.vitrine.gltf.material.SurfaceTable.factor;
import static dev.vitrine.gltf.material.SurfaceTable.texture;
import static dev.vitrine.gltf.material.SurfaceTable.trigger;

import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.gltf.material.Range;
import dev.vitrine.gltf.material.SurfaceTable;
import java.util.List;

/** A clear layer of varnish, with its own roughness and normals. */
final class Clearcoat extends MaterialExtension {
  Clearcoat() {
    super(
        "KHR_materials_clearcoat",
        new SurfaceTable(
            Feature.CLEARCOAT,
            List.of(
                trigger(SurfaceValue.CLEARCOAT, "clearcoatFactor", Range.UNIT),
                factor(SurfaceValue.CLEARCOAT_ROUGHNESS, "clearcoatRoughnessFactor", Range.UNIT),
                factor(
                    SurfaceValue.CLEARCOAT_NORMAL_SCALE, "clearcoatNormalTexture/scale", Range.ANY),
                texture(SurfaceMap.CLEARCOAT, "clearcoatTexture"),
                texture(SurfaceMap.CLEARCOAT_ROUGHNESS, "clearcoatRoughnessTexture"),
                texture(SurfaceMap.CLEARCOAT_NORMAL, "clearcoatNormalTexture"))));
  }
}
