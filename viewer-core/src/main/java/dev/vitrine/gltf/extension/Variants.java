package dev.vitrine.gltf.extension;

import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.ModelDraft;
import dev.vitrine.gltf.document.IndexedList;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.mesh.PrimitiveDraft;

/** Named sets of materials to switch between. */
final class Variants implements Extension {
  @Override
  public String name() {
    return "KHR_materials_variants";
  }

  @Override
  public void readRoot(Property own, ModelDraft model) {
    own.get("variants")
        .items()
        .forEach(variant -> model.variants().add(variant.get("name").label()));
  }

  @Override
  public void readPrimitive(Property own, PrimitiveDraft primitive, ModelDraft model) {
    IndexedList variants =
        new IndexedList(model.root().get("extensions").get(name()).get("variants"));
    for (Property mapping : own.get("mappings").items()) {
      int material = mapping.get("material").indexInto(model.materials());
      for (int variant : mapping.get("variants").indicesInto(variants)) {
        primitive.variantMaterials().putIfAbsent(variant, material);
      }
    }
  }
}
