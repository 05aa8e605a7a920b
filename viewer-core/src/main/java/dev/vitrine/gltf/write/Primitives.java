package dev.vitrine.gltf.write;

import dev.vitrine.json.JsonObject;
import java.util.ArrayList;
import java.util.List;

/** The primitives of a document that is being written. */
final class Primitives {
  private static final int FLOAT = 5126;

  private Primitives() {}

  static List<JsonObject> of(JsonObject root) {
    List<JsonObject> all = new ArrayList<>();
    root.objects("meshes").forEach(mesh -> all.addAll(mesh.objects("primitives")));
    return all;
  }

  static boolean anyLacksMaterial(JsonObject root) {
    List<JsonObject> bare = of(root);
    bare.removeIf(primitive -> primitive.has("material"));
    return !bare.isEmpty();
  }

  /**
   * A textured primitive must have coordinates. Where a material's have none they get zeros, which
   * is how they are drawn, from an accessor that takes no bytes.
   */
  static void ensureTexCoords(JsonObject root, int material) {
    List<JsonObject> accessors = root.objects("accessors");
    for (JsonObject primitive : of(root)) {
      JsonObject attributes = primitive.object("attributes");
      int positions = attributes.integer("POSITION", -1);
      if (mayUse(primitive, material)
          && !attributes.has("TEXCOORD_0")
          && positions >= 0
          && positions < accessors.size()) {
        JsonObject zeros = new JsonObject().set("componentType", FLOAT).set("type", "VEC2");
        zeros.set("count", accessors.get(positions).integer("count", 0));
        attributes.set("TEXCOORD_0", root.append("accessors", zeros));
      }
    }
  }

  private static boolean mayUse(JsonObject primitive, int material) {
    List<JsonObject> uses = new ArrayList<>(List.of(primitive));
    JsonObject extensions = primitive.find("extensions");
    JsonObject variants = extensions == null ? null : extensions.find("KHR_materials_variants");
    if (variants != null) {
      uses.addAll(variants.objects("mappings"));
    }
    uses.removeIf(use -> use.integer("material", -1) != material);
    return !uses.isEmpty();
  }
}
