package dev.vitrine.gltf.material;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Channel;
import dev.vitrine.asset.Surface;
import dev.vitrine.asset.Surface.Coverage;
import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.asset.TextureUse;
import dev.vitrine.gltf.animation.Animatable;
import dev.vitrine.gltf.animation.AnimationTargets;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.texture.Textures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A material while it is read. A feature that can have no effect is left off, with its maps, so
 * that it costs no download and no shader code.
 */
public final class SurfaceDraft {
  private final Property json;
  private final Textures textures;
  private final AnimationTargets targets;
  private final BiConsumer<Property, TextureInfoDraft> readMapExtensions;
  private final Set<Feature> features = new HashSet<>();
  private final Map<SurfaceValue, float[]> values = new LinkedHashMap<>();
  private final Map<SurfaceMap, Slot> maps = new HashMap<>();

  private record Slot(TextureInfoDraft draft, @Nullable Feature feature) {}

  public SurfaceDraft(
      Property json,
      Textures textures,
      AnimationTargets targets,
      BiConsumer<Property, TextureInfoDraft> readMapExtensions) {
    this.json = json;
    this.textures = textures;
    this.targets = targets;
    this.readMapExtensions = readMapExtensions;
  }

  /** Reads an object's values and maps, in place of any that were read before. */
  public void read(SurfaceTable table, Property owner) {
    Feature feature = table.feature();
    for (SurfaceTable.Row row : table.rows()) {
      if (row instanceof SurfaceTable.Texture texture) {
        map(texture.map(), row.in(owner), feature);
      } else if (row instanceof SurfaceTable.Factor factor && factor.triggers()) {
        trigger(factor.value(), row.in(owner), requireNonNull(feature));
      } else if (row instanceof SurfaceTable.Factor factor) {
        read(factor.value(), row.in(owner), () -> {});
      }
    }
  }

  public void enable(Feature feature) {
    features.add(feature);
  }

  private void trigger(SurfaceValue value, Property place, Feature feature) {
    read(value, place, () -> enable(feature));
    float[] given = values.get(value);
    if (given != null && !Arrays.equals(given, value.neutral())) {
      enable(feature);
    }
  }

  /** A map counts only if its feature is on. */
  private void map(SurfaceMap map, Property info, @Nullable Feature feature) {
    Textures.Source texture = info.exists() ? textures.source(info.get("index")) : null;
    if (texture == null) {
      maps.remove(map);
      return;
    }
    TextureInfoDraft draft = new TextureInfoDraft(json.index(), map, texture, targets);
    draft.readTexCoord(info.get("texCoord"));
    readMapExtensions.accept(info, draft);
    maps.put(map, new Slot(draft, feature));
  }

  public void dropMap(SurfaceMap map) {
    maps.remove(map);
  }

  /** To be called once the animations are read. */
  public Surface build() {
    boolean unlit = features.contains(Feature.UNLIT);
    List<Feature> active = new ArrayList<>();
    for (Feature feature : Feature.values()) {
      if (features.contains(feature) && (!unlit || feature == Feature.UNLIT)) {
        active.add(feature);
      }
    }
    Map<SurfaceMap, TextureUse> used = new LinkedHashMap<>();
    for (SurfaceMap map : SurfaceMap.values()) {
      Slot slot = maps.get(map);
      if (slot != null
          && (unlit
              ? map == SurfaceMap.BASE_COLOR
              : slot.feature() == null || active.contains(slot.feature()))) {
        used.put(map, slot.draft().build());
      }
    }
    return new Surface(
        json.get("name").label(),
        coverage(),
        json.get("doubleSided").flag(false),
        active,
        values,
        used);
  }

  private void read(SurfaceValue value, Property place, Runnable whenAnimated) {
    float[] neutral = value.neutral();
    if (place.exists()) {
      values.put(value, place.floats(neutral));
    } else {
      values.remove(value);
    }
    targets.offer(
        place,
        new Animatable(
            new Channel.SurfaceTarget(json.index(), value), neutral.length, whenAnimated));
  }

  private Coverage coverage() {
    Property mode = json.get("alphaMode");
    return switch (mode.label()) {
      case "MASK" -> Coverage.MASK;
      case "BLEND" -> Coverage.BLEND;
      case "OPAQUE", "" -> Coverage.OPAQUE;
      default -> {
        mode.repaired("is not OPAQUE, MASK or BLEND", "The material is drawn opaque");
        yield Coverage.OPAQUE;
      }
    };
  }
}
