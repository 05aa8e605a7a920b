package dev.vitrine.gltf.extension;

import static dev.vitrine.gltf.material.SurfaceTable.trigger;

import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.gltf.material.Range;
import dev.vitrine.gltf.material.SurfaceTable;
import java.util.List;

/** Refraction that differs by colour. */
final class Dispersion extends MaterialExtension {
  Dispersion() {
    super(
        "KHR_materials_dispersion",
        new SurfaceTable(
            Feature.DISPERSION,
            List.of(trigger(SurfaceValue.DISPERSION, "dispersion", Range.NOT_NEGATIVE))));
  }
}
