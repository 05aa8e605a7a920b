package dev.vitrine.gltf.write;

import dev.vitrine.asset.TextureUse;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.image.ImageSummary;
import dev.vitrine.json.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Adds textures to a GLB. */
public final class TextureWriter {
  /** The core of glTF has only PNG and JPEG. */
  private static final Map<String, String> EXTENSION_OF_TYPE =
      Map.of(
          "image/webp",
          "EXT_texture_webp",
          "image/avif",
          "EXT_texture_avif",
          "image/ktx2",
          "KHR_texture_basisu");

  private static final int NEAREST = 9728;
  private static final int NEAREST_MIPMAP_NEAREST = 9984;
  private static final int REPEAT = 10497;
  private static final int CLAMP_TO_EDGE = 33071;
  private static final int MIRRORED_REPEAT = 33648;

  private final GlbWriter glb;
  private final JsonObject root;
  private final Map<Integer, Bytes> added;
  private final Map<Integer, Integer> written = new HashMap<>();

  /** Takes the files of the images that the document lacks, by the index that surfaces use. */
  public TextureWriter(GlbWriter glb, Map<Integer, Bytes> added) {
    this.glb = glb;
    this.root = glb.root();
    this.added = added;
  }

  /** Gives the index of a new texture, which takes the place of the {@code replaced} one. */
  int add(TextureUse use, @Nullable TextureUse before, int replaced) {
    JsonObject texture = new JsonObject();
    int sampler = -1;
    if (before != null && before.sampler().equals(use.sampler())) {
      sampler = root.objects("textures").get(replaced).integer("sampler", -1);
    } else if (!use.sampler().equals(Sampler.TRILINEAR_REPEAT)) {
      sampler = root.append("samplers", describe(use.sampler()));
    }
    if (sampler >= 0) {
      texture.set("sampler", sampler);
    }
    Bytes file = added.get(use.image());
    int image =
        file == null ? use.image() : written.computeIfAbsent(use.image(), first -> add(file));
    List<JsonObject> images = root.objects("images");
    String extension = EXTENSION_OF_TYPE.get(images.get(image).text("mimeType", ""));
    if (extension == null) {
      texture.set("source", image);
    } else {
      texture.object("extensions").object(extension).set("source", image);
      root.include("extensionsUsed", extension);
      root.include("extensionsRequired", extension);
    }
    return root.append("textures", texture);
  }

  private int add(Bytes file) {
    JsonObject image = new JsonObject().set("mimeType", ImageSummary.of(file).mediaType());
    return root.append("images", image.set("bufferView", glb.addView(file)));
  }

  /** OpenGL numbers its filters in a row: nearest and then linear, within a level and between. */
  private static JsonObject describe(Sampler sampler) {
    Sampler.Filter mipmap = sampler.mipmap();
    int first = mipmap == null ? NEAREST : NEAREST_MIPMAP_NEAREST + 2 * mipmap.ordinal();
    return new JsonObject()
        .set("magFilter", NEAREST + sampler.magnify().ordinal())
        .set("minFilter", first + sampler.minify().ordinal())
        .set("wrapS", codeOf(sampler.wrapU()))
        .set("wrapT", codeOf(sampler.wrapV()));
  }

  private static int codeOf(Sampler.Wrap wrap) {
    return switch (wrap) {
      case REPEAT -> REPEAT;
      case CLAMP -> CLAMP_TO_EDGE;
      case MIRROR -> MIRRORED_REPEAT;
    };
  }
}
