package dev.vitrine.convert.write;

import dev.vitrine.asset.Surface.Coverage;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gltf.write.GlbWriter;
import dev.vitrine.json.JsonObject;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The materials of a GLB that is being written, each once for every way in which it is used. */
final class MaterialList {
  private static final int NEAREST = 9728;

  private final GlbWriter glb;
  private final JsonObject root;
  private final Map<Use, Integer> materials = new HashMap<>();
  private final Map<Texture, Integer> textures = new HashMap<>();
  private final Map<Image, Integer> images = new HashMap<>();

  private record Image(String uri, @Nullable Bytes baked) {}

  /**
   * A material on vertices of some kind.
   *
   * @param mapped whether they have texture coordinates, without which the maps are left out
   * @param colored whether they have colours, which take the place of the material's
   * @param translucent whether those colours let things show through
   */
  record Use(
      Material material, boolean mapped, boolean colored, boolean translucent, boolean lit) {}

  MaterialList(GlbWriter glb) {
    this.glb = glb;
    this.root = glb.root();
  }

  int indexOf(Use use) {
    return materials.computeIfAbsent(use, added -> root.append("materials", describe(use)));
  }

  private JsonObject describe(Use use) {
    Material material = use.material();
    Map<Material.Slot, Texture> maps = use.mapped() ? material.maps : Map.of();
    // None of these formats says which side is the front, and scans and sheets are open.
    JsonObject json = new JsonObject().set("name", material.name).set("doubleSided", true);
    float[] color =
        use.colored() || maps.containsKey(Material.Slot.BASE_COLOR)
            ? new float[] {1, 1, 1}
            : material.color;
    JsonObject pbr = json.object("pbrMetallicRoughness");
    pbr.set("baseColorFactor", new float[] {color[0], color[1], color[2], material.opacity});
    boolean finishIsMapped = maps.containsKey(Material.Slot.METALLIC_ROUGHNESS);
    pbr.set("metallicFactor", finishIsMapped ? 1 : material.metallic)
        .set("roughnessFactor", finishIsMapped ? 1 : material.roughness);
    setMap(pbr, "baseColorTexture", maps.get(Material.Slot.BASE_COLOR));
    Coverage ofMap = use.mapped() ? material.mapCoverage : Coverage.OPAQUE;
    json.set(
        "alphaMode", (material.opacity < 1 || use.translucent() ? Coverage.BLEND : ofMap).name());
    if (!use.lit()) {
      extension(json, "KHR_materials_unlit");
      return json;
    }
    setMap(pbr, "metallicRoughnessTexture", maps.get(Material.Slot.METALLIC_ROUGHNESS));
    setMap(json, "normalTexture", maps.get(Material.Slot.NORMAL))
        .set("scale", material.normalScale);
    if (use.mapped() || !material.maps.containsKey(Material.Slot.EMISSIVE)) {
      describeGlow(material.emissive, json);
    }
    setMap(json, "emissiveTexture", maps.get(Material.Slot.EMISSIVE));
    describeLayers(material, maps, json);
    return json;
  }

  private void describeGlow(float[] glow, JsonObject json) {
    float strength = Math.max(brightest(glow), 1);
    json.set(
        "emissiveFactor", new float[] {glow[0] / strength, glow[1] / strength, glow[2] / strength});
    if (strength > 1) {
      extension(json, "KHR_materials_emissive_strength").set("emissiveStrength", strength);
    }
  }

  private void describeLayers(
      Material material, Map<Material.Slot, Texture> maps, JsonObject json) {
    if (material.ior != 1.5f) {
      extension(json, "KHR_materials_ior").set("ior", material.ior);
    }
    if (material.transmission > 0) {
      extension(json, "KHR_materials_transmission")
          .set("transmissionFactor", material.transmission);
    }
    if (maps.containsKey(Material.Slot.SPECULAR_COLOR)) {
      setMap(
          extension(json, "KHR_materials_specular"),
          "specularColorTexture",
          maps.get(Material.Slot.SPECULAR_COLOR));
    }
    if (brightest(material.sheen) > 0) {
      JsonObject sheen = extension(json, "KHR_materials_sheen");
      sheen.set("sheenColorFactor", material.sheen).set("sheenRoughnessFactor", material.roughness);
      setMap(sheen, "sheenColorTexture", maps.get(Material.Slot.SHEEN_COLOR));
    }
    if (material.clearcoat > 0) {
      extension(json, "KHR_materials_clearcoat")
          .set("clearcoatFactor", material.clearcoat)
          .set("clearcoatRoughnessFactor", material.clearcoatRoughness);
    }
    // Its direction follows the texture coordinates.
    if (material.anisotropy > 0 && !maps.isEmpty()) {
      extension(json, "KHR_materials_anisotropy")
          .set("anisotropyStrength", material.anisotropy)
          .set("anisotropyRotation", material.anisotropyRotation);
    }
  }

  /** Gives the texture info, which belongs to nothing if there is no texture. */
  private JsonObject setMap(JsonObject owner, String key, @Nullable Texture texture) {
    if (texture == null) {
      return new JsonObject();
    }
    JsonObject info =
        owner
            .object(key)
            .set("index", textures.computeIfAbsent(texture, this::addTexture).intValue());
    Texture.Layout layout = texture.layout();
    if (layout.isTransformed()) {
      extension(info, "KHR_texture_transform")
          .set("scale", new float[] {layout.scaleU(), layout.scaleV()})
          .set("offset", new float[] {layout.offsetU(), 1 - layout.scaleV() - layout.offsetV()});
    }
    return info;
  }

  private int addTexture(Texture texture) {
    Texture.Layout layout = texture.layout();
    JsonObject sampler =
        new JsonObject().set("wrapS", layout.wrapU().gltf).set("wrapT", layout.wrapV().gltf);
    if (layout.nearest()) {
      sampler.set("magFilter", NEAREST);
    }
    int image = images.computeIfAbsent(new Image(texture.uri(), texture.baked()), this::addImage);
    return root.append(
        "textures",
        new JsonObject().set("source", image).set("sampler", root.append("samplers", sampler)));
  }

  private int addImage(Image image) {
    Bytes baked = image.baked();
    JsonObject json = new JsonObject();
    return root.append(
        "images",
        baked == null
            ? json.set("uri", image.uri())
            : json.set("name", image.uri())
                .set("mimeType", "image/png")
                .set("bufferView", glb.addView(baked)));
  }

  private JsonObject extension(JsonObject owner, String name) {
    root.include("extensionsUsed", name);
    return owner.object("extensions").object(name);
  }

  private static float brightest(float[] color) {
    return Math.max(color[0], Math.max(color[1], color[2]));
  }
}
