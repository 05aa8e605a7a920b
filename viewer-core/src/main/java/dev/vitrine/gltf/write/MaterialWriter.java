package dev.vitrine.gltf.write;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Image;
import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.asset.SurfaceEdit;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.gltf.extension.Extensions;
import dev.vitrine.gltf.extension.MaterialExtension;
import dev.vitrine.gltf.material.Range;
import dev.vitrine.gltf.material.SurfaceTable;
import dev.vitrine.json.Json;
import dev.vitrine.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Writes one material's edits by the tables that it was read by. What does not show on the material
 * is left out, and a number that glTF forbids becomes the nearest that it allows.
 */
public final class MaterialWriter {
  private final JsonObject root;
  private final TextureWriter textures;
  private final int index;
  private final JsonObject material;
  private final List<Place> places = new ArrayList<>();

  /** A row, and the extension whose table has it, or null for the material's own. */
  private record Place(@Nullable String extension, SurfaceTable.Row row) {}

  private MaterialWriter(GlbWriter glb, int index, List<Feature> features) {
    this.root = glb.root();
    this.textures = new TextureWriter(glb);
    this.index = index;
    SurfaceTable.CORE.rows().forEach(row -> places.add(new Place(null, row)));
    for (MaterialExtension extension : Extensions.ofMaterials()) {
      if (extension.counts(features)) {
        extension.table().rows().forEach(row -> places.add(new Place(extension.name(), row)));
      }
    }
    if (index == root.objects("materials").size()) {
      addDefaultMaterial(root);
    }
    this.material = root.objects("materials").get(index);
  }

  /** Takes the features that the importer found on the material. */
  public static void write(SurfaceEdit edit, List<Feature> features, GlbWriter glb) {
    MaterialWriter writer = new MaterialWriter(glb, edit.material(), features);
    // Maps come first, since some values lie inside them.
    edit.maps().forEach(writer::writeMap);
    writer.withEmissionInRange(edit).values().forEach(writer::writeValue);
  }

  /** An asset lists, after the file's own, the material of the primitives that have none. */
  private static void addDefaultMaterial(JsonObject root) {
    int added = root.append("materials", new JsonObject());
    for (JsonObject primitive : Primitives.of(root)) {
      primitive.set("material", primitive.integer("material", added));
    }
  }

  /** glTF's emissive colour ends at one, and what is brighter belongs to the strength. */
  private SurfaceEdit withEmissionInRange(SurfaceEdit edit) {
    float[] color = edit.values().get(SurfaceValue.EMISSIVE);
    float peak = color == null ? 0 : Math.max(color[0], Math.max(color[1], color[2]));
    if (color == null || peak <= 1) {
      return edit;
    }
    float[] set = edit.values().get(SurfaceValue.EMISSIVE_STRENGTH);
    float strength = set != null ? set[0] : numberInFile(SurfaceValue.EMISSIVE_STRENGTH);
    return edit.with(
            SurfaceValue.EMISSIVE, new float[] {color[0] / peak, color[1] / peak, color[2] / peak})
        .with(
            SurfaceValue.EMISSIVE_STRENGTH,
            new float[] {Math.min(strength * peak, Float.MAX_VALUE)});
  }

  private float numberInFile(SurfaceValue value) {
    Place place = placeOf(value);
    Json number = place == null ? null : holder(place).parsed(key(place));
    return number != null && number.kind() == Json.Kind.NUMBER
        ? (float) number.number()
        : value.neutral()[0];
  }

  private void writeMap(SurfaceMap map, Image image) {
    Place place =
        placeOf(row -> row instanceof SurfaceTable.Texture texture && texture.map() == map);
    if (place == null) {
      return;
    }
    JsonObject holder = holder(place);
    if (!holder.has(key(place))) {
      Primitives.ensureTexCoords(root, index);
    }
    JsonObject info = holder.object(key(place));
    info.set("index", textures.add(requireNonNull(image.file()), info.integer("index", -1)));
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
    Json mode = material.parsed("alphaMode");
    return mode != null && "MASK".equals(mode.text());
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
