package dev.vitrine.gltf.material;

import dev.vitrine.asset.Surface.Feature;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import dev.vitrine.gltf.document.Property;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where one object of glTF, a material or an extension on it, keeps the values and maps of a
 * surface. The importer reads by it and the exporter writes by it.
 *
 * @param feature what the triggers bring into play, and without which the maps are not used
 */
public record SurfaceTable(@Nullable Feature feature, List<Row> rows) {
  /** The material itself. */
  public static final SurfaceTable CORE =
      new SurfaceTable(
          null,
          List.of(
              factor(SurfaceValue.BASE_COLOR, "pbrMetallicRoughness/baseColorFactor", Range.UNIT),
              factor(SurfaceValue.METALLIC, "pbrMetallicRoughness/metallicFactor", Range.UNIT),
              factor(SurfaceValue.ROUGHNESS, "pbrMetallicRoughness/roughnessFactor", Range.UNIT),
              factor(SurfaceValue.EMISSIVE, "emissiveFactor", Range.UNIT),
              factor(SurfaceValue.ALPHA_CUTOFF, "alphaCutoff", Range.NOT_NEGATIVE),
              factor(SurfaceValue.NORMAL_SCALE, "normalTexture/scale", Range.ANY),
              factor(SurfaceValue.OCCLUSION_STRENGTH, "occlusionTexture/strength", Range.UNIT),
              texture(SurfaceMap.BASE_COLOR, "pbrMetallicRoughness/baseColorTexture"),
              texture(
                  SurfaceMap.METALLIC_ROUGHNESS, "pbrMetallicRoughness/metallicRoughnessTexture"),
              texture(SurfaceMap.NORMAL, "normalTexture"),
              texture(SurfaceMap.OCCLUSION, "occlusionTexture"),
              texture(SurfaceMap.EMISSIVE, "emissiveTexture")));

  /** One property. */
  public sealed interface Row {
    /** The names that lead to it from the table's object. */
    List<String> path();

    default Property in(Property owner) {
      Property place = owner;
      for (String name : path()) {
        place = place.get(name);
      }
      return place;
    }
  }

  /**
   * A number, or the numbers of a colour.
   *
   * @param triggers whether it brings the feature into play when it is not neutral, or is animated
   */
  public record Factor(SurfaceValue value, List<String> path, Range range, boolean triggers)
      implements Row {}

  /** A texture info. */
  public record Texture(SurfaceMap map, List<String> path) implements Row {}

  public static Row factor(SurfaceValue value, String path, Range range) {
    return new Factor(value, names(path), range, false);
  }

  public static Row trigger(SurfaceValue value, String path, Range range) {
    return new Factor(value, names(path), range, true);
  }

  public static Row texture(SurfaceMap map, String path) {
    return new Texture(map, names(path));
  }

  private static List<String> names(String path) {
    int slash = path.indexOf('/');
    return slash < 0 ? List.of(path) : List.of(path.substring(0, slash), path.substring(slash + 1));
  }
}
