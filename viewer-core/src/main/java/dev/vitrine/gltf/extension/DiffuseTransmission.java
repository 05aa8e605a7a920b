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

/** Light scattered through a thin surface, as through a leaf. */
final class DiffuseTransmission extends MaterialExtension {
  DiffuseTransmission() {
    super(
        "KHR_materials_diffuse_transmission",
        new SurfaceTable(
            Feature.DIFFUSE_TRANSMISSION,
            List.of(
                trigger(SurfaceValue.DIFFUSE_TRANSMISSION, "diffuseTransmissionFactor", Range.UNIT),
                factor(
                    SurfaceValue.DIFFUSE_TRANSMISSION_COLOR,
                    "diffuseTransmissionColorFactor",
                    Range.UNIT),
                texture(SurfaceMap.DIFFUSE_TRANSMISSION, "diffuseTransmissionTexture"),
                texture(
                    SurfaceMap.DIFFUSE_TRANSMISSION_COLOR, "diffuseTransmissionColorTexture"))));
  }
}
