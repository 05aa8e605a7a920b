package dev.vitrine.asset;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Geometry in one material.
 *
 * @param index its place in the file's mesh, which may have others that cannot be drawn
 * @param variantMaterials from a variant to the material that replaces {@code material} in it
 * @param variantGeometries for each variant whose material needs other tangents, the geometry that
 *     has them
 * @param splats if there are any, they are drawn in place of the geometry and the material
 */
public record Primitive(
    int index,
    Geometry geometry,
    int material,
    Map<Integer, Integer> variantMaterials,
    Map<Integer, Geometry> variantGeometries,
    @Nullable Splats splats) {

  /** The geometry whose tangents suit one of the asset's materials. */
  public Geometry geometryFor(int material) {
    for (Map.Entry<Integer, Geometry> other : variantGeometries.entrySet()) {
      if (variantMaterials.getOrDefault(other.getKey(), Asset.NONE) == material) {
        return other.getValue();
      }
    }
    return geometry;
  }
}
