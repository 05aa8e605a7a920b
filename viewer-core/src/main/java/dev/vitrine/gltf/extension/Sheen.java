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

/** The soft rim of cloth. */
final class Sheen extends MaterialExtension {
  Sheen() {
    super(
        "KHR_materials_sheen",
        new SurfaceTable(
            Feature.SHEEN,
            List.of(
                trigger(SurfaceValue.SHEEN_COLOR, "sheenColorFactor", Range.UNIT),
                factor(SurfaceValue.SHEEN_ROUGHNESS, "sheenRoughnessFactor", Range.UNIT),
                texture(SurfaceMap.SHEEN_COLOR, "sheenColorTexture"),
                texture(SurfaceMap.SHEEN_ROUGHNESS, "sheenRoughnessTexture"))));
  }
}
