package dev.vitrine.gltf.write;

import dev.vitrine.asset.Surface;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.asset.TextureUse;
import dev.vitrine.asset.TextureUse.UvTransform;
import dev.vitrine.gltf.extension.Extensions;
import dev.vitrine.gltf.extension.MaterialExtension;
import dev.vitrine.gltf.material.Range;
import dev.vitrine.gltf.material.SurfaceTable;
import dev.vitrine.json.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Writes one material's edits by the tables that it was read by. What does not show on the material
 * is left out, and a number that glTF forbids becomes the nearest that it allows.
 */
public final class MaterialWriter {
  private static final String TEXTURE_TRANSFORM = "KHR_texture_transform";

  private final JsonObject root;
  private final TextureWriter textures;
  private final int index;
  private final JsonObject material;
  private final List<Place> places = new ArrayList<>();

  /** A row, and the extension whose table has it, or null for the material's own. */
  private record Place(@Nullable String extension, SurfaceTable.Row row) {}

  public MaterialWriter(JsonObject root, TextureWriter textures, int index) {
    this.root = root;
    this.textures = textures;
    this.index = index;
    this.material = root.objects("materials").get(index);
  }

  /** Adds a material, and gives it to the primitives that have none. */
  public static void addDefault(JsonObject root, JsonObject material) {
    int added = root.append("materials", material);
    for (JsonObject primitive : Primitives.of(root)) {
      primitive.set("material", primitive.integer("material", added));
    }
  }

  /** Writes where a surface differs from what the importer made of the material. */
  public void write(Surface before, Surface after) {
    SurfaceTable.CORE.rows().forEach(row -> places.add(new Place(null, row)));
    for (MaterialExtension extension : Extensions.ofMaterials()) {
      if (extension.counts(after.features())) {
        extension.table().rows().forEach(row -> places.add(new Place(extension.name(), row)));
      }
    }
    writeTraits(before, after);
    // Maps come before values, some of which lie inside them.
    for (SurfaceMap map : SurfaceMap.values()) {
      if (!Objects.equals(before.maps().get(map), after.maps().get(map))) {
        writeMap(map, before.maps().get(map), after.maps().get(map));
      }
    }
    changedValues(before, after).forEach(this::writeValue);
  }

  private void writeTraits(Surface before, Surface after) {
    if (!after.name().equals(before.name())) {
      material.set("name", after.name());
    }
    if (after.doubleSided() != before.doubleSided()) {
      material.set("doubleSided", after.doubleSided());
    }
    if (after.coverage() != before.coverage()) {
      material.set("alphaMode", after.coverage().name());
      if (!isMasked()) {
        material.remove("alphaCutoff");
      }
    }
  }

  private static Map<SurfaceValue, float[]> changedValues(Surface before, Surface after) {
    Map<SurfaceValue, float[]> changed = new LinkedHashMap<>(after.values());
    changed.keySet().removeIf(value -> Arrays.equals(before.value(value), after.value(value)));
    // glTF's emissive colour ends at one, and what is brighter belongs to the strength.
    float[] color = changed.getOrDefault(SurfaceValue.EMISSIVE, new float[3]);
    float peak = Math.max(color[0], Math.max(color[1], color[2]));
    if (peak > 1) {
      float strength = after.value(SurfaceValue.EMISSIVE_STRENGTH)[0];
      changed.put(
          SurfaceValue.EMISSIVE, new float[] {color[0] / peak, color[1] / peak, color[2] / peak});
      changed.put(
          SurfaceValue.EMISSIVE_STRENGTH, new float[] {Math.min(strength * peak, Float.MAX_VALUE)});
    }
    return changed;
  }

  private void writeMap(SurfaceMap map, @Nullable TextureUse before, @Nullable TextureUse after) {
    Place place =
        placeOf(row -> row instanceof SurfaceTable.Texture texture && texture.map() == map);
    if (place == null) {
      return;
    }
    JsonObject holder = holder(place);
    if (before == null || after == null) {
      holder.remove(key(place));
    }
    if (after == null) {
      return;
    }
    if (before == null) {
      Primitives.ensureTexCoords(root, index);
    }
    JsonObject info = holder.object(key(place));
    if (before == null
        || before.image() != after.image()
        || !before.sampler().equals(after.sampler())) {
      info.set("index", textures.add(after, before, info.integer("index", -1)));
    }
    if (!transformOf(after).equals(transformOf(before))) {
      UvTransform uv = transformOf(after);
      root.include("extensionsUsed", TEXTURE_TRANSFORM);
      info.object("extensions")
          .object(TEXTURE_TRANSFORM)
          .set("offset", new float[] {uv.offsetU(), uv.offsetV()})
          .set("rotation", uv.rotation())
          .set("scale", new float[] {uv.scaleU(), uv.scaleV()});
    }
  }

  private static UvTransform transformOf(@Nullable TextureUse use) {
    return use == null || use.transform() == null ? UvTransform.IDENTITY : use.transform();
  }

  private void writeValue(SurfaceValue value, float[] numbers) {
    Place place = placeOf(value);
    if (place == null || (value == SurfaceValue.ALPHA_CUTOFF && !isMasked())) {
      return;
    }
    List<String> path = place.row().path();
    if (isTexture(path.get(0)) && !owner(place).has(path.get(0))) {
      return;
    }
    Range range = ((SurfaceTable.Factor) place.row()).range();
    float[] allowed = new float[numbers.length];
    for (int i = 0; i < allowed.length; i++) {
      allowed[i] = range.clamp(numbers[i]);
    }
    if (range == Range.POSITIVE_OR_ABSENT && allowed[0] == 0) {
      holder(place).remove(key(place));
    } else if (allowed.length == 1) {
      holder(place).set(key(place), allowed[0]);
    } else {
      holder(place).set(key(place), allowed);
    }
  }

  private boolean isMasked() {
    return material.text("alphaMode", "").equals("MASK");
  }

  private boolean isTexture(String name) {
    return placeOf(
            row ->
                row instanceof SurfaceTable.Texture
                    && row.path().size() == 1
                    && row.path().contains(name))
        != null;
  }

  private @Nullable Place placeOf(SurfaceValue value) {
    return placeOf(row -> row instanceof SurfaceTable.Factor factor && factor.value() == value);
  }

  /** The last such row of the tables that count, since that is the one that is read last. */
  private @Nullable Place placeOf(Predicate<SurfaceTable.Row> wanted) {
    for (int i = places.size() - 1; i >= 0; i--) {
      if (wanted.test(places.get(i).row())) {
        return places.get(i);
      }
    }
    return null;
  }

  /** The object that the place's table describes. An extension is added if need be. */
  private JsonObject owner(Place place) {
    String extension = place.extension();
    if (extension == null) {
      return material;
    }
    root.include("extensionsUsed", extension);
    return material.object("extensions").object(extension);
  }

  /** The object of which the place is a member. */
  private JsonObject holder(Place place) {
    List<String> path = place.row().path();
    return path.size() == 1 ? owner(place) : owner(place).object(path.get(0));
  }

  private static String key(Place place) {
    List<String> path = place.row().path();
    return path.get(path.size() - 1);
  }
}
