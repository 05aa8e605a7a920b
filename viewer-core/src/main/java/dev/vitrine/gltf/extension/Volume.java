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

/** A body behind the surface, which refracts and absorbs. */
final class Volume extends MaterialExtension {
  Volume() {
    super(
        "KHR_materials_volume",
        new SurfaceTable(
            Feature.VOLUME,
            List.of(
                trigger(SurfaceValue.THICKNESS, "thicknessFactor", Range.NOT_NEGATIVE),
                factor(
                    SurfaceValue.ATTENUATION_DISTANCE,
                    "attenuationDistance",
                    Range.POSITIVE_OR_ABSENT),
                factor(SurfaceValue.ATTENUATION_COLOR, "attenuationColor", Range.UNIT),
                texture(SurfaceMap.THICKNESS, "thicknessTexture"))));
  }
}
