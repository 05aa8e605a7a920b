package dev.vitrine.gltf.extension;

import static dev.vitrine.gltf.material.SurfaceTable.texture;
import static dev.vitrine.gltf.material.SurfaceTable.trigger;

import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.gltf.material.Range;
import dev.vitrine.gltf.material.SurfaceTable;
import java.util.List;

/** Light that passes through, as through glass. */
final class Transmission extends MaterialExtension {
  Transmission() {
    super(
        "KHR_materials_transmission",
        new SurfaceTable(
            Feature.TRANSMISSION,
            List.of(
                trigger(SurfaceValue.TRANSMISSION, "transmissionFactor", Range.UNIT),
                texture(SurfaceMap.TRANSMISSION, "transmissionTexture"))));
  }
}
