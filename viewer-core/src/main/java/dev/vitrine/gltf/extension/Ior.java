package dev.vitrine.gltf.extension;

import static dev.vitrine.gltf.material.SurfaceTable.factor;

import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.gltf.material.Range;
import dev.vitrine.gltf.material.SurfaceTable;
import java.util.List;

/** An index of refraction other than 1.5. */
final class Ior extends MaterialExtension {
  Ior() {
    super(
        "KHR_materials_ior",
        new SurfaceTable(null, List.of(factor(SurfaceValue.IOR, "ior", Range.ZERO_OR_FROM_ONE))));
  }

  @Override
  public boolean counts(List<Feature> features) {
    return !features.contains(Feature.UNLIT) && !features.contains(Feature.SPECULAR_GLOSSINESS);
  }
}
