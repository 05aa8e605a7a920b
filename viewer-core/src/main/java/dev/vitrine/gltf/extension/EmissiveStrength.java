package dev.vitrine.gltf.extension;

import static dev.vitrine.gltf.material.SurfaceTable.factor;

import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.gltf.material.Range;
import dev.vitrine.gltf.material.SurfaceTable;
import java.util.List;

/** Emission brighter than one. */
final class EmissiveStrength extends MaterialExtension {
  EmissiveStrength() {
    super(
        "KHR_materials_emissive_strength",
        new SurfaceTable(
            null,
            List.of(
                factor(SurfaceValue.EMISSIVE_STRENGTH, "emissiveStrength", Range.NOT_NEGATIVE))));
  }

  @Override
  public boolean counts(List<Feature> features) {
    return !features.contains(Feature.UNLIT);
  }
}
