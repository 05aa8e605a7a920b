package dev.vitrine.material;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Channel;
import dev.vitrine.asset.Image;
import dev.vitrine.asset.Surface;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.asset.TextureUse;
import dev.vitrine.gpu.RenderState;
import dev.vitrine.gpu.Sampler;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes a material of the built-in surface effect from a {@link Surface}, and keeps its values open
 * to change.
 */
public final class SurfaceMaterial {
  /** The directive of a material that shows what is behind it through refraction. */
  public static final String TRANSMISSION = Surface.Feature.TRANSMISSION.name();

  /**
   * Of sixteen texture units the engine keeps four. Images past the last of the others become
   * layers of one array texture, which takes that unit.
   */
  public static final int IMAGE_UNITS = 12;

  public static final String LAYERED_MAPS = "LayeredMaps";

  /** The directive of a material whose alpha is held against a cutoff. */
  public static final String ALPHA_MASK = "ALPHA_MASK";

  /** Where a masked or blended material reads its base colour at a distance. It takes a unit. */
  public static final String VISIBLE_COLOR_MAP = "VisibleColorMap";

  private static final int FLOATS_PER_TRANSFORM = 8;
  private static final int NO_TRANSFORM = -1;
  private static final List<SurfaceMap> TANGENT_SPACE_MAPS =
      List.of(SurfaceMap.NORMAL, SurfaceMap.CLEARCOAT_NORMAL, SurfaceMap.ANISOTROPY);

  private Surface surface;
  private Material material;
  private final Map<SurfaceMap, Integer> transformSlots = new HashMap<>();
  private final List<float[]> transforms = new ArrayList<>();

  public SurfaceMaterial(Surface surface, List<Image> images, Effects effects) {
    this.surface = surface;
    this.material = new Material(surface.name(), effects.named("surface"), layerOf(surface));
    dress(images);
  }

  private void dress(List<Image> images) {
    Directives directives = material.directives();
    directives
        .enable("ALPHA_" + surface.coverage().name(), true)
        .enable("DOUBLE_SIDED", surface.doubleSided());
    surface.features().forEach(feature -> directives.enable(feature.name(), true));
    for (SurfaceValue value : SurfaceValue.values()) {
      material.parameters().set(value.parameter(), surface.value(value));
    }
    addMaps(images);
  }

  public Surface surface() {
    return surface;
  }

  /** The surface with the values and the transforms that an animation has given it. */
  public Surface standing() {
    Map<SurfaceValue, float[]> values = new HashMap<>();
    for (SurfaceValue value : SurfaceValue.values()) {
      values.put(value, value(value));
    }
    Map<SurfaceMap, TextureUse> maps = new HashMap<>(surface.maps());
    transformSlots.forEach(
        (map, slot) -> {
          TextureUse use = requireNonNull(maps.get(map));
          float[] uv = transforms.get(slot);
          TextureUse.UvTransform moved =
              new TextureUse.UvTransform(uv[0], uv[1], uv[2], uv[3], uv[4]);
          maps.put(map, new TextureUse(use.image(), use.sampler(), use.texCoord(), moved));
        });
    return surface.with(values, maps);
  }

  public Material material() {
    return material;
  }

  public float[] value(SurfaceValue value) {
    return requireNonNull(material.parameters().get(value.parameter())).clone();
  }

  public void setValue(SurfaceValue value, float[] numbers) {
    material.parameters().set(value.parameter(), numbers);
  }

  /** Sets a value in the {@link #surface} too, which an animation does not. */
  public void editValue(SurfaceValue value, float[] numbers) {
    Map<SurfaceValue, float[]> values = new HashMap<>(surface.values());
    values.put(value, numbers);
    surface = surface.with(values, surface.maps());
    setValue(value, numbers);
  }

  /**
   * Takes on another surface, but for its values. This makes a new {@link #material}, unless the
   * maps have only been moved.
   */
  public void setSurface(Surface next, List<Image> images) {
    Material old = material;
    surface = next;
    material = new Material(next.name(), old.effect(), layerOf(next));
    transformSlots.clear();
    transforms.clear();
    dress(images);
    for (SurfaceValue value : SurfaceValue.values()) {
      setValue(value, requireNonNull(old.parameters().get(value.parameter())));
    }
    if (material.isDrawnLike(old)) {
      material = old;
      writeTransforms();
    }
  }

  public void setUvTransform(SurfaceMap map, Channel.UvPart part, float[] numbers) {
    Integer slot = transformSlots.get(map);
    if (slot != null) {
      int start =
          switch (part) {
            case OFFSET -> 0;
            case ROTATION -> 2;
            case SCALE -> 3;
          };
      float[] transform = transforms.get(slot);
      for (int i = 0; i < numbers.length; i++) {
        transform[start + i] = numbers[i];
      }
      writeTransforms();
    }
  }

  private static RenderLayer layerOf(Surface surface) {
    RenderLayer layer = RenderLayer.OPAQUE;
    if (surface.coverage() == Surface.Coverage.BLEND) {
      layer = RenderLayer.ALPHA;
    } else if (surface.features().contains(Surface.Feature.TRANSMISSION)) {
      // Glass reads what is behind it and so waits its turn, but then replaces those pixels.
      layer = layer.withOrder(RenderLayer.ALPHA.order());
    }
    return surface.doubleSided() ? layer.withCull(RenderState.Cull.NONE) : layer;
  }

