package dev.vitrine.gltf.extension;

import static dev.vitrine.gltf.material.SurfaceTable.texture;
import static dev.vitrine.gltf.material.SurfaceTable.trigger;

import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.material.Range;
import dev.vitrine.gltf.material.SurfaceDraft;
import dev.vitrine.gltf.material.SurfaceTable;
import java.util.List;

/** The strength and colour of a dielectric's reflection. */
final class Specular extends MaterialExtension {
  Specular() {
    super(
        "KHR_materials_specular",
        new SurfaceTable(
            Feature.SPECULAR,
            List.of(
                trigger(SurfaceValue.SPECULAR, "specularFactor", Range.UNIT),
                trigger(SurfaceValue.SPECULAR_COLOR, "specularColorFactor", Range.NOT_NEGATIVE),
                texture(SurfaceMap.SPECULAR, "specularTexture"),
                texture(SurfaceMap.SPECULAR_COLOR, "specularColorTexture"))));
  }

  @Override
  public void readMaterial(Property own, SurfaceDraft surface) {
    super.readMaterial(own, surface);
    // The neutral factors are one, so a map alone has an effect.
    for (SurfaceTable.Row row : table().rows()) {
      if (row instanceof SurfaceTable.Texture && row.in(own).exists()) {
        surface.enable(Feature.SPECULAR);
      }
    }
  }

  @Override
  public boolean counts(List<Feature> features) {
    return !features.contains(Feature.UNLIT) && !features.contains(Feature.SPECULAR_GLOSSINESS);
  }
}
