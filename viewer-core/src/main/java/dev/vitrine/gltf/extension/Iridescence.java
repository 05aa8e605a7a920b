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

/** The colours of a thin film. */
final class Iridescence extends MaterialExtension {
  Iridescence() {
    super(
        "KHR_materials_iridescence",
        new SurfaceTable(
            Feature.IRIDESCENCE,
            List.of(
                trigger(SurfaceValue.IRIDESCENCE, "iridescenceFactor", Range.UNIT),
                factor(SurfaceValue.IRIDESCENCE_IOR, "iridescenceIor", Range.FROM_ONE),
                factor(
                    SurfaceValue.IRIDESCENCE_THICKNESS_MIN,
                    "iridescenceThicknessMinimum",
                    Range.NOT_NEGATIVE),
                factor(
                    SurfaceValue.IRIDESCENCE_THICKNESS_MAX,
                    "iridescenceThicknessMaximum",
                    Range.NOT_NEGATIVE),
                texture(SurfaceMap.IRIDESCENCE, "iridescenceTexture"),
                texture(SurfaceMap.IRIDESCENCE_THICKNESS, "iridescenceThicknessTexture"))));
  }
}
