package dev.vitrine.gltf.write;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.image.ImageSummary;
import dev.vitrine.json.JsonObject;
import java.util.List;
import java.util.Map;

/** Adds textures to a GLB. */
record TextureWriter(GlbWriter glb) {
  /** The core of glTF has only PNG and JPEG. */
  private static final Map<String, String> EXTENSION_OF_TYPE =
      Map.of(
          "image/webp",
          "EXT_texture_webp",
          "image/avif",
          "EXT_texture_avif",
          "image/ktx2",
          "KHR_texture_basisu");

  /**
   * Gives the index of a new texture, which is sampled as the {@code replaced} one is, if there is
   * one.
   */
  int add(Bytes file, int replaced) {
    JsonObject root = glb.root();
    String type = ImageSummary.of(file).mediaType();
    int image =
        root.append(
            "images", new JsonObject().set("mimeType", type).set("bufferView", glb.addView(file)));

    JsonObject texture = new JsonObject();
    List<JsonObject> textures = root.objects("textures");
    int sampler =
        replaced >= 0 && replaced < textures.size()
            ? textures.get(replaced).integer("sampler", -1)
            : -1;
    if (sampler >= 0) {
      texture.set("sampler", sampler);
    }
    String extension = EXTENSION_OF_TYPE.get(type);
    if (extension == null) {
      texture.set("source", image);
    } else {
      texture.object("extensions").object(extension).set("source", image);
      root.include("extensionsUsed", extension);
      root.include("extensionsRequired", extension);
    }
    return root.append("textures", texture);
  }
}
