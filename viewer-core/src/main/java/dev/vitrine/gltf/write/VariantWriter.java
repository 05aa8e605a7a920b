package dev.vitrine.gltf.write;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Variant;
import dev.vitrine.json.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes which material each primitive has, of its own and in each variant. */
public final class VariantWriter {
  static final String EXTENSION = "KHR_materials_variants";

  private final JsonObject root;
  private final List<JsonObject> primitives = new ArrayList<>();

  /** Takes the mesh and the index of each primitive that a {@link Variant} counts. */
  public VariantWriter(JsonObject root, int[] places) {
    this.root = root;
    for (int at = 0; at < places.length; at += 2) {
      primitives.add(
          root.objects("meshes").get(places[at]).objects("primitives").get(places[at + 1]));
    }
  }

  public void setOwn(int[] materials) {
    for (int i = 0; i < materials.length; i++) {
      primitives.get(i).set("material", materials[i]);
    }
  }

  /** Puts these in place of the file's. */
  public void replace(List<Variant> variants) {
    removeExtension(root);
    Primitives.of(root).forEach(VariantWriter::removeExtension);
    for (Variant variant : variants) {
      root.include("extensionsUsed", EXTENSION);
      extensionOf(root).append("variants", new JsonObject().set("name", variant.name()));
    }
    for (int i = 0; i < primitives.size(); i++) {
      writeMappings(i, variants);
    }
  }

  private void writeMappings(int primitive, List<Variant> variants) {
    Map<Integer, List<Integer>> byMaterial = new LinkedHashMap<>();
    for (int variant = 0; variant < variants.size(); variant++) {
      int material = variants.get(variant).materials()[primitive];
      if (material != Asset.NONE) {
        byMaterial.computeIfAbsent(material, first -> new ArrayList<>()).add(variant);
      }
    }
    byMaterial.forEach(
        (material, list) -> {
          int[] indices = new int[list.size()];
          Arrays.setAll(indices, list::get);
          JsonObject mapping = new JsonObject().set("material", material).set("variants", indices);
          extensionOf(primitives.get(primitive)).append("mappings", mapping);
        });
  }

  static JsonObject extensionOf(JsonObject owner) {
    return owner.object("extensions").object(EXTENSION);
  }

  private static void removeExtension(JsonObject owner) {
    JsonObject extensions = owner.find("extensions");
    if (extensions != null) {
      extensions.remove(EXTENSION);
    }
  }
}
