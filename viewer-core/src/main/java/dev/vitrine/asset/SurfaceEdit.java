package dev.vitrine.asset;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What has been set on one material since its model was loaded. An animation's changes are no part
 * of it. Whatever writes the model out reads the asset's surface, and this over it.
 *
 * @param material its index in the asset
 */
public record SurfaceEdit(
    int material, Map<SurfaceValue, float[]> values, Map<SurfaceMap, Image> maps) {
  /** No change yet. */
  public SurfaceEdit(int material) {
    this(material, Map.of(), Map.of());
  }

  public SurfaceEdit with(SurfaceValue value, float[] numbers) {
    Map<SurfaceValue, float[]> more = new LinkedHashMap<>(values);
    more.put(value, numbers.clone());
    return new SurfaceEdit(material, more, maps);
  }

  public SurfaceEdit with(SurfaceMap map, Image image) {
    Map<SurfaceMap, Image> more = new LinkedHashMap<>(maps);
    more.put(map, image);
    return new SurfaceEdit(material, values, more);
  }
}