  /**
   * Each map's directive holds the arguments of the shader's readMap: texture, coordinate set,
   * transform.
   */
  private void addMaps(List<Image> images) {
    Map<SurfaceMap, Material.ImageUse> uses = new LinkedHashMap<>();
    List<Material.ImageUse> distinct = new ArrayList<>();
    for (SurfaceMap map : SurfaceMap.values()) {
      TextureUse use = surface.maps().get(map);
      if (use != null) {
        Material.ImageUse read =
            new Material.ImageUse(
                images.get(use.image()), map.isSrgb(), use.sampler(), standIn(map));
        uses.put(map, read);
        // Even a map that shares another's unit is there by its own name, for a user's effect.
        material.images().put(map.parameter(), read);
        if (!distinct.contains(read)) {
          distinct.add(read);
        }
      }
    }
    int units = IMAGE_UNITS - (addVisibleColor(uses.get(SurfaceMap.BASE_COLOR)) ? 1 : 0);
    int ownUnits = distinct.size() > units ? units - 1 : units;
    Map<Material.ImageUse, String> sources = new HashMap<>();
    int coordinateSets = 0;
    for (Map.Entry<SurfaceMap, Material.ImageUse> entry : uses.entrySet()) {
      SurfaceMap map = entry.getKey();
      TextureUse use = requireNonNull(surface.maps().get(map));
      String source =
          sources.computeIfAbsent(
              entry.getValue(), read -> place(map, read, distinct.indexOf(read) - ownUnits));
      material
          .directives()
          .set(
              map.name() + "_MAP",
              source + ", " + use.texCoord() + ", " + addTransform(map, use.transform()));
      coordinateSets = Math.max(coordinateSets, use.texCoord() + 1);
    }
    if (coordinateSets > 0) {
      material.directives().set("TEX_COORD_SETS", coordinateSets);
    }
    orientTangents();
    if (!transforms.isEmpty()) {
      material.directives().set("UV_TRANSFORMS", transforms.size());
      writeTransforms();
    }
  }

  /** Tangents that the file lacks follow the coordinates of the first map that needs them. */
  private void orientTangents() {
    for (SurfaceMap map : TANGENT_SPACE_MAPS) {
      TextureUse use = surface.maps().get(map);
      if (use != null) {
        material
            .directives()
            .set("TANGENT_SET", use.texCoord())
            .set("TANGENT_TRANSFORM", transformSlots.getOrDefault(map, NO_TRANSFORM));
        return;
      }
    }
  }

  /** Sets up see-through.glsl, and says whether it reads a texture of its own. */
  private boolean addVisibleColor(Material.@Nullable ImageUse baseColor) {
    if (baseColor == null || surface.coverage() == Surface.Coverage.OPAQUE) {
      return false;
    }
    boolean mipmapped = baseColor.sampler().mipmap() != null;
    material
        .directives()
        .enable("BLOCKY_BASE_COLOR", baseColor.sampler().magnify() == Sampler.Filter.NEAREST)
        .enable("VISIBLE_COLOR_MAP", mipmapped);
    if (mipmapped) {
      material.images().put(VISIBLE_COLOR_MAP, baseColor);
    }
    return mipmapped;
  }

  /** The colour that does the least harm where a map's image cannot be had. */
  private static int standIn(SurfaceMap map) {
    return switch (map) {
      case NORMAL, CLEARCOAT_NORMAL -> 0x8080ff;
      case ANISOTROPY -> 0xff80ff;
      case EMISSIVE -> 0;
      default -> 0xffffff;
    };
  }

  /**
   * Gives an image a texture of its own, or from {@code layer} zero on a layer, and says how to
   * read it.
   */
  private String place(SurfaceMap map, Material.ImageUse read, int layer) {
    if (layer < 0) {
      return map.parameter();
    }
    material.images().put(LAYERED_MAPS + layer, read);
    material.directives().enable("LAYERED_MAPS", true);
    return layer
        + ", "
        + read.sampler().wrapU().ordinal()
        + ", "
        + read.sampler().wrapV().ordinal();
  }

  private int addTransform(SurfaceMap map, TextureUse.@Nullable UvTransform transform) {
    if (transform == null) {
      return NO_TRANSFORM;
    }
    transformSlots.put(map, transforms.size());
    transforms.add(
        new float[] {
          transform.offsetU(),
          transform.offsetV(),
          transform.rotation(),
          transform.scaleU(),
          transform.scaleV()
        });
    return transforms.size() - 1;
  }

  /**
   * Two rows of an affine matrix for each transform. V points down, so anticlockwise takes +U to
   * -V.
   */
  private void writeTransforms() {
    float[] rows =
        material.parameters().edit("UvTransforms", transforms.size() * FLOATS_PER_TRANSFORM);
    for (int slot = 0; slot < transforms.size(); slot++) {
      float[] parts = transforms.get(slot);
      float cos = (float) Math.cos(parts[2]);
      float sin = (float) Math.sin(parts[2]);
      int at = slot * FLOATS_PER_TRANSFORM;
      rows[at] = cos * parts[3];
      rows[at + 1] = sin * parts[4];
      rows[at + 2] = parts[0];
      rows[at + 4] = -sin * parts[3];
      rows[at + 5] = cos * parts[4];
      rows[at + 6] = parts[1];
    }
  }
}
