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

/** Highlights stretched in one direction, as on brushed metal. */
final class Anisotropy extends MaterialExtension {
  Anisotropy() {
    super(
        "KHR_materials_anisotropy",
        new SurfaceTable(
            Feature.ANISOTROPY,
            List.of(
                trigger(SurfaceValue.ANISOTROPY_STRENGTH, "anisotropyStrength", Range.UNIT),
                factor(SurfaceValue.ANISOTROPY_ROTATION, "anisotropyRotation", Range.ANY),
                texture(SurfaceMap.ANISOTROPY, "anisotropyTexture"))));
  }
}
